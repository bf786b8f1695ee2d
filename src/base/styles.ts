import { css } from 'lit';

/**
 * The look that all elements share. Each public `--bw-*` token is read once, here, into a private one with its default,
 * which the rows in the light DOM inherit too. Colours derive from the system's, and so follow `color-scheme`.
 */
export const baseStyles = css`
  :host {
    --_accent: var(--bw-accent, light-dark(#2456d6, #8fb0ff));
    --_on-accent: var(--bw-on-accent, light-dark(#fff, #0b1530));
    --_surface: var(--bw-surface, light-dark(#fff, #1c1e24));
    --_text: var(--bw-text, light-dark(#1b1d23, #eceef3));
    --_muted: var(--bw-muted, color-mix(in srgb, var(--_text) 70%, var(--_surface)));
    --_border: var(--bw-border, color-mix(in srgb, var(--_text) 20%, var(--_surface)));
    --_edge: var(--bw-control-border, color-mix(in srgb, var(--_text) 52%, var(--_surface)));
    --_hover: var(--bw-hover, color-mix(in srgb, var(--_text) 6%, var(--_surface)));
    --_selected: var(--bw-selected, color-mix(in srgb, var(--_accent) 15%, var(--_surface)));
    --_danger: var(--bw-danger, light-dark(#b3261e, #ffa39b));
    --_radius: var(--bw-radius, 0.5em);
    --_padding: var(--bw-padding, 0.5em 0.75em);
    --_ring: var(--bw-focus-ring, 2px solid var(--_accent));
    --_duration: 0.15s;
    box-sizing: border-box;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :host(:disabled) {
    opacity: 0.55;
    pointer-events: none;
  }
  :host([aria-invalid='true']) {
    --_edge: var(--_danger);
  }
  * {
    box-sizing: border-box;
  }
  :focus-visible {
    outline: var(--_ring);
    outline-offset: 2px;
  }
  button {
    min-block-size: 24px;
    padding: 0.25em 0.75em;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
    font: inherit;
    cursor: pointer;
  }
  @media (prefers-reduced-motion: reduce) {
    :host {
      --_duration: 0s;
    }
  }
  @media (forced-colors: active) {
    :host {
      --_accent: Highlight;
      --_on-accent: HighlightText;
      --_surface: Canvas;
      --_text: CanvasText;
      --_muted: CanvasText;
      --_edge: CanvasText;
      --_border: CanvasText;
    }
  }
`;
