import { isForeign } from '../store/foreign.js';
import { isPlain } from '../store/observable.js';
import { isDate, isObject, kindOf, raw } from '../store/observer.js';
import { snapshot } from '../store/snapshot.js';
import { isSameValue, valueTypeOf } from '../store/value-types.js';

type Fields = Record<string, unknown>;

const hasFields = (value: object): boolean => Array.isArray(value) || isPlain(value);

/** What there is to compare in a snapshot's value. Nothing for a host object that its text does not describe. */
function partsOf(value: object): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (isDate(value)) return [value.getTime()];
  const kind = kindOf(value);
  if (/^(URL|URLSearchParams|RegExp)$/.test(kind)) return [String(value)];
  if (kind === 'Set') return [...(value as Set<unknown>)];
  if (kind === 'Map') return [...(value as Map<unknown, unknown>)].flat();
  if (isForeign(value)) return [String(value), value.valueOf(), ...Object.entries(value).flat()];
  return isPlain(value) ? Object.entries(value).flat() : undefined;
}

/**
 * Whether two values of another library are equal, where their type or their class can tell. A selector may make a new
 * one on each call, and React would render for ever if that were a change.
 */
function areEqualValues(before: Fields, now: Fields): boolean | undefined {
  if (!isForeign(now)) return;
  if (Object.getPrototypeOf(before) !== Object.getPrototypeOf(now)) return false;
  const isRegistered = !!valueTypeOf(now);
  if (isRegistered && !isSameValue(before, now)) return false;
  // `equals` may know more than the plain form, such as the time zone. An invalid value does not even equal itself.
  if (typeof now.equals === 'function') return now.equals(now) ? !!now.equals(before) : String(now) === String(before);
  return isRegistered || undefined;
}

interface Pair {
  before: Fields;
  now: Fields;
  differs: boolean;
  /** The pairs that differ if this one does. */
  holders: Pair[];
}

/** Compares snapshots, which may be deep and have cycles. Each pair of objects is looked at once. */
function comparer(): (before: unknown, now: unknown) => boolean {
  const pairs = new Map<object, Map<object, Pair>>();
  const unchecked: Pair[] = [];

  function pairOf(before: Fields, now: Fields): Pair {
    if (!pairs.has(now)) pairs.set(now, new Map());
    let pair = pairs.get(now)!.get(before);
    if (!pair) {
      pair = { before, now, differs: false, holders: [] };
      pairs.get(now)!.set(before, pair);
      unchecked.push(pair);
    }
    return pair;
  }

  /** False if the two differ at their own level. The objects inside them are left for later. */
  function mayBeEqual(pair: Pair): boolean {
    const { before, now } = pair;
    const verdict = areEqualValues(before, now);
    if (verdict !== undefined) return verdict;
    const [these, those] = [partsOf(before), partsOf(now)];
    if (!these || kindOf(before) !== kindOf(now) || these.length !== those?.length) return false;
    const unequal = [...these.keys()].filter((index) => !Object.is(these[index], those[index]));
    if (!unequal.every((index) => isObject(these[index]) && isObject(those[index]))) return false;
    const inner = unequal.map((index) => pairOf(these[index] as Fields, those[index] as Fields));
    for (const part of inner) part.holders.push(pair);
    return !inner.some((part) => part.differs);
  }

  function markDiffering(first: Pair): void {
    const work = [first];
    for (const pair of work) {
      if (pair.differs) continue;
      pair.differs = true;
      for (const holder of pair.holders) work.push(holder);
    }
  }

  return (before, now) => {
    if (Object.is(before, now)) return true;
    if (!isObject(before) || !isObject(now)) return false;
    const asked = pairOf(before, now);
    while (unchecked.length) {
      const pair = unchecked.pop()!;
      if (!mayBeEqual(pair)) markDiffering(pair);
    }
    return !asked.differs;
  };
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
    const changed: Parameters<typeof shareParts>[] = [];
    function share(source: unknown, now: unknown, before: unknown): unknown {
      if (!isObject(now) || !isObject(source)) return now;
      if (done.has(now)) return done.get(now);
      const original = raw(source);
      const known = copies.get(original);
      const result = [known, before].find((candidate) => equal(candidate, now)) ?? now;
      done.set(now, result);
      copies.set(original, result);
      if (result === now && !isForeign(now)) changed.push([original, now, before as Fields | undefined]);
      return result;
    }
    function shareParts(original: Fields, now: Fields, before: Fields | undefined): void {
      if (hasFields(now)) {
        for (const key of Object.keys(now)) now[key] = share(original[key], now[key], before?.[key]);
      } else if (kindOf(now) === 'Map') {
        const [map, from] = [now, original] as unknown as Map<unknown, unknown>[];
        for (const [key, item] of map) map.set(key, share(from.get(key), item, undefined));
      }
    }
    const now = snapshot(value);
    if (!equal(last, now)) last = share(value, now, last);
    for (const parts of changed) shareParts(...parts);
    return last as T;
  };
}
