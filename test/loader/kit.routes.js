import { gzipSync } from 'node:zlib';
import { readBrowserModule } from '../../scripts/lib/browser-modules.js';
import { serve } from '../../scripts/lib/server.js';
import { testsUseBuild } from '../../scripts/lib/source.js';

/** By a test's own id: what it was sent, and which files it wants to fail or to wait. */
const visits = new Map();
let otherOrigin;

function control(visit, query) {
  for (const kind of ['fail', 'hold']) visit[kind] = query.has(kind) ? new RegExp(query.get(kind)) : undefined;
  for (const release of visit.held.splice(0)) release();
}

async function respond(request, response) {
  const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
  const [, id, name] = /^\/kit\/([^/]+)\/(.*)/.exec(pathname);
  if (!visits.has(id)) visits.set(id, { sent: [], held: [] });
  const visit = visits.get(id);
  const send = (status, type, body) =>
    response
      .writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-store', 'Access-Control-Allow-Origin': '*' })
      .end(body);

  if (name === 'control') control(visit, searchParams);
  if (name === 'control' || name === 'sent') return send(200, 'application/json', JSON.stringify(visit.sent));
  if (name === 'other-origin') {
    otherOrigin ??= serve(() => respond);
    return send(200, 'text/plain', (await otherOrigin).url);
  }
  while (visit.hold?.test(name)) await new Promise((release) => visit.held.push(release));
  if (visit.fail?.test(name)) return send(503, 'text/plain', 'Unavailable');
  const code = await readBrowserModule(name, testsUseBuild());
  if (code === undefined) return send(404, 'text/plain', 'Not found');
  visit.sent.push({ name, gzipped: gzipSync(code, { level: 9 }).length });
  send(200, 'text/javascript', code);
}

/** Serves dist/browser/ under /kit/<id>/, as a static server that a test can slow down or break. */
export default async function kit(ctx, next) {
  if (!ctx.path.startsWith('/kit/')) return next();
  ctx.respond = false;
  await respond(ctx.req, ctx.res);
}
