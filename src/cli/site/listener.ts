import type { RequestListener } from 'node:http';
import { extname } from 'node:path';
import { INDEX, type Site } from './release.ts';

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webmanifest': 'application/manifest+json',
};

/** Answers from memory with whole files. A request is only ever a key to look up, so none can make it throw. */
export function listenerFor(site: Site): RequestListener {
  return ({ url = '/' }, response) => {
    const path = url.replace(/^\/|\?.*/g, '') || INDEX;
    const content = site.get(path);
    response.setHeader('X-Content-Type-Options', 'nosniff').setHeader('Cache-Control', 'no-cache');
    if (content) response.setHeader('Content-Type', TYPES[extname(path)] ?? 'application/octet-stream');
    else response.statusCode = 404;
    response.end(content);
  };
}
