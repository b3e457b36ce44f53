import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import bundled from 'virtual:tariffs';
import { InputError } from '../api/request.ts';
import { catalogWith } from '../api/tariffs.ts';
import { overlay } from '../catalog/files.ts';
import { parse, TARIFFS_HELP, tariffsIn, UsageError, type Command } from './command.ts';

const HOST = '127.0.0.1';
/** Fixed where possible, because the browser keeps saved visits by address. */
const USUAL_PORT = 8470;
const PAGE = fileURLToPath(new URL('../page/', import.meta.url));

function listenerFor(folder: string | undefined): RequestListener {
  const added = tariffsIn(folder);
  catalogWith(added);
  const tariffs = JSON.stringify(overlay(bundled, added.files));
  const page = sirv(PAGE, { dev: true, etag: true });
  return (request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (request.url?.split('?')[0] !== '/catalog.json') return page(request, response);
    response.writeHead(200, { 'Content-Type': 'application/json', 'Cache-Control': 'no-cache' }).end(tariffs);
  };
}

async function listen(listener: RequestListener, port: number, orAny: boolean): Promise<number> {
  const server = createServer(listener).listen(port, HOST);
  try {
    await once(server, 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    if (taken && orAny) return listen(listener, 0, false);
    throw new InputError(
      `Cannot listen on port ${port}: ${taken ? 'it is in use' : (error as Error).message}.`,
    );
  }
}

async function run(args: string[]): Promise<void> {
  const { port, tariffs } = parse(args, { port: { type: 'string' } }, 0).values;
  if (port !== undefined && !(/^\d{1,5}$/.test(port) && Number(port) <= 65_535)) {
    throw new UsageError(`--port: "${port}" is not a port from 0 to 65535.`);
  }
  if (!existsSync(PAGE)) throw new InputError('The page is not built. Run "npm run build".');
  const chosen = await listen(listenerFor(tariffs), Number(port ?? USUAL_PORT), port === undefined);
  console.log(`gas-kurabe is at http://${HOST}:${chosen}/`);
}

export const serve: Command = {
  summary: 'serve the page on this computer (the default)',
  help: `Usage: gas-kurabe serve [--port N] [--tariffs DIR]

Serves the built page on ${HOST} and prints its address. Ctrl+C stops it.

  --port N        default ${USUAL_PORT}, or any free port if that is taken; 0 for any free port
${TARIFFS_HELP}`,
  run,
};
