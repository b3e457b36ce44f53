import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { pinned } from '../support/pinned.ts';

/**
 * Serves the built page at the tests' address, with the tariffs pinned. Pinning them by a route instead would
 * send every request through Playwright, and turn off the browser's caches.
 */
export default async function serve(config) {
  const { hostname, port, pathname } = new URL(config.projects[0].use.baseURL);
  const catalog = JSON.stringify(pinned(JSON.parse(readFileSync('dist/page/catalog.json', 'utf8'))));
  const files = sirv('dist/page', { maxAge: 3600 });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(pathname)) return response.writeHead(404).end();
    request.url = request.url.replace(pathname, '/');
    if (request.url !== '/catalog.json') return files(request, response);
    return response.writeHead(200, { 'Content-Type': 'application/json' }).end(catalog);
  }).listen(Number(port), hostname);
  await once(server, 'listening');
  return () => server.close().closeAllConnections();
}
