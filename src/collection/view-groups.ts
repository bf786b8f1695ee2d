import { groupId } from './group-id.js';
import type { GroupRange, Totals } from './source.js';

/** One group of a view. It is live, and stays the same object for as long as it has items. */
export interface ViewGroup<Item> {
  readonly key: unknown;
  /** The index in the view of its first item. */
  readonly start: number;
  readonly count: number;
  /** All of its items, those of its inner groups included. */
  readonly items: readonly Item[];
  /** The groups of the next level. The innermost have none. */
  readonly groups: readonly ViewGroup<Item>[];
  /** What the view's option `totals` asks for, over the items of this group. */
  readonly totals: Totals;
}

/** Gives items and keys in the form that the view's users get them in. */
interface Presenter<Item> {
  slice(start: number, end: number): Item[];
  present(key: unknown): unknown;
}

const NO_TOTALS: Totals = /* @__PURE__ */ Object.freeze({});

/** The groups of a view, or those within one group, as the page gets them. */
export class ViewGroups<Item> {
  #getRanges: () => readonly GroupRange[] | undefined;
  #presenter: Presenter<Item>;
  #ranges: readonly GroupRange[] | undefined;
  #groups: readonly ViewGroup<Item>[] = [];
  #byId = new Map<unknown, { group: ViewGroup<Item>; range: GroupRange; items?: readonly Item[] }>();

  constructor(getRanges: () => readonly GroupRange[] | undefined, presenter: Presenter<Item>) {
    this.#getRanges = getRanges;
    this.#presenter = presenter;
  }

  /** Tracked. */
  get current(): readonly ViewGroup<Item>[] {
    this.#update();
    return this.#groups;
  }

  #update(): void {
    const ranges = this.#getRanges();
    if (ranges === this.#ranges) return;
    const before = this.#byId;
    this.#ranges = ranges;
    this.#byId = new Map();
    const groups = (ranges ?? []).map((range) => {
      const id = groupId(range.key);
      const group = before.get(id)?.group ?? this.#create(id, range.key);
      this.#byId.set(id, { group, range });
      return group;
    });
    this.#groups = Object.freeze(groups);
  }

  #create(id: unknown, key: unknown): ViewGroup<Item> {
    const presenter = this.#presenter;
    const current = () => {
      this.#update();
      return this.#byId.get(id);
    };
    let inner: ViewGroups<Item> | undefined;
    return Object.freeze({
      key: presenter.present(key),
      get start() {
        return current()?.range.start ?? -1;
      },
      get count() {
        return current()?.range.count ?? 0;
      },
      get items() {
        const state = current();
        if (!state) return [];
        const { start, count } = state.range;
        state.items ??= Object.freeze(presenter.slice(start, start + count));
        return state.items;
      },
      get groups() {
        inner ??= new ViewGroups(() => current()?.range.groups, presenter);
        return inner.current;
      },
      get totals() {
        return current()?.range.totals ?? NO_TOTALS;
      },
    });
  }
}
