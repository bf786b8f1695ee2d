import { css } from 'lit';
import { headerButton } from '../../view/header-button.styles.js';

/** For the button in a header, which is in the page's own tree. */
export const headerStyles = css`
  /* The buttons would leave a heading too little room. A grid inside this one starts afresh. */
  [data-bw-rows] {
    --_column-width: initial;
  }
  [data-bw-rows][data-has-filters] {
    --_column-width: 9.5em;
  }
  [data-bw-rows][data-has-filters][data-has-menus] {
    --_column-width: 11.5em;
  }
  :where([data-bw-filter]) {
    order: 1;
    ${headerButton}
  }
  :where([data-bw-cell='number'] > [data-bw-filter]) {
    margin-inline: 0 auto;
  }
  :where([data-bw-filter]:hover, [data-bw-filter][aria-expanded='true']) {
    background: var(--_selected);
    color: var(--_accent);
  }
  :where([data-bw-filter]:focus-visible) {
    outline: var(--_ring);
  }
  /* The handle that resizes is wider for a finger, and must not cover the button. */
  @media (pointer: coarse) {
    :where([data-bw-filter]) {
      position: relative;
      z-index: 1;
    }
    :where([data-bw-cell]:has(> [data-bw-filter])) {
      isolation: isolate;
    }
  }
  :where([data-bw-filter])::before {
    content: '';
    inline-size: 12px;
    block-size: 12px;
    background: currentColor;
    clip-path: polygon(0 4%, 100% 4%, 62% 52%, 62% 84%, 38% 100%, 38% 52%);
    forced-color-adjust: none;
  }
  :where([data-bw-filter='active']) {
    background: var(--_accent);
    color: var(--_on-accent);
    forced-color-adjust: none;
  }
`;

export const popupStyles = css`
  :host {
    --_row: max(2em, 24px);
    flex-direction: column;
    gap: 0.5em;
    inline-size: min(17em, 100vw - 8px);
    max-block-size: var(--_room);
    padding: 0.75em;
    overflow: auto;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    outline: none;
    background: var(--_surface);
    box-shadow: 0 4px 16px rgb(0 0 0 / 0.2);
    color: var(--_text);
  }
  :host(:popover-open) {
    display: flex;
  }
  select,
  input:not([type='checkbox']) {
    flex: none;
    inline-size: 100%;
    min-block-size: var(--_row);
    padding: 0.25em 0.5em;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    outline-offset: -1px;
    background: var(--_surface);
    color: inherit;
    font: inherit;
  }
  ::placeholder {
    color: var(--_muted);
    font-style: italic;
    opacity: 1;
  }
  input[aria-invalid] {
    --_ring: 2px solid var(--_danger);
    border-color: var(--_danger);
  }
  .range {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.25em 0.5em;
  }
  /* Its room is kept, since a message that appears during a press would move the button from under it. */
  #message {
    grid-column: 1 / -1;
    min-block-size: 1lh;
    color: var(--_danger);
    font-size: 0.875em;
  }
  .checklist {
    position: relative;
    display: flex;
    flex-direction: column;
    min-block-size: calc(4 * var(--_row));
  }
  .boxes {
    display: contents;
  }
  .boxes > .check {
    flex: none;
    margin-block-start: 0.25em;
    border-block-end: 1px solid var(--_border);
  }
  .values {
    max-block-size: calc(7.5 * var(--_row));
    overflow: hidden auto;
    overscroll-behavior: contain;
    outline: none;
  }
  .track {
    position: relative;
    block-size: calc(var(--_count) * var(--_row));
  }
  .row {
    position: absolute;
    inset-block-start: calc(var(--_index) * var(--_row));
    inset-inline: 0;
  }
  .check {
    display: flex;
    gap: 0.5em;
    align-items: center;
    block-size: var(--_row);
    padding-inline: 0.35em;
    cursor: pointer;
  }
  @media (hover: hover) {
    .check:hover {
      background: var(--_hover);
    }
  }
  .check > input {
    flex: none;
    inline-size: 1em;
    block-size: 1em;
    margin: 0;
    font: inherit;
    accent-color: var(--_accent);
  }
  .check > span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .nothing {
    padding: 0.5em 0.35em;
    color: var(--_muted);
  }
  .actions {
    display: flex;
    gap: 0.5em;
    justify-content: space-between;
  }
  .actions > :last-child {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_on-accent);
    forced-color-adjust: none;
  }
  .unseen {
    position: absolute;
    clip-path: inset(50%);
    overflow: hidden;
    inline-size: 1px;
    block-size: 1px;
  }
  @media (pointer: coarse) {
    :host {
      --_row: 2.5em;
    }
  }
`;
