import { raw, type Write } from '../store/observer.js';

/** Where to remove how many items, and what to put in their place. */
export type Splice = [index: number, count: number, added: readonly unknown[]];

/** What a write to an array did, or undefined if that is not known. Call it before the next write. */
export function splicesOf(write: Write): Splice[] | undefined {
  if (write.type === 'splice') return [[write.index, write.removed.length, write.added]];
  if (write.type === 'set' && typeof write.key === 'number') return [[write.key, 1, [write.value]]];
  if (write.type !== 'move') return;
  const item = (write.target as unknown[])[write.to];
  return [
    [write.from, 1, []],
    [write.to, 0, [item]],
  ];
}

/** Splices that turn one list into another, or undefined if they would touch more than `limit` items. */
export function diff(before: { item: unknown }[], after: readonly unknown[], limit: number): Splice[] | undefined {
  const same = (old: number, now: number): boolean =>
    old < before.length &&
    now < after.length &&
    (before[old].item === after[now] || Object.is(raw(before[old].item), raw(after[now])));
  const splices: Splice[] = [];
  for (let old = 0, now = 0; old < before.length || now < after.length;) {
    if (same(old, now)) {
      old++;
      now++;
      continue;
    }
    let skip = 1;
    while (skip <= limit && !same(old + skip, now) && !same(old, now + skip)) skip++;
    // With no match ahead, this one item was replaced.
    let count = old < before.length ? 1 : 0;
    let added = now < after.length ? 1 : 0;
    if (skip <= limit) [count, added] = same(old + skip, now) ? [skip, 0] : [0, skip];
    limit -= count + added;
    if (limit < 0) return;
    splices.push([now, count, after.slice(now, now + added)]);
    old += count;
    now += added;
  }
  return splices;
}
