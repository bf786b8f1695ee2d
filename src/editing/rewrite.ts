// Writes the edits of a commit or an undo. What cannot be written in place is replaced on its holder by a copy.
import { emptyLike, fillCopy } from '../store/locked-copy.js';
import {
  ABSENT,
  canTakeItems,
  dataFields,
  deleteKey,
  setEntries,
  setItems,
  setKey,
  type Fields,
} from '../store/objects.js';
import { isPlain } from '../store/observable.js';
import { CONTENTS, isMapOrSet, isObject, observerOf, onWrite, raw } from '../store/observer.js';
import type { Holding } from '../store/places.js';
import { classMembers } from '../store/reflection.js';
import { isData } from '../store/snapshot.js';

/** Original values by field name, index, Map key or Set member. */
export type Contents = Map<unknown, unknown>;
/** By original: all that an array, Map or Set is to hold, or the fields of an object to write. `ABSENT` deletes. */
export type Edits = Map<object, Contents>;
export type HoldersOf = (target: object) => Iterable<Holding>;

export const isList = (target: object): boolean => Array.isArray(target) || isMapOrSet(target);

export const isLocked = (target: object): boolean => !Object.isExtensible(target);

/** What an original object, array, Map or Set holds. */
export function contentsOf(target: object): Contents {
  if (!Array.isArray(target) && !isMapOrSet(target)) return new Map(dataFields(target));
  const contents: Contents = new Map();
  for (const [key, item] of target.entries()) contents.set(raw(key), raw(item));
  return contents;
}

/** The fields that an instance's class offers as a getter and a setter. `isMade`: each read makes a new object. */
export function accessorFields(target: object): { key: string; value: unknown; isMade: boolean }[] {
  if (isPlain(target) || isList(target)) return [];
  return [...classMembers(Object.getPrototypeOf(target) as object)].flatMap(([key, { get, set }]) => {
    if (!get || !set || typeof key !== 'string' || Object.hasOwn(target, key)) return [];
    try {
      const value = raw<unknown>(get.call(target));
      return isData(value) ? { key, value, isMade: isObject(value) && value !== raw(get.call(target)) } : [];
    } catch {
      // A getter that has no value yet is no reason to refuse the rest of the object.
      return [];
    }
  });
}

/** The edits of one object, which start as none. */
export function editsOf(edits: Edits, target: object): Contents {
  if (!edits.has(target)) edits.set(target, isList(target) ? contentsOf(target) : new Map());
  return edits.get(target)!;
}

export function canWrite(target: object, key: unknown, value: unknown): boolean {
  if (isList(target)) return !isLocked(target);
  const own = Object.getOwnPropertyDescriptor(target, key as string);
  if (value === ABSENT) return !own || !!own.configurable;
  if (own) return !!(own.writable || own.set);
  if (!isLocked(target)) return true;
  return !isPlain(target) && !!classMembers(Object.getPrototypeOf(target) as object).get(key as string)?.set;
}

function canTake(target: object, contents: Contents): boolean {
  if (Array.isArray(target)) return canTakeItems(target, [...contents.values()]);
  return isList(target) ? !isLocked(target) : [...contents].every((field) => canWrite(target, ...field));
}

/** Writes one key. The store does not see a class's own setter, or a sealed instance's field, so it is told of those. */
export function writeKey(target: object, key: unknown, value: unknown): void {
  if (value === ABSENT) return deleteKey(target, key);
  if (isPlain(target) || isList(target)) return setKey(target, key, value);
  const read = (): unknown => raw((target as Fields)[key as string]);
  const isNew = !((key as string) in target);
  const oldValue = read();
  let isAnnounced = false;
  const stop = onWrite((write) => {
    // What `notify` announces has no old value, so it could not be undone.
    isAnnounced ||=
      write.target === target && write.type === 'set' && write.key === key && write.oldValue !== write.value;
  });
  try {
    setKey(target, key, value);
  } finally {
    stop();
  }
  const now = read();
  if (isAnnounced || Object.is(now, oldValue)) return;
  observerOf(target)?.announce({ type: 'set', target, key, value: now, oldValue, isNew }, false);
}

/** Writes the edits of one object in place. */
export function writeContents(target: object, contents: Contents): void {
  if (Array.isArray(target)) setItems(target, [...contents.values()]);
  else if (!isMapOrSet(target)) contents.forEach((value, key) => writeKey(target, key, value));
  else {
    const entries = [...contents].filter(([, value]) => value !== ABSENT);
    setEntries(target, entries);
  }
}

/** An empty copy for each object that cannot take its edits, and for each holder that cannot take such a copy. */
function planCopies(root: object, edits: Edits, holdersOf: HoldersOf): Map<object, object> {
  const copies = new Map<object, object>();
  const replace = (target: object): void => {
    if (target === root) {
      throw new TypeError(
        'The model itself is frozen or sealed, so it cannot take this change. Use its holder instead.',
      );
    }
    if (!copies.has(target)) copies.set(target, emptyLike(target));
  };
  for (const [target, contents] of edits) {
    if (!canTake(target, contents)) replace(target);
  }
  for (const target of copies.keys()) {
    for (const [holder, keys] of holdersOf(target)) {
      const contents = editsOf(edits, holder);
      for (const key of keys) {
        if (!isList(holder) && !contents.has(key)) contents.set(key, target);
        if (!canWrite(holder, key, target)) replace(holder);
      }
    }
  }
  return copies;
}

/** Makes the edits, in their order, or refuses before the first. Gives the copies by the originals that they replace. */
export function rewrite(root: object, edits: Edits, holdersOf: HoldersOf): Map<object, object> {
  const copies = planCopies(root, edits, holdersOf);
  const current = (value: unknown): unknown => copies.get(value as object) ?? value;
  const withCopies = (target: object): Contents =>
    new Map(Array.from(edits.get(target)!, ([key, value]) => [current(key), current(value)]));
  for (const [target, copy] of copies) fillCopy(copy, target, withCopies(target));
  for (const target of edits.keys()) if (!copies.has(target)) writeContents(target, withCopies(target));
  return copies;
}

/** What is read through a frozen object is not tracked, so a write beneath one wakes those who read that object. */
export function wakeReadersOf(written: Iterable<object>, holdersOf: HoldersOf): void {
  const above = new Set(written);
  for (const target of above) {
    for (const [holder, keys] of holdersOf(target)) {
      above.add(holder);
      if (isLocked(target)) for (const key of [...keys, CONTENTS]) observerOf(holder)?.trigger(key);
    }
  }
}
