import { css } from 'lit';

export const canvasStyles = css`
  :host {
    block-size: 24em;
  }
  [part~='viewport'] {
    overflow: clip;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }
  .plane,
  .plane > :not(slot),
  ::slotted([slot='under']),
  ::slotted([slot='over']) {
    position: absolute;
    top: 0;
    left: 0;
    max-inline-size: none;
    overflow: visible;
    transform-origin: 0 0;
  }
  svg,
  [part~='band'],
  .frame,
  ::slotted([slot='under']),
  ::slotted([slot='over']) {
    pointer-events: none;
  }
  svg {
    color: var(--_edge);
  }
  [part~='link'] {
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    marker-end: url(#head);
  }
  [part~='band'] {
    border: 1px solid var(--_accent);
    background: color-mix(in srgb, var(--_accent) 12%, transparent);
  }
  [part~='handle'] {
    position: absolute;
    inline-size: 24px;
    block-size: 24px;
    margin: -12px;
    border: 7px solid transparent;
    border-radius: 50%;
    background: var(--_accent) padding-box;
    forced-color-adjust: none;
    pointer-events: auto;
  }
`;

export const canvasRowStyles = css`
  :where(bw-canvas > [data-bw-rows] > [data-bw-row]) {
    position: absolute;
    top: 0;
    left: 0;
    inline-size: max-content;
    min-block-size: 0;
    padding: 0;
    border-radius: var(--_radius);
    outline-offset: 2px;
  }
  :where(bw-canvas > [data-bw-rows] > [data-bw-row][aria-selected]) {
    background: none;
  }
  :where(bw-canvas > [data-movable] > [data-bw-row]:not([aria-disabled])) {
    cursor: move;
  }
  :where(bw-canvas > [data-bw-rows] > [aria-selected='true']) {
    outline: 2px solid var(--_accent);
    color: inherit;
  }
  :where(bw-canvas > [data-bw-rows] > :focus-visible) {
    outline: 3px dashed var(--_accent);
  }
  :where(bw-canvas > [data-bw-rows] > * > svg) {
    display: block;
    inline-size: 100%;
    block-size: 100%;
    overflow: visible;
  }
  [data-bw-moving] {
    will-change: transform;
  }
`;
