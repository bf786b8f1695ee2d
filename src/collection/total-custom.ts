import { Derived } from '../store/derived.js';
import { observable } from '../store/observable.js';
import type { Bucket } from './bucket.js';
import type { Accumulator } from './total.js';

type Calculate = (values: unknown[], items: unknown[]) => unknown;

/** A total that a function of the page's works out. It is called when its result is read, and not for each edit. */
export class CustomTotal implements Accumulator {
  #call: () => unknown;
  #changes = 0;
  #result: Derived<unknown> | undefined;

  /** `terms` has the entries' values by slot, each in an array of its own. */
  constructor(bucket: Bucket, terms: readonly unknown[], calculate: Calculate, isObserved: boolean) {
    this.#call = () => {
      const entries = bucket.leaves().flatMap((leaf) => leaf.entries);
      const values = entries.map((entry) => (terms[entry.slot] as [unknown])[0]);
      const items = bucket.allItems();
      // An observable array makes a proxy only for an item that is read.
      return isObserved ? calculate(values.map(observable), observable(items)) : calculate(values, items);
    };
  }

  add(): void {
    this.#changes++;
  }

  remove(): void {
    this.#changes++;
  }

  /** The result also follows the view that first asked for it, and another view has taken over. */
  regrouped(): void {
    this.#result = undefined;
  }

  result(follow: () => unknown): unknown {
    if (!this.#result) {
      // An edit in another group leaves this as it is, and so does not call the function.
      const changes = new Derived(() => {
        follow();
        return this.#changes;
      });
      this.#result = new Derived(() => {
        void changes.value;
        return this.#call();
      });
    }
    return this.#result.value;
  }
}
