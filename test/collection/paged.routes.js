/** Numbered people. The query says how many there are, the most that one reply holds, and how to go wrong. */
export default function people(ctx, next) {
  if (ctx.path !== '/paged/people') return next();
  const { start, count, total, cap = Infinity, direction, search = '', fault } = ctx.query;
  if (fault === 'status') return void (ctx.status = 503);
  if (fault === 'html') return void (ctx.body = '<!doctype html><title>Sign in</title>');
  const all = Array.from({ length: +total }, (_, id) => ({ id, name: `Person ${id}` }));
  const found = all.filter((person) => person.name.includes(search));
  if (direction === 'descending') found.reverse();
  ctx.body = { items: found.slice(+start, +start + Math.min(+count, +cap)), total: found.length };
}
