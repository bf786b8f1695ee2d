/** `/history/page?body=…` is a page with the kit. It is a real address, since only those have their forms restored. */
export default async function historyPages(context, next) {
  if (context.path !== '/history/page') return next();
  context.type = 'html';
  context.body = `<!doctype html><meta charset="utf-8"><script src="/dist/bindwell.js"></script>${context.query.body}`;
}
