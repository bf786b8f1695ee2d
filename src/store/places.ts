import { append } from './multimap.js';
import { isPlain, isRecord, observable, valueAt } from './observable.js';
import { isMapOrSet, isObject, raw, type Write } from './observer.js';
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
    // This object counts as a holder of the root, so that the root is never let go.
    this.add(root, this, 0);
  }

  has(target: object): boolean {
    return this.#holders.has(target);
  }

  add(value: unknown, holder: object, key: unknown): void {
    this.#walk(value, holder, key, (child, parent, place) => {
      const known = this.#holders.get(child);
      const holders = known ?? new Map<object, unknown[]>();
      append(holders, parent, place);
      if (known) return false;
      this.#holders.set(child, holders);
      return true;
    });
  }

  remove(value: unknown, holder: object): void {
    this.#walk(value, holder, 0, (child, parent) => {
      const holders = this.#holders.get(child);
      const keys = holders?.get(parent);
      if (!holders || !keys) return false;
      keys.pop();
      if (!keys.length) holders.delete(parent);
      if (holders.size) return false;
      this.#holders.delete(child);
      return true;
    });
  }

  /** Renews the keys of all of a holder's children at once, so that a splice costs one pass and not one per edit. */
  renew(holder: object): void {
    const seen = new Set<unknown>();
    forEachChild(holder, (value, key) => {
      const child = raw(value);
      if (!isObject(child)) return;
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
      // Only `notify` reports a value as replacing itself, and then anything inside it may be new.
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
      const hasRepeats = keys[1] !== undefined && new Set(keys).size < keys.length;
      if (!keys.every(holds) || hasRepeats) this.renew(holder);
      if (holds(keys[0])) yield [holder, keys];
      // The object was taken out of this holder behind the store's back.
      else holders.delete(holder);
    }
  }

  /** Goes down from a value for as long as `visit` says so. A loop, because data can be deeper than the stack. */
  #walk(value: unknown, holder: object, key: unknown, visit: (...place: Place) => boolean): void {
    const work: Place[] = [];
    let parent = holder;
    const meet = (held: unknown, place: unknown): void => {
      const child = raw(held);
      if (isObject(child) && runtime.observers.get(child) !== null) work.push([child, parent, place]);
    };
    meet(value, key);
    while (work.length) {
      const place = work.pop()!;
      if (!visit(...place)) continue;
      parent = place[0];
      forEachChild(parent, meet);
    }
  }
}
