import { emit } from '../../src/base/emit.js';
import { parseJsonAttribute } from '../../src/binding/json-attribute.js';
import { localeOf } from '../../src/binding/locale.js';
import { toSortOrder } from '../../src/collection/sort-order.js';
import { translate } from '../../src/store/settings.js';
import { Site } from '../../src/binding/site.js';
import { sourceOf, type ItemSource, type SortOrder } from '../../src/collection/source.js';
import { View } from '../../src/collection/view.js';
import { toFault } from '../../src/store/diagnostics.js';
import { effect } from '../../src/store/effects.js';
import { Derived } from '../../src/base/derived.js';
import type { ValueKind } from '../../src/values/column.js';
import type { Cell } from './cells.js';
import type { Column } from './columns.js';
import type { BwGrid } from './grid.js';

type Direction = Required<SortOrder>['direction'];

function describeOrder(column: string, direction: Direction | undefined): string {
  if (direction === 'ascending') return translate('sortedAscending', 'Sorted by {column}, ascending', { column });
  if (direction === 'descending') return translate('sortedDescending', 'Sorted by {column}, descending', { column });
  return translate('unsorted', 'Not sorted by {column}', { column });
}

/**
 * Whether a screen reader says a header's new order by itself, so that announcing it would say it twice. It does for the
 * header that has the focus, but VoiceOver and TalkBack cannot be relied on for that.
 */
const isChangeSpoken = (header: Element): boolean =>
  header.matches(':focus') && !/Mac OS X|Android/.test(navigator.userAgent);

/** The order of a grid's rows. */
export class Sorting<Item> {
  #grid: BwGrid<Item>;
  #site = new Site('');
  /** As text, so that an equal order, such as a two-way binding hands back, does not sort again. */
  #order = new Derived(() => {
    const element = this.#grid;
    const sort: unknown = element.sort;
    try {
      const isJson = typeof sort === 'string' && /^\s*[[{]/.test(sort);
      return JSON.stringify(toSortOrder(isJson ? parseJsonAttribute(element, 'sort', sort) : sort || null));
    } catch (error) {
      this.#site.report(toFault(error), element);
      return '[]';
    }
  });
  /** The declared kind of each step's values. As text, so that other changes to the columns do not sort again. */
  #kinds = new Derived(() => JSON.stringify(this.steps.map(({ path }) => this.#grid.columns.declaredKindAt(path))));
  #locale = new Derived(() => localeOf(this.#grid));

  constructor(grid: BwGrid<Item>) {
    this.#grid = grid;
  }

  /** A copy. Tracked. */
  get steps(): Required<SortOrder>[] {
    return JSON.parse(this.#order.value) as Required<SortOrder>[];
  }

  project(source: ItemSource<Item>): ItemSource<Item> {
    const sort = source.remote ? [] : this.steps;
    if (!sort.length) return source;
    const kinds = JSON.parse(this.#kinds.value) as (ValueKind | null)[];
    return sourceOf(new View(this.#grid.base.data.collection, { sort, locale: this.#locale.value }, kinds));
  }

  /** Passes the order to a paged source, which keeps its own until the grid has one. Returns the stop function. */
  start(): () => void {
    let hasSorted = false;
    return effect(() => {
      const sort = this.steps;
      if ((hasSorted ||= sort.length > 0)) this.#grid.base.data.source?.remote?.query({ sort });
    });
  }

  /** A header cell's attributes. ARIA wants `aria-sort` on one header at a time, so the others have a description. */
  describe({ path, element }: Column): Record<string, unknown> {
    const steps = this.#shownSteps;
    const rank = steps.findIndex((step) => step.path === path);
    const direction: Direction | undefined = steps[rank]?.direction;
    const sorts = !!path && element.sortable;
    const offer = sorts ? translate('sortable', 'Sortable') : null;
    return {
      'aria-sort': rank ? null : direction,
      'aria-description': rank > 0 ? describeOrder(element.heading, direction) : offer,
      'data-sort': direction ?? (sorts ? 'none' : null),
      'data-rank': direction && steps.length > 1 ? rank + 1 : null,
    };
  }

  /** Takes a column from ascending to descending to unsorted, alone or beside the other sorted columns. */
  cycle(header: Cell, keepOthers: boolean): void {
    const { path, element } = header.column;
    if (!path || !element.sortable) return;
    const grid = this.#grid;
    const sort = this.#shownSteps.filter((step) => keepOthers || step.path === path).map((step) => ({ ...step }));
    const at = sort.findIndex((step) => step.path === path);
    if (at < 0) sort.push({ path, direction: 'ascending' });
    else if (sort[at].direction === 'ascending') sort[at].direction = 'descending';
    else sort.splice(at, 1);
    const direction = sort.find((step) => step.path === path)?.direction;
    grid.base.announce(direction && isChangeSpoken(header.first) ? '' : describeOrder(element.heading, direction));
    grid.sort = sort;
    emit(grid, 'sort-change', { sort });
    // The grid's own order may be as it was while the source's is not, as when the source's first order is cleared.
    grid.base.data.source?.remote?.query({ sort: this.steps });
  }

  /** The order that the rows are in. A paged source has the last word, since the page can set its `sort` too. Tracked. */
  get #shownSteps(): readonly Required<SortOrder>[] {
    return this.#grid.base.data.source?.remote?.sort ?? this.steps;
  }
}
