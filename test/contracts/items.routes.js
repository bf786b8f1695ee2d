const waiting = [];

/** Files for `src`. `/items/slow.json` answers only once `/items/release` has been asked for. */
export default async function itemFiles(context, next) {
  if (!context.path.startsWith('/items/')) return next();
  const name = context.path.slice('/items/'.length);
  context.set('Cache-Control', 'no-store');
  if (name === 'slow.json') await new Promise((resolve) => waiting.push(resolve) && setTimeout(resolve, 5000).unref());
  if (name === 'release') waiting.splice(0).forEach((resolve) => resolve());
  if (name === 'missing.json') context.status = 404;
  else if (name === 'pets.csv') context.body = '\ufeffid;name\r\n01;Rex\r\n02;Ämber\r\n';
  else context.body = [{ id: 9, name: 'Slow' }];
}
