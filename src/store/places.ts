import { isMapOrSet, isPlain, isRecord, observable, valueAt } from './observable.js';
import { isObject, raw, type Write } from './observer.js';
import { runtime } from './runtime.js';
import { valueTypeOf } from './value-types.js';

type Place = [child: object, holder: object, key: unknown];

export type Holding = [holder: object, keys: unknown[]];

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
export class Places {
  readonly root: object;
  #holders = new WeakMap<object, Map<object, unknown[]>>();

  constructor(root: object) {
    this.root = root;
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

  /** Takes in a write to an object under the root. */
  update(write: Write): void {
    const { target: holder } = write;
    // The new come before the old go, so that whatever stays is not walked again.
    if (write.type === 'splice') {
      write.added.forEach((item, offset) => this.add(item, holder, write.index + offset));
      write.removed.forEach((item) => this.remove(item, holder));
    } else if (write.type !== 'move') {
      if (write.type === 'set') this.add(write.value, holder, write.key);
      this.remove(write.oldValue, holder);
      // Only `notify` says that, and anything may have come.
      if (write.type === 'set' && isObject(write.value) && write.value === write.oldValue) this.renew(holder);
    }
  }

  /** The objects that hold this one now, and under which keys. */
  *holdersOf(target: object): Generator<Holding, void> {
    const holders = this.#holders.get(target);
    // Its type may have been defined after it was walked.
    if (!holders || valueTypeOf(target)) return;
    for (const [holder, keys] of holders) {
      if (holder === this) continue;
      const holds = (key: unknown): boolean => valueAt(holder, key) === target;
      if (!keys.every(holds) || (keys[1] !== undefined && new Set(keys).size < keys.length)) this.renew(holder);
      if (holds(keys[0])) yield [holder, keys];
      // It was taken out behind the store's back.
      else holders.delete(holder);
    }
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
