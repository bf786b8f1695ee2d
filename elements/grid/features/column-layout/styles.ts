import { css } from 'lit';
import { headerButton } from '../../view/header-button.styles.js';

export const columnLayoutStyles = css`
  /* A finger that moves across a header drags it. */
  [data-bw-header] > [data-movable] {
    touch-action: pan-y pinch-zoom;
  }
  [data-bw-header] > [data-bw-dragged] {
    cursor: grabbing;
  }
  :where([data-bw-header] > [data-bw-dragged]) {
    background: var(--_selected);
  }
  :where([data-bw-header] > [data-bw-drop])::before {
    content: '';
    position: absolute;
    inset-block: 0;
    inset-inline-start: 0;
    inline-size: 3px;
    background: var(--_accent);
    forced-color-adjust: none;
  }
  :where([data-bw-header] > [data-bw-drop='after'])::before {
    inset-inline: auto 0;
  }
  [data-bw-cell][data-bw-measured] {
    inline-size: max-content;
  }
  :where([data-bw-drag-label], [data-bw-column-menu]) {
    box-sizing: border-box;
    inline-size: max-content;
    max-inline-size: min(22em, 100vw);
    margin: 0;
    border: 1px solid;
    border-color: var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
    box-shadow: 0 4px 16px #0003;
    -webkit-user-select: none;
    user-select: none;
  }
  /* It stays clear of the finger and of the marker. */
  :where([data-bw-drag-label]) {
    padding: 0.25em 0.75em;
    font-weight: 600;
    translate: -50% 1.5em;
    pointer-events: none;
  }
  /* The button would leave a heading too little room. */
  [data-bw-rows] {
    --_column-width: initial;
  }
  [data-bw-rows][data-has-menus] {
    --_column-width: 10em;
  }
  :where([data-bw-menu-button]) {
    order: 2;
    ${headerButton}
  }
  :where([data-bw-cell='number'] > [data-bw-menu-button]) {
    margin-inline: 0 auto;
  }
  /* The filter's button has taken the spare room. */
  :where([data-bw-cell] > [data-bw-filter] ~ [data-bw-menu-button]) {
    margin-inline: -0.4em 0;
  }
  :where([data-bw-cell='number'] > [data-bw-filter] ~ [data-bw-menu-button]) {
    margin-inline: 0 -0.4em;
  }
  /* The handle that resizes is wider for a finger, and must not cover the button. */
  @media (pointer: coarse) {
    :where([data-bw-cell]:not([data-bw-cell='number']) > [data-bw-menu-button]) {
      margin-inline-end: 12px;
    }
  }
  :where([data-bw-menu-button])::before {
    content: '';
    inline-size: 3px;
    block-size: 3px;
    border-radius: 50%;
    background: currentColor;
    box-shadow:
      0 -5px,
      0 5px;
    forced-color-adjust: none;
  }
  :where([data-bw-menu-button]:hover, [data-bw-menu-button][aria-expanded='true']) {
    background: var(--_selected);
    color: var(--_text);
  }
  :where([data-bw-menu-button]:focus-visible, [data-bw-column-menu] > :focus-visible) {
    outline: var(--_ring);
    outline-offset: -2px;
  }
  :where([data-bw-column-menu]) {
    max-block-size: var(--_room);
    padding: 0.25em;
    overscroll-behavior: contain;
  }
  :where([data-bw-column-menu] > [tabindex]) {
    display: flex;
    gap: 1.5em;
    justify-content: space-between;
    padding: var(--_padding);
    border-radius: calc(var(--_radius) * 0.6);
    overflow-wrap: anywhere;
    cursor: default;
  }
  :where([data-bw-column-menu] > :focus) {
    background: var(--_hover);
  }
  :where([data-bw-column-menu] > [aria-checked='true'])::after {
    content: '✓' / '';
    color: var(--_accent);
  }
  :where([data-bw-column-menu] > [aria-disabled]) {
    opacity: 0.55;
  }
  :where([data-bw-column-menu] > [role='separator']) {
    margin-block: 0.25em;
    border-block-start: 1px solid;
    border-block-start-color: var(--_border);
  }
`;
