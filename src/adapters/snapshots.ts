import { isPlain } from '../store/observable.js';
import { isObject, kindOf, raw } from '../store/observer.js';
import { snapshot } from '../store/snapshot.js';

type Fields = Record<string, unknown>;

const hasFields = (value: object): boolean => Array.isArray(value) || isPlain(value);

/** What there is to compare in a snapshot's value. Nothing for a host object, which a snapshot does not copy. */
function partsOf(value: object): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  const kind = kindOf(value);
  if (kind === 'Date') return [+value];
  if (kind === 'Set') return [...(value as Set<unknown>)];
  if (kind === 'Map') return [...(value as Map<unknown, unknown>)].flat();
  return isPlain(value) ? Object.entries(value).flat() : undefined;
}

/** Compares snapshots, which may have cycles. It remembers the pairs that differ, so that each is walked once. */
function comparer(): (before: unknown, now: unknown) => boolean {
  const differing = new Map<object, object>();
  function equal(before: unknown, now: unknown, assumed: Map<object, Set<object>>): boolean {
    if (Object.is(before, now)) return true;
    if (!isObject(before) || !isObject(now) || differing.get(now) === before) return false;
    const partners = assumed.get(now) ?? new Set();
    if (partners.has(before)) return true;
    assumed.set(now, partners.add(before));
    const [these, those] = [partsOf(before), partsOf(now)];
    const isAlike = !!these && kindOf(before) === kindOf(now) && these.length === those?.length;
    if (isAlike && these.every((part, index) => equal(part, those[index], assumed))) return true;
    differing.set(now, before);
    return false;
  }
  return (before, now) => equal(before, now, new Map());
}

/**
 * Makes a function that takes snapshots, each of which shares with the last whatever has not changed, even if it has
 * moved. Frameworks find changes by identity, so this is what lets them skip the rest.
 */
export function sharingSnapshots(): <T>(value: T) => T {
  const copies = new WeakMap<object, unknown>();
  let last: unknown;
  return <T>(value: T): T => {
    const equal = comparer();
    const done = new Map<object, unknown>();
    function share(source: unknown, now: unknown, before: unknown): unknown {
      if (!isObject(now) || !isObject(source)) return now;
      if (done.has(now)) return done.get(now);
      const original = raw(source);
      const known = copies.get(original);
      const result = [known, before].find((candidate) => equal(candidate, now)) ?? now;
      done.set(now, result);
      copies.set(original, result);
      if (result !== now) return result;
      if (hasFields(now)) {
        for (const key of Object.keys(now)) now[key] = share(original[key], now[key], (before as Fields | null)?.[key]);
      } else if (kindOf(now) === 'Map') {
        const [map, from] = [now, original] as unknown as Map<unknown, unknown>[];
        for (const [key, item] of map) map.set(key, share(from.get(key), item, undefined));
      }
      return now;
    }
    const now = snapshot(value);
    if (!equal(last, now)) last = share(value, now, last);
    return last as T;
  };
}
