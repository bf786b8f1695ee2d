// The order of the rows, for the features that let the user change it.
import { reportOnce } from '../../src/base/report-once.js';
import { toSortOrder } from '../../src/collection/sort-order.js';
import type { SortOrder } from '../../src/collection/source.js';
import { translate } from '../../src/store/settings.js';
import type { GridContext, GridHost } from './feature.js';
import { changeState, readState } from './state.js';

export type Step = Required<SortOrder>;

export function describeOrder(column: string, direction: Step['direction'] | undefined): string {
  if (direction === 'ascending') return translate('sortedAscending', 'Sorted by {column}, ascending', { column });
  if (direction === 'descending') return translate('sortedDescending', 'Sorted by {column}, descending', { column });
  return translate('unsorted', 'Not sorted by {column}', { column });
}

/** The `sort` property, checked. Tracked. */
export function readOrder<Item>(host: GridHost<Item>): Step[] {
  try {
    return toSortOrder(readState(host, 'sort') || null);
  } catch (error) {
    reportOnce(host, error);
    return [];
  }
}

export function changeOrder<Item>({ host, items }: GridContext<Item>, order: Step[]): void {
  changeState(host, 'sort', order);
  // The grid's own order may be as it was while the source's is not, as when the source's first order is cleared.
  items.data.source?.remote?.query({ sort: readOrder(host) });
}
