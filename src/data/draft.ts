import { computed } from '../store/effects.js';
import { Signal, untracked } from '../store/graph.js';
import { isMapOrSet, observable } from '../store/observable.js';
import { isObject, kindOf, raw } from '../store/observer.js';
import { isData, snapshot } from '../store/snapshot.js';
import { carryOver, dataFields, deleteKey, handle, isBranch, isDate, isSame } from './objects.js';
import { setEntries, setItems, setKey } from './objects.js';

export interface Draft<Model> {
  /** A deep, observable copy of the model's data. It stays the same object for the life of the draft. */
  readonly value: Model;
  /** Whether the copy differs from what it started as. */
  readonly dirty: boolean;
  /** Assigns what was changed to the model, in place and as one batch. */
  commit(): void;
  /** Drops the changes, and copies the model as it is now. */
  cancel(): void;
}

type Entries = [unknown, unknown][];

/** What an original object, array, Map or Set holds. */
function entriesOf(target: object): Entries {
  if (!Array.isArray(target) && !isMapOrSet(target)) return dataFields(target);
  return Array.from(target.entries() as Iterable<[unknown, unknown]>, ([key, item]) => [raw(key), raw(item)]);
}

function setContents(target: object, entries: Entries): void {
  if (Array.isArray(target))
    setItems(
      target,
      entries.map(([, item]) => item),
    );
  else if (isMapOrSet(target)) setEntries(target, entries);
  else assignChanges(target, entriesOf(target), entries);
}

function assignChanges(target: object, before: Entries, after: Entries): void {
  const old = new Map(before);
  for (const [key, value] of after) {
    if (!old.has(key) || !isSame(old.get(key), value)) setKey(target, key, value);
    old.delete(key);
  }
  for (const key of old.keys()) deleteKey(target, key);
}

/** Compares two snapshots. */
function isAlike(a: unknown, b: unknown, seen = new Map<unknown, unknown>()): boolean {
  if (!isBranch(a) || !isBranch(b)) return isSame(a, b);
  if (seen.get(a) === b) return true;
  seen.set(a, b);
  const [first, second] = [a, b].map(entriesOf);
  const byKey = new Map(second);
  return (
    kindOf(a) === kindOf(b) &&
    first.length === second.length &&
    first.every(([key, value], index) =>
      isObject(key)
        ? isAlike([key, value], second[index], seen)
        : byKey.has(key) && isAlike(value, byKey.get(key), seen),
    )
  );
}

/** A copy of a model to edit, for a dialog with OK and Cancel. */
export function draft<Model extends object>(model: Model): Draft<Model> {
  if (!isBranch(model)) throw new TypeError('draft needs an object, array, Map or Set to copy.');
  /** By original. A copy is used again after a commit or cancel, so that what is bound to it stays bound. */
  const copies = new WeakMap<object, object>();
  /** By copy: its original, and what that held when it was copied. */
  const sources = new WeakMap<object, { original: object; entries: Entries }>();
  const restarted = new Signal();
  let start: unknown;

  function copy(value: unknown, done: Set<unknown>): unknown {
    if (!isBranch(value)) return isDate(value) ? new Date(value) : value;
    if (!copies.has(value)) {
      copies.set(value, Array.isArray(value) ? [] : isMapOrSet(value) ? ('get' in value ? new Map() : new Set()) : {});
    }
    const result = copies.get(value)!;
    if (done.has(value)) return result;
    done.add(value);
    const entries = entriesOf(value);
    sources.set(result, { original: value, entries });
    // A Date that is a key has to stay the very same one.
    const copyKey = (key: unknown): unknown => (isBranch(key) ? copy(key, done) : key);
    setContents(
      result,
      entries.map(([key, item]) => [copyKey(key), isData(item) ? copy(item, done) : item]),
    );
    return result;
  }

  function restart(): object {
    const result = copy(raw(model), new Set()) as object;
    start = snapshot(result);
    restarted.trigger();
    return result;
  }

  /** Writes a copy's changes to its original, and gives that. An object that was put into the draft stays itself. */
  function apply(value: unknown, done: Set<unknown>): unknown {
    if (!isBranch(value)) return value;
    const { original, entries: before } = sources.get(value) ?? { original: value, entries: entriesOf(value) };
    if (done.has(value)) return original;
    done.add(value);
    const after = entriesOf(value).map((entry) => entry.map((part) => apply(part, done))) as Entries;
    if (!Array.isArray(original)) assignChanges(original, before, after);
    else {
      const [old, edited, now] = [before, after, entriesOf(original)].map((list) => list.map(([, item]) => item));
      // Dates were copied, and the lists are compared by identity.
      const items = edited.map((item) => (isDate(item) && old.find((date) => isSame(date, item))) || item);
      if (items.length !== old.length || items.some((item, index) => !isSame(item, old[index]))) {
        setItems(original, carryOver(items, old, now));
      }
    }
    return original;
  }

  const value = observable(untracked(restart)) as Model;
  const dirty = computed(() => (restarted.track(), !isAlike(snapshot(value), start)));
  return handle({
    value,
    get dirty() {
      return dirty.value;
    },
    commit() {
      untracked(() => {
        apply(raw(value), new Set());
        restart();
      });
    },
    cancel: () => void untracked(restart),
  });
}
