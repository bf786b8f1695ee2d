import { css } from 'lit';
import { twistyStyles } from '../../view/twisty.js';

export const groupStyles = css`
  ${twistyStyles}
  :where(bw-grid > * > [data-bw-group]) {
    background: color-mix(in srgb, var(--_hover) 60%, var(--_surface));
    font-weight: 600;
    cursor: pointer;
  }
  :where([data-bw-totals]) {
    background: var(--_hover);
    font-weight: 600;
  }
  :where(bw-grid > * > [data-bw-sticky-end]) {
    border-block-start: 1px solid;
    border-block-start-color: var(--_border);
  }
  :where([data-bw-group] > [data-bw-first]) {
    display: flex;
    align-items: center;
    text-align: start;
  }
  :where([data-bw-group] > [data-bw-first] > *) {
    flex: none;
  }
  :where([data-bw-group-label]) {
    flex: 1 1 auto;
    overflow: clip;
    min-inline-size: 0;
    text-overflow: ellipsis;
  }
  /* As in a spreadsheet, a label runs on over empty cells, and the next total covers it. */
  :where([data-bw-group] > [data-bw-first]:not([data-bw-total], [data-frozen], :last-of-type)) {
    overflow: visible;
  }
  :where([data-bw-group] > :not([data-bw-total], [data-frozen], :last-of-type) > [data-bw-group-label]) {
    flex: none;
  }
  :where([data-bw-group] > [data-bw-total]:not([data-frozen])) {
    isolation: isolate;
    background: inherit;
  }
  /* A sum needs no name, but another total could be taken for one. */
  :where([data-bw-totals] > [data-bw-total-name])::before {
    content: attr(data-bw-total-name) / '';
    display: inline-block;
    margin-inline-end: 0.5em;
    color: var(--_muted);
    font-size: 0.85em;
    font-weight: normal;
  }
  :where([data-bw-grouped] > [data-bw-first]:not([data-bw-cell='number'], :has(> [data-bw-twisty])))::before {
    content: '';
    display: inline-block;
    inline-size: calc((var(--_depth) - 1) * var(--bw-indent, 1.25em) + 18px);
  }
`;
