import { css } from 'lit';
import { twistyStyles } from '../../view/twisty.js';

export const outlineStyles = css`
  ${twistyStyles}
  :where([data-bw-detail]) {
    background: color-mix(in srgb, var(--_hover) 50%, var(--_surface));
  }
  /* It is as wide as the view, and stays there while the columns scroll. */
  :where([data-bw-detail] > [data-bw-cell]) {
    position: sticky;
    inset-inline-start: 0;
    grid-column: 1 / -1;
    min-inline-size: 0;
    max-inline-size: var(--_view-width, none);
    padding: 0.75em;
    /* It starts under its row's text, as far as that leaves it room. */
    padding-inline-start: calc(0.75em + 18px + min(var(--_level, 0), 4) * var(--bw-indent, 1.25em));
    overflow-wrap: break-word;
    white-space: normal;
  }
  /* Frozen columns do not lie over it, so it needs no room for them when it is scrolled to. */
  [data-bw-detail] > [data-bw-cell] {
    scroll-margin-inline-start: 0;
  }
  :where(bw-grid > * > [data-bw-failure])::after {
    content: attr(data-bw-failure);
    grid-column: 1 / -1;
    padding: var(--_padding);
    color: var(--_danger);
    font-size: 0.85em;
    cursor: pointer;
  }
  :where([data-bw-row][aria-busy] > * > [data-bw-twisty])::before {
    inline-size: 0.6em;
    block-size: 0.6em;
    border: 2px dotted var(--_accent);
    border-radius: 50%;
    animation: bw-spin calc(var(--_duration) * 12) linear infinite;
  }
  @keyframes bw-spin {
    to {
      transform: rotate(1turn);
    }
  }
`;
