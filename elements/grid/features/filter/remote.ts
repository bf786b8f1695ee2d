import { Derived } from '../../../../src/store/derived.js';
import { effect } from '../../../../src/store/effects.js';
import { untracked } from '../../../../src/store/graph.js';
import type { GridContext } from '../../feature.js';
import type { FilterState } from './state.js';

/** Hands the filters and the search to a paged source, for as long as the grid shows it. Returns the stop function. */
export function passQueryToServer<Item>({ items }: GridContext<Item>, state: FilterState<Item>): () => void {
  const source = new Derived(() => items.data.source?.remote);
  return effect(() => {
    const remote = source.value;
    if (!remote || !state.isActive) return;
    remote.query({ grid: { filters: [...state.filters], search: state.search } });
    // Whatever shows the source next must not lack rows for a reason that it cannot show.
    return () => {
      // While the rows count as its viewer, a source that the grid has left would load their pages again.
      if (untracked(() => source.value) !== remote) remote.release(items.rows);
      remote.query({ grid: undefined });
    };
  });
}
