import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError } from '../api/request.ts';
import { isImpossible } from '../catalog/warnings.ts';
import { parse, UsageError, type Command } from './command.ts';
import { printWarnings, warningsToday } from './site/findings.ts';
import { listenerFor } from './site/listener.ts';
import { SITE_HELP, SITE_OPTIONS, siteFor } from './site/site.ts';

const HOST = '127.0.0.1';
/** Fixed where possible, because the browser keeps saved visits by address. */
const USUAL_PORT = 8470;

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
  const { port, ...options } = parse(args, { port: { type: 'string' }, ...SITE_OPTIONS }, 0).values;
  if (port !== undefined && !(/^\d{1,5}$/.test(port) && Number(port) <= 65_535)) {
    throw new UsageError(`--port: "${port}" is not a port from 0 to 65535.`);
  }
  const { site, catalog, language } = siteFor(options);
  printWarnings(
    warningsToday(catalog).filter((warning) => isImpossible(warning) || warning.code === 'not-in-force'),
    language,
  );
  const chosen = await listen(listenerFor(site), Number(port ?? USUAL_PORT), port === undefined);
  console.log(`gas-kurabe is at http://${HOST}:${chosen}/`);
}

export const serve: Command = {
  summary: 'serve the page on this computer (the default)',
  help: `Usage: gas-kurabe serve [--port N] [--tariffs DIR] [--only ID,...] [--with-sellers] [--operator NAME]
                        [--public-url URL] [--lang ja|en]

Serves the built page on ${HOST} and prints its address. Ctrl+C stops it.

  --port N        default ${USUAL_PORT}, or any free port if that is taken; 0 for any free port
${SITE_HELP}`,
  run,
};
