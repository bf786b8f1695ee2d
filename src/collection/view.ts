import { Signal } from '../store/graph.js';
import { observable } from '../store/observable.js';
import { isObject, kindOf, raw } from '../store/observer.js';
import type { ValueKind } from '../values/column.js';
import { LiveProjection } from './live.js';
import { groupId, type Rules } from './projection.js';
import { toSortOrder, type Sort } from './sort-order.js';
import { SOURCE, sourceOf, type GroupRange } from './source.js';

export interface ViewOptions<Item> {
  /** Keeps the items for which it gives a truthy value. */
  filter?: ((item: Item) => unknown) | null;
  sort?: Sort<Item> | null;
  /** A path or a function. Groups stand in the order of their first items. */
  groupBy?: string | ((item: Item) => unknown) | null;
  /** Whose alphabet orders text. The default is the browser's. */
  locale?: Intl.LocalesArgument;
}

/** One group of a view. It is live, and stays the same object for as long as it has items. */
export interface ViewGroup<Item> {
  readonly key: unknown;
  /** The index in the view of its first item. */
  readonly start: number;
  readonly count: number;
  readonly items: readonly Item[];
}

type Callback<Item, Result> = (item: Item, index: number) => Result;
type Items<Item> = Iterable<Item> | null | undefined;

/** What the values of each sort step are, where a grid's columns have declared it. */
type Kinds = readonly (ValueKind | null)[];

function toRules({ filter, sort, groupBy, locale }: ViewOptions<never>, kinds: Kinds = []): Rules {
  if (filter != null && typeof filter !== 'function') {
    throw new TypeError(`A view's filter must be a function, but got: ${kindOf(filter)}.`);
  }
  if (groupBy != null && typeof groupBy !== 'function' && typeof groupBy !== 'string') {
    throw new TypeError(`A view's groupBy must be a path or a function, but got: ${kindOf(groupBy)}.`);
  }
  const comparator = typeof sort === 'function' ? sort : undefined;
  const steps = comparator ? [] : toSortOrder(sort).map((step, at) => ({ ...step, kind: kinds[at] ?? undefined }));
  return { filter, comparator, steps, groupBy: groupBy ?? undefined, locale } as Rules;
}

/** A live, read-only projection of other items. Every read is tracked. */
export class View<Item> implements Iterable<Item> {
  #live: LiveProjection;
  #options: ViewOptions<Item>;
  #assigned: ViewOptions<Item> = {};
  #reassigned = new Signal();
  #ranges: readonly GroupRange[] | undefined;
  #groups: readonly ViewGroup<Item>[] = [];
  #groupsById = new Map<unknown, { group: ViewGroup<Item>; range: GroupRange; items?: readonly Item[] }>();

  constructor(source: Items<Item> | (() => Items<Item>), options: ViewOptions<Item>, kinds?: Kinds) {
    if (!isObject(options)) throw new TypeError(`A view's options must be an object, but got: ${kindOf(options)}.`);
    if (typeof source !== 'function') sourceOf(source);
    this.#options = options;
    this.#live = new LiveProjection(typeof source === 'function' ? source : () => source, () =>
      toRules({ filter: this.filter, sort: this.sort, groupBy: this.groupBy, locale: this.#option('locale') }, kinds),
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
    return this.#live.items().length;
  }

  /** Empty without `groupBy`. */
  get groups(): readonly ViewGroup<Item>[] {
    return this.#currentGroups();
  }

  #currentGroups(): readonly ViewGroup<Item>[] {
    const ranges = this.#live.groups();
    if (ranges === this.#ranges) return this.#groups;
    const before = this.#groupsById;
    this.#ranges = ranges;
    this.#groupsById = new Map();
    const groups = (ranges ?? []).map((range) => {
      const group = before.get(groupId(range.key))?.group ?? this.#createGroup(range.key);
      this.#groupsById.set(groupId(range.key), { group, range });
      return group;
    });
    this.#groups = Object.freeze(groups);
    return this.#groups;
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

  #createGroup(key: unknown): ViewGroup<Item> {
    const current = () => {
      this.#currentGroups();
      return this.#groupsById.get(groupId(key));
    };
    const slice = ({ start, count }: GroupRange): readonly Item[] => Object.freeze(this.slice(start, start + count));
    return Object.freeze({
      key: this.#present(key),
      get start() {
        return current()?.range.start ?? -1;
      },
      get count() {
        return current()?.range.count ?? 0;
      },
      get items() {
        const state = current();
        if (!state) return [];
        state.items ??= slice(state.range);
        return state.items;
      },
    });
  }
}

/**
 * A live, read-only projection of an array, Set or view, or of what a getter gives. It follows the source, the items'
 * fields, and whatever the functions and the options' getters read.
 */
export const view = <Item>(source: Items<Item> | (() => Items<Item>), options: ViewOptions<Item> = {}): View<Item> =>
  new View(source, options);
