import { css } from 'lit';
import { Derived } from '../../../src/store/derived.js';
import { effect } from '../../../src/store/effects.js';
import { untracked } from '../../../src/store/graph.js';
import type { Feature, GridContext, GridFeature } from '../feature.js';
import { OldRows } from './paging/old-rows.js';

const styles = css`
  :where([data-bw-stale] > [data-bw-row]) {
    opacity: 0.62;
  }
  [data-bw-stale] > [data-bw-row] > [data-editable] {
    box-shadow: none;
    cursor: progress;
  }
  /* The end of a grid that the page scrolls may be far out of view. */
  :where(bw-grid)::part(error) {
    position: sticky;
    z-index: 1;
    inset-block-end: 0;
    border-block-start: 1px solid;
    background: var(--_surface);
  }
`;

/** What a grid over a paged source shows while a new order or filter loads, and when that fails. */
function paging<Item>({ host, items, edits }: GridContext<Item>): GridFeature<Item> {
  const oldRows = new Derived(() => {
    const { source } = items.data;
    return source?.remote && new OldRows(source, source.remote);
  });

  /** An edit to an old row would be overwritten by the reply that is on its way. Tracked. */
  function pauseEdits(): void {
    edits.isPaused = !!oldRows.value?.areShown;
    if (edits.isPaused && edits.editor?.lineKind === 'item') untracked(() => edits.editor!.interrupt());
  }

  /** Other items are read from their start, and no page but the first is asked for. Tracked. */
  function returnToTop(): void {
    if (oldRows.value?.awaitOtherItems) untracked(() => items.viewport!.scrollTo({ top: 0, behavior: 'instant' }));
  }

  /** The button goes when it is pressed, and the focus would fall to the page. */
  function keepFocusOnRetry({ target }: Event): void {
    if ((target as Element).matches('[part~=retry]:focus')) host.focus({ preventScroll: true });
  }

  return {
    styles,
    stage: (input) => (input === items.data.source && oldRows.value?.source) || input,
    describeGrid: () => ({ 'data-bw-stale': oldRows.value?.areShown ? '' : null }),
    start(signal) {
      host.renderRoot.addEventListener('click', keepFocusOnRetry, { signal, capture: true });
      const stops = [effect(pauseEdits), effect(returnToTop)];
      return () => stops.forEach((stop) => stop());
    },
  };
}

export const features: readonly Feature[] = [paging];
