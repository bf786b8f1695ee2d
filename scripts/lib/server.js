// A small static server on loopback, for the demo and for whole-page tests.
import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, resolve, sep } from 'node:path';

export const strictPolicy = "default-src 'self'; require-trusted-types-for 'script'";

const text = (type) => `${type}; charset=utf-8`;
const contentTypes = {
  '.html': text('text/html'),
  '.js': text('text/javascript'),
  '.mjs': text('text/javascript'),
  '.css': text('text/css'),
  '.json': 'application/json',
  '.map': 'application/json',
  '.csv': 'text/csv',
  '.tsv': 'text/tab-separated-values',
  '.txt': text('text/plain'),
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.webp': 'image/webp',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
};

/** The contents of a file inside `folder`, or undefined if there is none or the path leads outside. */
export async function readInside(folder, path) {
  const file = join(resolve(folder), path);
  if (!file.startsWith(resolve(folder) + sep)) return undefined;
  const found = await stat(file).catch(() => undefined);
  return found?.isFile() ? readFile(file) : undefined;
}

function pathOf(request) {
  try {
    return decodeURIComponent(new URL(request.url, 'http://127.0.0.1').pathname);
  } catch {
    return undefined;
  }
}

/**
 * Serves what `find(path)` gives: text or bytes, a `(request, response)` handler, or undefined for "not found".
 * A path that ends in a slash is looked up with "index.html" added.
 */
export async function serve(find, { port = 0, policy } = {}) {
  async function respond(request, response) {
    const path = pathOf(request)?.replace(/\/$/, '/index.html');
    if (!path) return response.writeHead(400).end('Malformed address');
    const body = await find(path);
    response.setHeader('Cache-Control', 'no-store');
    if (policy) response.setHeader('Content-Security-Policy', policy);
    if (typeof body === 'function') return body(request, response);
    // Browsers ask for this by themselves, and log an error on a 404.
    if (body === undefined && path === '/favicon.ico') return response.writeHead(204).end();
    if (body === undefined) return response.writeHead(404, { 'Content-Type': contentTypes['.txt'] }).end('Not found');
    const type = contentTypes[extname(path).toLowerCase() || '.html'] ?? 'application/octet-stream';
    response.writeHead(200, { 'Content-Type': type }).end(body);
  }

  const server = createServer((request, response) =>
    respond(request, response).catch((error) => {
      console.error(`${request.url}: ${error.message}`);
      if (!response.headersSent) response.writeHead(500, { 'Content-Type': contentTypes['.txt'] });
      response.end(error.message);
    }),
  );
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
