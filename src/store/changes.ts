import { needFunction, report } from './diagnostics.js';
import { untracked } from './graph.js';
import { isMapOrSet, isPlain, isRecord, observable, valueAt } from './observable.js';
import { isObject, onWrite, raw, type Write } from './observer.js';
import { runtime } from './runtime.js';
import { afterEffects, isLooping } from './scheduler.js';

/** Property names, array indexes, Map keys and Set members, from the watched object down. */
export type Path = unknown[];

/**
 * One change. `target` is the original object that was written to, and the values are originals too. `path` ends at the
 * key for `set` and `delete`, and at the array otherwise. `paths` has every way there, for an object held in several
 * places.
 */
export type Change = Write & { path: Path; paths: Path[] };

type Place = [child: object, holder: object, key: unknown];

/** A record lists at most this many paths, since a dense graph has more than could be counted. */
const MAX_PATHS = 64;

/** Calls `visit` with what an object holds as data. A literal's getters only derive theirs. */
function forEachChild(holder: object, visit: (child: unknown, key: unknown) => void): void {
  if (Array.isArray(holder) || isMapOrSet(holder)) holder.forEach(visit);
  else if (isRecord(holder)) {
    const plain = isPlain(holder);
    // An instance's methods write to the original, which must be observed before they do.
    if (!plain) observable(holder);
    for (const key of Object.keys(holder)) {
      visit(plain ? Object.getOwnPropertyDescriptor(holder, key)!.value : holder[key], key);
    }
  }
}

/**
 * Where each object under a root is held. There is always one key for each place, but a splice leaves indexes out of
 * date, so keys are checked when they are used.
 */
class Places {
  #root: object;
  #holders = new WeakMap<object, Map<object, unknown[]>>();

  constructor(root: object) {
    this.#root = root;
    // Held by this, so that it is never let go.
    this.add(root, this, 0);
  }

  has(target: object): boolean {
    return this.#holders.has(target);
  }

  add(value: unknown, holder: object, key: unknown): void {
    this.#walk(value, holder, key, (child, parent, place) => {
      const known = this.#holders.get(child);
      const holders = known ?? new Map<object, unknown[]>();
      if (!holders.get(parent)?.push(place)) holders.set(parent, [place]);
      return !known && this.#holders.set(child, holders);
    });
  }

  remove(value: unknown, holder: object): void {
    this.#walk(value, holder, 0, (child, parent) => {
      const holders = this.#holders.get(child);
      const keys = holders?.get(parent);
      if (!keys) return;
      if (!--keys.length) holders!.delete(parent);
      return !holders!.size && this.#holders.delete(child);
    });
  }

  /** Renews the keys of all of a holder's children at once, so that a splice costs one pass and not one per edit. */
  renew(holder: object): void {
    const seen = new Set<unknown>();
    forEachChild(holder, (child, key) => {
      if (!isObject((child = raw(child)))) return;
      if (!seen.has(child)) this.#holders.get(child)?.get(holder)?.splice(0);
      seen.add(child);
      this.add(child, holder, key);
    });
  }

  pathsTo(target: object, known = new Map<object, Path[]>()): Path[] {
    if (target === this.#root) return [[]];
    if (known.has(target)) return known.get(target)!;
    // Empty for now, which ends a cycle.
    known.set(target, []);
    const paths: Path[] = [];
    const holders = this.#holders.get(target)!;
    for (const [holder, keys] of holders ?? []) {
      if (paths.length === MAX_PATHS) break;
      const holds = (key: unknown): boolean => valueAt(holder, key) === target;
      if (!keys.every(holds) || (keys[1] !== undefined && new Set(keys).size < keys.length)) this.renew(holder);
      // It was taken out behind the store's back.
      if (!holds(keys[0])) holders.delete(holder);
      else {
        for (const path of this.pathsTo(holder, known)) {
          for (const key of keys) if (paths.length < MAX_PATHS) paths.push([...path, key]);
        }
      }
    }
    known.set(target, paths);
    return paths;
  }

  /** Goes down from a value for as long as `visit` says so. A loop, because data can be deeper than the stack. */
  #walk(value: unknown, holder: object, key: unknown, visit: (...place: Place) => unknown): void {
    const work: Place[] = [];
    const meet = (child: unknown, place: unknown): void => {
      if (isObject((child = raw(child))) && runtime.observers.get(child) !== null) work.push([child, holder, place]);
    };
    meet(value, key);
    for (let next; (next = work.pop());) if (visit(...next)) forEachChild((holder = next[0]), meet);
  }
}

/** Calls `listener` with each change at any depth under `target`, as it happens. Returns the stop function. */
export function onEachChange(target: object, listener: (change: Change) => void): () => void {
  if (!isObject(target)) throw new TypeError('onChange needs an object to watch.');
  const places = untracked(() => new Places(raw(target)));
  const record = (write: Write): void => {
    const { target: holder } = write;
    // The new come before the old go, so that whatever stays is not walked again.
    if (write.type === 'splice') {
      write.added.forEach((item, offset) => places.add(item, holder, write.index + offset));
      write.removed.forEach((item) => places.remove(item, holder));
    } else if (write.type !== 'move') {
      if (write.type === 'set') places.add(write.value, holder, write.key);
      places.remove(write.oldValue, holder);
      // Only `notify` says that, and anything may have come.
      if (write.type === 'set' && isObject(write.value) && write.value === write.oldValue) places.renew(holder);
    }
    const key = 'key' in write && write.key !== undefined ? [write.key] : [];
    const paths = places.pathsTo(holder).map((path) => [...path, ...key]);
    if (paths.length) listener({ ...write, path: paths[0], paths });
  };
  return onWrite((write) => places.has(write.target) && untracked(() => record(write)));
}

/** Calls `listener` after each batch with the changes at any depth under `target`. Returns the stop function. */
export function onChange(target: object, listener: (changes: Change[]) => void): () => void {
  needFunction(listener, 'onChange');
  let batch: Change[] = [];
  const deliver = (): void => {
    const changes = batch;
    batch = [];
    if (changes.length && !isLooping(deliver, report)) listener(changes);
  };
  const stop = onEachChange(target, (change) => batch.push(change) === 1 && afterEffects(deliver));
  return () => {
    stop();
    batch = [];
  };
}
