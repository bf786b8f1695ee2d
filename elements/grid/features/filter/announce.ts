import { effect } from '../../../../src/store/effects.js';
import { untracked } from '../../../../src/store/graph.js';
import { translate } from '../../../../src/store/settings.js';
import type { GridContext } from '../../feature.js';
import type { FilterState } from './state.js';

/** Undefined while that is not known. Tracked. */
function countMatches<Item>({ items, stages }: GridContext<Item>): number | undefined {
  const remote = items.data.source?.remote;
  if (remote) return remote.hasReplied ? (remote.total ?? (items.data.shown.length ? undefined : 0)) : undefined;
  if (stages.isWaiting || !items.data.isComplete) return undefined;
  try {
    return stages.ruled?.items().length;
  } catch {
    // The grid reports a source that throws when it reads the rows.
    return undefined;
  }
}

/** Says how many rows match after each change of the filters or the search. A feed says nothing. Returns the stop function. */
export function announceResults<Item>(grid: GridContext<Item>, state: FilterState<Item>): () => void {
  const query = (): string => JSON.stringify([state.filters, state.search]);
  // The filters that a grid starts with are no news. A grid with rows on show has taken this feature up for a change.
  const isChange = untracked(() => state.isActive && grid.items.rows.inFlow.length > 0);
  let announced = isChange ? undefined : untracked(query);
  return effect(() => {
    const current = query();
    const count = current === announced ? undefined : countMatches(grid);
    if (count === undefined) return;
    announced = current;
    const text = count ? translate('matches', 'Matches: {count}', { count }) : translate('noMatches', 'No matches');
    grid.items.announcer.sayAgain(text);
  });
}
