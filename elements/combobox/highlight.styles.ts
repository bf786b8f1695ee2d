import { css } from 'lit';

// The highlighted option is `aria-selected` for screen readers, but must not look as if it were chosen.
export const highlightStyles = css`
  :where([data-bw-row][data-bw-active]:not([data-bw-chosen])) {
    background: none;
  }
  @media (hover: hover) {
    :where([data-bw-row][data-bw-active]:not([data-bw-chosen]):hover) {
      background: var(--_hover);
    }
  }
  @media (forced-colors: active) {
    :where([data-bw-row][data-bw-active]:not([data-bw-chosen])) {
      --_muted: inherit;
      --_ring: inherit;
      forced-color-adjust: auto;
      color: inherit;
    }
  }
`;
