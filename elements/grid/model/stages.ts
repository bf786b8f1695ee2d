// The way from the collection that the page gives to the items that are shown:
//
//     given ──▶ one view() with the rules of all features ──▶ a feature's stage ──▶ the next one's ──▶ shown
//
// Each step takes the result of the one before it, so that none can undo another.
import type { Conditions } from '../../../src/collection/rules.js';
import type { ItemSource, SortOrder } from '../../../src/collection/source.js';
import type { TotalRule } from '../../../src/collection/total.js';
import { Derived } from '../../../src/store/derived.js';
import { untracked } from '../../../src/store/graph.js';
import { raw } from '../../../src/store/observer.js';
import type { ColumnReading, ValueKind } from '../../../src/values/column.js';
import { rulesView } from './rules-view.part.js';

export interface SortRule extends SortOrder {
  /** What the values are, where a column has declared it. */
  kind: ValueKind | null;
  shownAs?: () => ColumnReading;
}

/** What one feature wants of the view. An item has to pass every filter, and earlier features' orders weigh more. */
export interface Rules<Item> {
  filter?(item: Item): unknown;
  /** The same as `filter`, in a form that is faster. The view takes it in place of that. */
  conditions?: Conditions;
  sort?: readonly SortRule[];
  /** The levels of groups, outermost first. Groups stand in the order of their keys, and all empty keys make one. */
  groupBy?: readonly SortRule[];
  totals?: readonly TotalRule[];
}

/** Applies the rules in place of the one `view()`, for items that are more than a flat collection. */
export type RuleApplier<Item> = (
  rules: readonly Rules<Item>[],
  locale: string | undefined,
) => ItemSource<Item> | undefined;

export type Stage<Item> = (input: ItemSource<Item>) => ItemSource<Item>;

/** Every function is tracked, but for `hasRows`. */
export interface StagesSource<Item> {
  given(): { readonly collection: Iterable<Item> | undefined; readonly source: ItemSource<Item> | undefined };
  rules(): Rules<Item>[];
  appliers(): readonly RuleApplier<Item>[];
  stages(): readonly Stage<Item>[];
  /** Whether a feature that the rows have to wait for has yet to come. */
  lacksFeature(): boolean;
  locale(): string | undefined;
  /** How the cells read the values at a path. */
  readingAt(path: string): ColumnReading;
  /** Whether the user can see any rows now. */
  hasRows(): boolean;
}

/** Shows none of a source's items, and yet says that they exist, so that the selection keeps them. */
const withheld = <Item>(source: ItemSource<Item>): ItemSource<Item> => ({
  items: () => [],
  unfiltered: () => source.unfiltered?.() ?? source.items(),
  observed: () => !!source.observed?.(),
});

export class Stages<Item> {
  #source: StagesSource<Item>;
  #locale = new Derived(() => this.#source.locale());
  /** The collection that was last passed on with no rules. */
  #passedOn: unknown;
  /** Setting `items` again gives another source, and so has every item read anew. */
  #lastView: { source: unknown; view: ItemSource<Item> } | undefined;

  /** As text, so that the rules are applied anew only when a column that they go by comes to read otherwise. */
  #readingIds = new Derived(() => {
    const steps = this.#source
      .rules()
      .flatMap(({ sort = [], groupBy = [], totals = [] }) => [...sort, ...groupBy, ...totals]);
    return steps.map(({ path }) => this.#source.readingAt(path).id).join(' ');
  });

  #ruled = new Derived((): { output?: ItemSource<Item>; isWaiting?: boolean } => {
    const { collection, source } = this.#source.given();
    const last = this.#lastView;
    this.#lastView = undefined;
    // The server applies the rules of a paged source.
    const rules = source && !source.remote ? this.#rulesWithReadings() : [];
    if (source && this.#source.lacksFeature()) return this.#wait(collection, source);
    for (const apply of this.#source.appliers()) {
      const output = apply(rules, this.#locale.value);
      if (output) return { output };
    }
    if (!rules.length) {
      this.#passedOn = raw(collection);
      return {};
    }
    const code = rulesView.get();
    if (!code) return this.#wait(collection, source!);
    const view = code.viewWith(collection, rules, this.#locale.value, last?.source === source ? last?.view : undefined);
    this.#lastView = { source, view };
    return { output: view };
  });

  constructor(source: StagesSource<Item>) {
    this.#source = source;
  }

  /** Whether code that the rows need is still on its way. Tracked. */
  get isWaiting(): boolean {
    return !!this.#ruled.value.isWaiting;
  }

  /** The items that the rules let through, in their order, whether or not a stage folds them away. Tracked. */
  get ruled(): ItemSource<Item> | undefined {
    return this.#ruled.value.output ?? this.#source.given().source;
  }

  /** Tracked. */
  project(given: ItemSource<Item>): ItemSource<Item> {
    return this.#source.stages().reduce((input, stage) => stage(input), this.#ruled.value.output ?? given);
  }

  /** The order, the groups and the totals have to read a column's text as its cells do. Tracked. */
  #rulesWithReadings(): Rules<Item>[] {
    void this.#readingIds.value;
    const withReadings = <Step extends { path: string }>(steps: readonly Step[] = []): Step[] =>
      steps.map((step) => ({ ...step, shownAs: () => this.#source.readingAt(step.path) }));
    return this.#source.rules().map((rules) => ({
      ...rules,
      sort: withReadings(rules.sort),
      groupBy: withReadings(rules.groupBy),
      totals: withReadings(rules.totals),
    }));
  }

  /** Until the code is here, rows that the user sees stay as they are. No others appear. */
  #wait(collection: unknown, source: ItemSource<Item>): { output: ItemSource<Item>; isWaiting: true } {
    const isOnShow = this.#passedOn === raw(collection) && untracked(this.#source.hasRows);
    return { output: isOnShow ? source : withheld(source), isWaiting: true };
  }
}
