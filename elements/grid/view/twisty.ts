// The arrow at the start of a row that opens: a group's, a branch's, or one with a detail.
import { css } from 'lit';
import { createElement } from '../../../src/base/attributes.js';
import type { Columns } from '../model/columns.js';
import type { CellRow } from './cell-row.js';
import type { Cell } from './cell.js';

export const twistyStyles = css`
  :where([data-bw-twisty]) {
    display: inline-grid;
    place-content: center;
    inline-size: 24px;
    block-size: 24px;
    margin-block: -0.5em;
    margin-inline-start: calc(var(--_level, 0) * var(--bw-indent, 1.25em) - 6px);
    vertical-align: middle;
  }
  :where([data-bw-twisty]:not([data-bw-twisty=''])) {
    cursor: pointer;
  }
  :where([data-bw-twisty]:not([data-bw-twisty='']))::before {
    content: '';
    inline-size: 0.4em;
    block-size: 0.4em;
    border-block-end: 2px solid;
    border-inline-end: 2px solid;
    color: var(--_muted);
    rotate: -45deg;
  }
  :where([data-bw-twisty='open'], [data-bw-twisty='closed']:dir(rtl)):where([data-bw-twisty])::before {
    rotate: 45deg;
  }
  :where([data-bw-twisty='open']:dir(rtl))::before {
    rotate: -45deg;
  }
  /* The arrow and the indent belong at the start, also in a column of numbers. */
  :where([data-bw-cell='number'] > [data-bw-twisty]) {
    float: inline-start;
    margin-block: 0;
    block-size: 1lh;
  }
`;

export const isTwisty = (target: EventTarget | null): boolean =>
  !!(target as Element | null)?.hasAttribute?.('data-bw-twisty');

/** Whether a cell is in the first column that shows data, where a row's arrow is. Tracked. */
export const isInFirstColumn = <Item>({ column }: Cell<Item>, columns: Columns): boolean =>
  column.id === columns.first?.id;

export interface TwistyState {
  /** From 0. */
  level: number;
  /** Undefined for a row that is only set in. */
  isOpen: boolean | undefined;
}

/** Keeps the arrow in a row's first cell, or with no state takes it away. Tracked. */
export function paintTwisty<Item>(row: CellRow<Item>, columns: Columns, state: TwistyState | undefined): void {
  for (const cell of row.cells) {
    if (!state || !isInFirstColumn(cell, columns)) {
      cell.showLead(undefined);
      continue;
    }
    const twisty = (cell.lead as HTMLElement | undefined) ?? createElement('span', { 'aria-hidden': true });
    const look = state.isOpen ? 'open' : 'closed';
    twisty.setAttribute('data-bw-twisty', state.isOpen === undefined ? '' : look);
    twisty.style.setProperty('--_level', String(state.level));
    cell.showLead(twisty);
  }
}
