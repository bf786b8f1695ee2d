import { localeOf } from '../../../../src/binding/locale.js';
import { toReader } from '../../../../src/items/model/accessor.js';
import { observable } from '../../../../src/store/observable.js';
import type { GridContext } from '../../feature.js';
import type { Rules } from '../../model/stages.js';
import { testFor } from './conditions.js';
import { searchFor, shownTextTest, textTest } from './shown-text.js';
import type { FilterState } from './state.js';
import type { ValueTest } from './values.js';

interface PathTest {
  path: string;
  test: ValueTest;
}

/** A test for each shown column that has text to search. None if there is nothing to look for. Tracked. */
function searchTests<Item>({ host, items, columns }: GridContext<Item>, text: string): PathTest[] | undefined {
  const search = searchFor(text, localeOf(host));
  if (!search) return undefined;
  return columns.all.flatMap((column): PathTest[] => {
    if (column.path) return [{ path: column.path, test: shownTextTest(column, search) }];
    if (!column.definition.isAutomatic) return [];
    // The one column of items that have no fields shows their labels.
    const labelOf = items.data.labelReader;
    const isFoundIn = textTest(search);
    return [{ path: '$item', test: (item) => isFoundIn(labelOf(observable(item) as Item)) }];
  });
}

function passesAny(tests: readonly PathTest[]): (item: unknown) => boolean {
  const readers = tests.map(({ path }) => toReader(path));
  return (item) => {
    for (let at = 0; at < tests.length; at++) if (tests[at].test(readers[at](item))) return true;
    return false;
  };
}

/** What the filters and the search ask of the view. Tracked. */
export function rulesFor<Item>(grid: GridContext<Item>, state: FilterState<Item>): Rules<Item> | undefined {
  const conditions = state.filters.map((filter): PathTest[] => [
    { path: filter.path, test: testFor(filter, grid.columns.forPath(filter.path), (message) => state.report(message)) },
  ]);
  // The search comes last, since it costs the most.
  const search = state.search && searchTests(grid, state.search);
  if (search) conditions.push(search);
  if (!conditions.length) return undefined;
  const checks = conditions.map(passesAny);
  return { conditions, filter: checks.length === 1 ? checks[0] : (item) => checks.every((passes) => passes(item)) };
}
