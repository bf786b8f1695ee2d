import { Signal } from '../store/graph.js';
import { observable } from '../store/observable.js';
import { isObject, kindOf, raw } from '../store/observer.js';
import { LiveProjection } from './live.js';
import { toRules } from './rules.js';
import type { Sort } from './sort-order.js';
import { SOURCE, sourceOf, type Totals } from './source.js';
import type { Total } from './total.js';
import { ViewGroups, type ViewGroup } from './view-groups.js';

export type { ViewGroup };

type GroupKey<Item> = string | ((item: Item) => unknown);

export interface ViewOptions<Item> {
  /** Keeps the items for which it gives a truthy value. */
  filter?: ((item: Item) => unknown) | null;
  sort?: Sort<Item> | null;
  /** A path or a function, or several for nested groups, outermost first. Groups stand in the order of their first items. */
  groupBy?: GroupKey<Item> | readonly GroupKey<Item>[] | null;
  /** What to work out from the values at each path, for the whole view and for each group. */
  totals?: Readonly<Record<string, Total<Item>>> | null;
  /** Whose alphabet orders text. The default is the browser's. */
  locale?: Intl.LocalesArgument;
}

type Callback<Item, Result> = (item: Item, index: number) => Result;
type Items<Item> = Iterable<Item> | null | undefined;

/** A live, read-only projection of other items. Every read is tracked. */
export class View<Item> implements Iterable<Item> {
  #live: LiveProjection;
  #options: ViewOptions<Item>;
  #assigned: ViewOptions<Item> = {};
  #reassigned = new Signal();
  #groups = new ViewGroups<Item>(() => this.#live.groups(), {
    slice: (start, end) => this.slice(start, end),
    present: (key) => this.#present(key),
  });

  constructor(source: Items<Item> | (() => Items<Item>), options: ViewOptions<Item>) {
    if (!isObject(options)) throw new TypeError(`A view's options must be an object, but got: ${kindOf(options)}.`);
    if (typeof source !== 'function') sourceOf(source);
    this.#options = options;
    this.#live = new LiveProjection(typeof source === 'function' ? source : () => source, () =>
      toRules({
        filter: this.filter,
        sort: this.sort,
        groupBy: this.groupBy,
        totals: this.#option('totals'),
        locale: this.#option('locale'),
      }),
    );
    Object.defineProperty(this, SOURCE, { value: this.#live });
  }

  get [Symbol.toStringTag](): string {
    return 'View';
  }

  get filter(): ViewOptions<Item>['filter'] {
    return this.#option('filter');
  }

  set filter(filter) {
    this.#assign({ filter });
  }

  get sort(): ViewOptions<Item>['sort'] {
    return this.#option('sort');
  }

  set sort(sort) {
    this.#assign({ sort });
  }

  get groupBy(): ViewOptions<Item>['groupBy'] {
    return this.#option('groupBy');
  }

  set groupBy(groupBy) {
    this.#assign({ groupBy });
  }

  get length(): number {
    return this.#live.count();
  }

  /** The outermost groups. Empty without `groupBy`. */
  get groups(): readonly ViewGroup<Item>[] {
    return this.#groups.current;
  }

  /** What the option `totals` asks for, over all items of the view. */
  get totals(): Totals {
    return this.#live.totals();
  }

  at(index: number): Item | undefined {
    return this.#present(this.#live.items().at(index));
  }

  indexOf(item: Item): number {
    const original = raw(item);
    return this.#live.items().findIndex((held) => raw(held) === original);
  }

  includes(item: Item): boolean {
    return this.indexOf(item) >= 0;
  }

  slice(start?: number, end?: number): Item[] {
    const items = this.#live.items().slice(start, end) as Item[];
    return this.#live.observed() ? items.map(observable) : items;
  }

  map<Result>(callback: Callback<Item, Result>): Result[] {
    return this.slice().map(callback);
  }

  forEach(callback: Callback<Item, unknown>): void {
    this.slice().forEach(callback);
  }

  reduce<Result>(callback: (result: Result, item: Item, index: number) => Result, initial: Result): Result;
  reduce(callback: (result: Item, item: Item, index: number) => Item): Item;
  reduce(...args: [never, never?]): unknown {
    return this.slice().reduce(...(args as [never]));
  }

  findIndex(test: Callback<Item, unknown>): number {
    let index = 0;
    for (const item of this) {
      if (test(item, index)) return index;
      index++;
    }
    return -1;
  }

  find(test: Callback<Item, unknown>): Item | undefined {
    const index = this.findIndex(test);
    return index < 0 ? undefined : this.at(index);
  }

  some(test: Callback<Item, unknown>): boolean {
    return this.findIndex(test) >= 0;
  }

  every(test: Callback<Item, unknown>): boolean {
    return !this.some((item, index) => !test(item, index));
  }

  join(separator?: string): string {
    return this.slice().join(separator);
  }

  toJSON(): Item[] {
    return this.slice();
  }

  /** Goes through the items as they were at the start, so the loop may edit them out of the view. */
  *[Symbol.iterator](): Iterator<Item> {
    const observed = this.#live.observed();
    for (const item of this.#live.items().slice()) yield (observed ? observable(item) : item) as Item;
  }

  /** Filters and sorts again, after a change that the store could not see. */
  refresh(): void {
    this.#live.refresh();
  }

  #present(item: unknown): Item {
    return (this.#live.observed() ? observable(item) : item) as Item;
  }

  #option<Name extends keyof ViewOptions<Item>>(name: Name): ViewOptions<Item>[Name] {
    this.#reassigned.track();
    return (name in this.#assigned ? this.#assigned : this.#options)[name];
  }

  #assign(options: ViewOptions<Item>): void {
    toRules(options);
    const [[name, value]] = Object.entries(options) as [keyof ViewOptions<Item>, unknown][];
    if (name in this.#assigned && this.#assigned[name] === value) return;
    Object.assign(this.#assigned, options);
    this.#reassigned.trigger();
  }
}

/**
 * A live, read-only projection of an array, Set or view, or of what a getter gives. It follows the source, the items'
 * fields, and whatever the functions and the options' getters read.
 */
export const view = <Item>(source: Items<Item> | (() => Items<Item>), options: ViewOptions<Item> = {}): View<Item> =>
  new View(source, options);
