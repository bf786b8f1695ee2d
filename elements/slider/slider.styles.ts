import { css } from 'lit';

export const sliderStyles = css`
  :host {
    display: flow-root;
    min-inline-size: 8em;
    cursor: pointer;
    outline: none;
    touch-action: pan-y;
    -webkit-user-select: none;
    user-select: none;
  }
  div {
    position: relative;
    border-radius: 1em;
  }
  [aria-hidden] {
    padding-block: 0.625em calc(0.625em + max(24px, 1.5em));
  }
  [part='track'],
  [part='fill'] {
    block-size: 0.25em;
    background: var(--_edge);
    forced-color-adjust: none;
  }
  [part='fill'] {
    inline-size: var(--_at);
    background: var(--_accent);
  }
  /* Centred in a wide box around its place, which holds in either direction. */
  [data-step] {
    position: absolute;
    inset-inline: calc(var(--_at) - 50em) calc(100% - var(--_at) - 50em);
    margin-inline: auto;
  }
  [part~='thumb'] {
    inset-block-start: -0.5em;
    inline-size: 1.25em;
    block-size: 1.25em;
    border: 2px solid var(--_surface);
    background: var(--_accent);
  }
  [part~='unlisted'] {
    border-color: var(--_edge);
    background: var(--_surface);
  }
  :host(:hover) [part~='thumb'] {
    box-shadow: 0 0 0 3px var(--_selected);
  }
  :host(:focus-visible) [part~='thumb'] {
    outline: var(--_ring);
  }
  span {
    inset-block-end: 0;
    inline-size: max-content;
    min-inline-size: 24px;
    font-size: 0.875em;
    line-height: max(24px, 1.5em);
    text-align: center;
  }
  [part~='current'] {
    font-weight: 600;
  }
  .thinned {
    visibility: hidden;
  }
`;
