import { reportOnce } from '../../../../src/base/report-once.js';
import { Derived } from '../../../../src/store/derived.js';
import { effect } from '../../../../src/store/effects.js';
import { untracked } from '../../../../src/store/graph.js';
import type { GridContext } from '../../feature.js';
import type { FilterState } from './state.js';

/** Hands the filters and the search to a paged source, for as long as the grid shows it. Returns the stop function. */
export function passQueryToServer<Item>({ host, items }: GridContext<Item>, state: FilterState<Item>): () => void {
  const source = new Derived(() => items.data.source?.remote);
  return effect(() => {
    const remote = source.value;
    if (!remote || !state.isActive) return;
    if (!remote.pageReader) {
      const message =
        'filters and search are ignored, since this paged source is from an older copy of Bindwell. Update that copy.';
      return reportOnce(host, Object.assign(new Error(message), { diagnostic: { code: 'misplaced', message } }));
    }
    remote.query({ grid: state.query });
    // Whatever shows the source next must not lack rows for a reason that it cannot show.
    return () => {
      // While the rows count as its viewer, a source that the grid has left would load their pages again.
      if (untracked(() => source.value) !== remote) remote.release(items.rows);
      remote.query({ grid: undefined });
    };
  });
}
