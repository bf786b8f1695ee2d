import { css } from 'lit';

/** The frame: header, scrolling viewport, status and footer. */
export const itemsStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-inline-size: 0;
    min-block-size: 0;
    overflow: clip;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
  }
  :host([aria-invalid='true']) {
    border-color: var(--_danger);
  }
  [part~='viewport'] {
    position: relative;
    flex: auto;
    min-block-size: 0;
    overflow: auto;
    overflow-anchor: none;
    outline: none;
  }
  .fits {
    overflow: visible;
  }
  [part~='status'],
  [part~='error'] {
    padding: var(--_padding);
    color: var(--_muted);
  }
  [part~='error'] {
    display: flex;
    gap: 1em;
    align-items: center;
    justify-content: space-between;
    color: var(--_danger);
  }
  .unseen {
    position: absolute;
    clip-path: inset(50%);
    overflow: hidden;
    inline-size: 1px;
    block-size: 1px;
  }
`;

/** For the rows, which are in the page's own tree. With no specificity, so that any rule of the page wins. */
export const rowStyles = css`
  :where([data-bw-rows], [data-bw-row]) {
    box-sizing: border-box;
  }
  :where([data-bw-row]) {
    min-block-size: 24px;
    padding: var(--_padding);
    outline: none;
  }
  :where([data-bw-row][aria-selected]) {
    cursor: default;
  }
  @media (hover: hover) {
    :where([data-bw-row][aria-selected='false']:not([aria-disabled]):hover) {
      background: var(--_hover);
    }
  }
  :where([data-bw-row][aria-selected='true']) {
    background: var(--_selected);
  }
  :where([data-bw-row]:focus-visible) {
    outline: var(--_ring);
    outline-offset: -2px;
    border-radius: calc(var(--_radius) - 1px);
  }
  :where([data-bw-row][aria-disabled]) {
    opacity: 0.55;
  }
  :where([data-bw-loading]) {
    color: var(--_muted);
  }
  [data-bw-parked] {
    position: absolute !important;
    opacity: 0 !important;
    pointer-events: none;
  }
  @media (forced-colors: active) {
    :where([data-bw-row][aria-selected='true']) {
      --_muted: HighlightText;
      --_ring: 2px dotted HighlightText;
      forced-color-adjust: none;
      background: Highlight;
      color: HighlightText;
    }
    [data-bw-row][aria-selected='true'] * {
      color: inherit !important;
    }
  }
`;
