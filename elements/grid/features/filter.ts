import { Derived } from '../../../src/store/derived.js';
import { translate } from '../../../src/store/settings.js';
import { dateTextReading } from '../../../src/values/date-column.js';
import type { Feature, GridContext, GridFeature } from '../feature.js';
import { supplyDateReader } from '../model/column-contents.js';
import { announceResults } from './filter/announce.js';
import { FilterHeaders } from './filter/headers.js';
import { passQueryToServer } from './filter/remote.js';
import { rulesFor } from './filter/rules.js';
import { FilterState } from './filter/state.js';
import { headerStyles } from './filter/styles.js';

/** Which rows are shown: the `filters` and `search` properties, and the headers that show and change the filters. */
function filter<Item>(grid: GridContext<Item>): GridFeature<Item> {
  supplyDateReader(dateTextReading);
  const state = new FilterState(grid.host);
  const headers = new FilterHeaders(grid, state);
  const rules = new Derived(() => rulesFor(grid, state));

  return {
    styles: headerStyles,
    rules: () => rules.value,
    query: () => state.query,
    emptyText: () => (state.isActive ? translate('noMatches', 'No matches') : undefined),
    describeGrid: () => ({
      'data-has-filters': grid.columns.all.some(({ definition }) => definition.filterable) ? '' : null,
    }),
    paintRow(row) {
      if (row.kind === 'header') for (const cell of row.cells) headers.paint(cell);
    },
    keys: [{ key: 'Alt-ArrowDown', when: (cell) => headers.offersFilter(cell), run: (cell) => headers.open(cell) }],
    start() {
      const stops = [passQueryToServer(grid, state), announceResults(grid, state), () => headers.close()];
      return () => stops.forEach((stop) => stop());
    },
  };
}

export const features: readonly Feature[] = [filter];
