import { Site } from '../../../../src/binding/site.js';
import type { KeyOf } from '../../../../src/collection/sequence.js';
import { readKeys, type GivenKeys } from '../../../../src/collection/tree/keys.js';
import type { ItemData } from '../../../../src/items/model/item-data.js';
import { Derived } from '../../../../src/store/derived.js';
import { kindOf, raw } from '../../../../src/store/observer.js';
import type { GridContext } from '../../feature.js';
import { changeState, readState } from '../../state.js';

type Surroundings<Item> = Pick<GridContext<Item>, 'host' | 'items'>;

/** Tracked, also for a key that is edited, as a new record's is when it is saved. */
export function keyReaderOf<Item>(data: ItemData<Item>): KeyOf<Item> {
  data.keysChanged.track();
  return data.keyOf;
}

/** The grid's `expandedKeys`, which open both children and details. */
export class ExpandedKeys<Item> {
  #grid: Surroundings<Item>;
  #site = new Site('');
  #given = new Derived((): GivenKeys => {
    const { host } = this.#grid;
    const given = readState(host, 'expandedKeys');
    if (given == null || given === '') return undefined;
    if (typeof given === 'object' && Symbol.iterator in given) return given as GivenKeys;
    const message = `expandedKeys needs an array or a Set of keys, but got: ${kindOf(given)}.`;
    this.#site.report({ code: 'not-iterable', message }, host);
    return undefined;
  });
  #keys = new Derived(() => readKeys(this.#given.value));

  constructor(grid: Surroundings<Item>) {
    this.#grid = grid;
  }

  /** In the form that rows have them. Tracked. */
  get keys(): ReadonlySet<unknown> {
    return this.#keys.value;
  }

  add(keys: readonly unknown[]): void {
    if (keys.some((key) => !this.keys.has(key))) this.#change(new Set([...this.keys, ...keys]));
  }

  delete(key: unknown): void {
    const keys = new Set(this.keys);
    if (keys.delete(key)) this.#change(keys);
  }

  /** A key that is an object, as every key is without `item-key`, goes to the page in the form that it has the item in. */
  #change(keys: Set<unknown>): void {
    const { host, items } = this.#grid;
    const before = this.#given.value;
    const forms = new Map(Array.from(before ?? [], (key) => [raw(key), key]));
    const given = Array.from(keys, (key) => forms.get(key) ?? items.data.present(key as Item));
    changeState(host, 'expandedKeys', kindOf(before) === 'Set' ? new Set(given) : given);
  }
}
