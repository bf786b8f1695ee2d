const STRICT = { 'Content-Security-Policy': "default-src 'self'; require-trusted-types-for 'script'" };
const TYPES = { js: 'text/javascript', csv: 'text/csv', css: 'text/css' };

/** By path: the files that tests have put on the server. */
const files = new Map();

/** The server behind host pages. A test PUTs a file under /host/pages/, and the browser and its libraries GET it. */
export default async function host(ctx, next) {
  if (!ctx.path.startsWith('/host/')) return next();
  // Answered directly, because the runner marks whatever passes through it as cacheable.
  ctx.respond = false;
  const send = (status, type, body) =>
    ctx.res
      .writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-store', ...('strict' in ctx.query && STRICT) })
      .end(body);

  if (ctx.path === '/host/never') return;
  if (ctx.path === '/host/json') return send(200, 'application/json', JSON.stringify(ctx.query));
  if (ctx.method === 'PUT') files.set(ctx.path, (await ctx.req.setEncoding('utf8').toArray()).join(''));
  const type = TYPES[ctx.path.split('.').pop()] ?? 'text/html';
  send(files.has(ctx.path) ? 200 : 404, `${type}; charset=utf-8`, files.get(ctx.path));
}
