import { untracked } from './graph.js';
import { isMapOrSet, isPlain, isRecord, observable, valueAt } from './observable.js';
import { isObject, onWrite, raw, type Write } from './observer.js';
import { runtime } from './runtime.js';
import { afterEffects } from './scheduler.js';

/** Property names, array indexes, Map keys and Set members, from the watched object down. */
export type Path = unknown[];

/**
 * One change. `target` is the original object that was written to, and the values are originals too. `path` ends at the
 * key for `set` and `delete`, and at the array otherwise. `paths` has every way there, for an object held in several
 * places.
 */
export type Change = Write & { path: Path; paths: Path[] };

/** A record lists at most this many paths, since a dense graph has more than could be counted. */
export const MAX_PATHS = 64;

/** Where each object under a root is held. Places are checked when they are used, so a removal costs nothing. */
class Places {
  #root: object;
  #holders = new WeakMap<object, Map<object, unknown>>();

  constructor(root: object) {
    this.#root = root;
    this.add(root);
  }

  has(target: object): boolean {
    return this.#holders.has(target);
  }

  add(value: unknown, holder?: object, key?: unknown): void {
    const work = [[value, holder, key]] as [unknown, object | undefined, unknown][];
    for (let next; (next = work.pop()); ) {
      const [, parent, place] = next;
      const child = raw(next[0]);
      if (!isObject(child) || runtime.observers.get(child) === null) continue;
      let holders = this.#holders.get(child);
      if (!holders) {
        this.#holders.set(child, (holders = new Map()));
        if (Array.isArray(child) || isMapOrSet(child)) child.forEach((item, at) => work.push([item, child, at]));
        else if (isRecord(child)) {
          // An instance's methods write to the original, which must be observed before they do.
          if (!isPlain(child)) observable(child);
          for (const name of Object.keys(child)) work.push([child[name], child, name]);
        }
      }
      // Forgetting lost holders lets a replaced array be collected. An object that many share is spared the search.
      if (holders.size < 4) for (const old of holders.keys()) if (!this.pathsTo(old).length) this.#forget(old, holders);
      if (parent) holders.set(parent, place);
    }
  }

  /** A forgotten holder is walked afresh should it come back. */
  #forget(holder: object, holders: Map<object, unknown>): void {
    holders.delete(holder);
    this.#holders.delete(holder);
  }

  pathsTo(target: object, known = new Map<object, Path[]>()): Path[] {
    if (target === this.#root) return [[]];
    if (known.has(target)) return known.get(target)!;
    // Empty for now, which ends a cycle.
    known.set(target, []);
    const paths: Path[] = [];
    const holders = this.#holders.get(target);
    for (const holder of holders?.keys() ?? []) {
      if (valueAt(holder, holders!.get(holder)) !== target) this.#findAgain(holder);
      const key = holders!.get(holder);
      if (valueAt(holder, key) !== target) holders!.delete(holder);
      else for (const path of this.pathsTo(holder, known)) if (paths.length < MAX_PATHS) paths.push([...path, key]);
    }
    known.set(target, paths);
    return paths;
  }

  /** Renews the keys of all of a holder's children at once, so that a splice costs one pass and not one per edit. */
  #findAgain(holder: object): void {
    const renew = (child: unknown, key: unknown): unknown => this.#holders.get(raw(child) as object)?.set(holder, key);
    if (Array.isArray(holder) || isMapOrSet(holder)) holder.forEach(renew);
    else for (const [key, child] of Object.entries(holder)) renew(child, key);
  }
}

/** Calls `listener` after each batch with the changes at any depth under `target`. Returns the stop function. */
export function onChange(target: object, listener: (changes: Change[]) => void): () => void {
  if (!isObject(target)) throw new TypeError('onChange needs an object to watch.');
  const places = untracked(() => new Places(raw(target)));
  let batch: Change[] = [];
  const deliver = (): void => {
    const changes = batch;
    batch = [];
    if (changes.length) listener(changes);
  };
  const record = (write: Write): void => {
    const { target: holder } = write;
    if (write.type === 'splice') write.added.forEach((item, offset) => places.add(item, holder, write.index + offset));
    else if (write.type === 'set' && write.key !== undefined) places.add(write.value, holder, write.key);
    const key = 'key' in write && write.key !== undefined ? [write.key] : [];
    const paths = places.pathsTo(holder).map((path) => [...path, ...key]);
    if (paths.length && batch.push({ ...write, path: paths[0], paths }) === 1) afterEffects(deliver);
  };
  const stop = onWrite((write) => places.has(write.target) && untracked(() => record(write)));
  return () => {
    stop();
    batch = [];
  };
}
