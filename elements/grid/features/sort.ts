import { setAttributes } from '../../../src/base/attributes.js';
import { hasCommandKey } from '../../../src/base/key-map.js';
import { Derived } from '../../../src/store/derived.js';
import { effect } from '../../../src/store/effects.js';
import { translate } from '../../../src/store/settings.js';
import type { GridContext, GridFeature } from '../feature.js';
import type { Column } from '../model/column.js';
import type { SortRule } from '../model/stages.js';
import { changeOrder, describeOrder, readOrder, type Step } from '../sort-order.js';
import type { Cell } from '../view/cell.js';

/** A header cell's attributes. ARIA wants `aria-sort` on one header at a time, so the others have a description. */
function describeHeader(column: Column, steps: readonly Step[]): Record<string, unknown> {
  const rank = steps.findIndex((step) => step.path === column.path);
  const direction: Step['direction'] | undefined = steps[rank]?.direction;
  const offer = column.sortable ? translate('sortable', 'Sortable') : null;
  return {
    'aria-sort': rank === 0 ? direction : null,
    'aria-description': rank > 0 ? describeOrder(column.heading, direction) : offer,
    'data-sort': direction ?? (column.sortable ? 'none' : null),
    'data-rank': direction && steps.length > 1 ? rank + 1 : null,
  };
}

/** Takes a path from ascending to descending to unsorted, alone or beside the other sorted paths. */
function nextOrder(steps: readonly Step[], path: string, keepOthers: boolean): Step[] {
  const order = steps.filter((step) => keepOthers || step.path === path).map((step) => ({ ...step }));
  const at = order.findIndex((step) => step.path === path);
  if (at < 0) order.push({ path, direction: 'ascending' });
  else if (order[at].direction === 'ascending') order[at].direction = 'descending';
  else order.splice(at, 1);
  return order;
}

/**
 * Whether a screen reader says a header's new order by itself, so that announcing it would say it twice. It does for the
 * header that has the focus, but VoiceOver and TalkBack cannot be relied on for that.
 */
const isChangeSpoken = (header: Element): boolean =>
  header.matches(':focus') && !/Mac OS X|Android/.test(navigator.userAgent);

/** The order of the rows: the `sort` property, and the headers that show and change it. */
export function sort<Item>(grid: GridContext<Item>): GridFeature<Item> {
  const { host, items, columns } = grid;

  /** As text, so that an equal order, such as a two-way binding hands back, does not sort again. */
  const orderText = new Derived(() => JSON.stringify(readOrder(host)));
  const ownSteps = (): Step[] => JSON.parse(orderText.value) as Step[];
  /** The order that the rows are in. A paged source has the last word, since the page can set its `sort` too. */
  const shownSteps = (): readonly Step[] => items.data.source?.remote?.sort ?? ownSteps();

  /** As text, so that a change to the columns which leaves the declared kinds alone does not sort again. */
  const rulesText = new Derived(() =>
    JSON.stringify(ownSteps().map((step) => ({ ...step, kind: columns.declaredKindAt(step.path) ?? null }))),
  );

  function cycle({ column, element }: Cell<Item>, event: KeyboardEvent | MouseEvent): void {
    const order = nextOrder(shownSteps(), column.path!, event.shiftKey || hasCommandKey(event));
    const direction = order.find((step) => step.path === column.path)?.direction;
    items.announce(direction && isChangeSpoken(element) ? '' : describeOrder(column.heading, direction));
    changeOrder(grid, order);
  }

  const isSortableHeader = ({ row, column }: Cell<Item>): boolean => row.kind === 'header' && column.sortable;

  return {
    rules() {
      const rules = JSON.parse(rulesText.value) as SortRule[];
      return rules.length ? { sort: rules } : undefined;
    },
    paintRow({ kind, cells }) {
      if (kind !== 'header') return;
      const steps = shownSteps();
      for (const { element, column } of cells) setAttributes(element, describeHeader(column, steps));
    },
    keys: [{ key: ['Any-Enter', 'Any-Space'], when: isSortableHeader, run: cycle }],
    pointer: {
      click(cell, event) {
        if (isSortableHeader(cell)) cycle(cell, event);
      },
    },
    /** Passes the order to a paged source, which keeps its own until the grid has one. */
    start() {
      let hasSorted = false;
      return effect(() => {
        const steps = ownSteps();
        hasSorted ||= steps.length > 0;
        if (hasSorted) items.data.source?.remote?.query({ sort: steps });
      });
    },
  };
}
