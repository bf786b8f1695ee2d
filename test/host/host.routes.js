/** By name: the bodies that tests have put on the server. */
const pages = new Map();

async function readText(request) {
  let text = '';
  for await (const chunk of request.setEncoding('utf8')) text += chunk;
  return text;
}

/** The server behind host pages. A test PUTs a page under /host/pages/, and the browser and its libraries GET it. */
export default async function host(ctx, next) {
  if (!ctx.path.startsWith('/host/')) return next();
  ctx.set('Cache-Control', 'no-store');
  if (ctx.path === '/host/json') ctx.body = ctx.query;
  else if (ctx.path === '/host/never') await new Promise((resolve) => ctx.res.once('close', resolve));
  else if (ctx.method === 'PUT') {
    pages.set(ctx.path, await readText(ctx.req));
    ctx.status = 204;
  } else if (pages.has(ctx.path)) {
    ctx.type = ctx.path.endsWith('.js') ? 'js' : 'html';
    ctx.body = pages.get(ctx.path);
    if ('strict' in ctx.query) ctx.set('Content-Security-Policy', "default-src 'self'; require-trusted-types-for 'script'");
  } else ctx.status = 404;
}
