import { css } from 'lit';

export const rangeStyles = css`
  :where([data-bw-ranges] > :not([data-bw-detail]) > [data-bw-cell]:not([data-bw-editing])) {
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }
  :where([data-bw-range]:not([data-frozen])) {
    position: relative;
    scroll-margin-inline-start: var(--_held, var(--_frozen));
  }
  /* An image, so that it lies over the background of the row and of a frozen cell. */
  [data-bw-range]:where(:not([data-bw-range~='only'])),
  [data-bw-fill] {
    --_tint: color-mix(in srgb, var(--_accent) 14%, transparent);
    background-image: linear-gradient(var(--_tint), var(--_tint));
  }
  :where([data-bw-range]:not([data-bw-editing]))::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 0 solid var(--_accent);
    pointer-events: none;
  }
  :where([data-bw-range][aria-invalid])::after {
    border-color: var(--_danger);
  }
  :where([data-bw-range~='top'])::after {
    border-block-start-width: 1px;
  }
  :where([data-bw-range~='bottom'])::after {
    border-block-end-width: 1px;
  }
  :where([data-bw-range~='start'])::after {
    border-inline-start-width: 1px;
  }
  :where([data-bw-range~='end'])::after {
    border-inline-end-width: 1px;
  }
  :where([data-bw-fill], [data-bw-cut]:not(:focus-visible)) {
    outline: 1px dashed var(--_accent);
    outline-offset: -1px;
  }
  :where([data-bw-cut]) {
    font-style: italic;
  }
  /* The border is transparent, and makes the target larger than the square. */
  :where([data-bw-fill-handle]) {
    position: absolute;
    inset-block-end: 0;
    inset-inline-end: 0;
    box-sizing: content-box;
    inline-size: 7px;
    block-size: 7px;
    border: 0 solid transparent;
    border-block-start-width: 4px;
    border-inline-start-width: 4px;
    background: var(--_accent) padding-box;
    cursor: crosshair;
    touch-action: none;
    forced-color-adjust: none;
  }
  :where([data-bw-editing] > [data-bw-fill-handle]) {
    display: none;
  }
  @media (pointer: coarse) {
    :where([data-bw-fill-handle]) {
      inline-size: 10px;
      block-size: 10px;
      border-block-start-width: 14px;
      border-inline-start-width: 14px;
    }
  }
  @media (forced-colors: active) {
    :where([data-bw-range]:not([data-bw-editing]))::after {
      border-width: 2px;
      border-color: Highlight;
    }
  }
  :where([data-bw-range-actions]) {
    padding: 0.25em;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
    box-shadow: 0 2px 8px rgb(0 0 0 / 25%);
  }
  :where([data-bw-range-actions] > button) {
    min-block-size: 44px;
    padding: var(--_padding);
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
  }
`;
