import { isObject } from '../store/observer.js';

/** A set of items of any type, which keeps no object alive. */
export class SeenItems {
  #objects = new WeakSet<object>();
  #primitives = new Set<unknown>();

  add(item: unknown): void {
    if (isObject(item)) this.#objects.add(item);
    else this.#primitives.add(item);
  }

  has(item: unknown): boolean {
    return isObject(item) ? this.#objects.has(item) : this.#primitives.has(item);
  }
}
