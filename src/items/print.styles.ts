import { css } from 'lit';

/** Paper does not scroll, so a list, tree or grid that has all its rows grows to show them, whatever its height. */
export const printStyles = css`
  @media print {
    :host([virtualize='off']:not(bw-canvas, bw-combobox, bw-gallery, bw-tabs)) {
      flex-shrink: 0 !important;
      block-size: auto !important;
      max-block-size: none !important;
      overflow: visible !important;
    }
    :host([virtualize='off']:not(bw-canvas, bw-combobox, bw-gallery, bw-tabs)) [part~='viewport'] {
      block-size: auto !important;
      max-block-size: none !important;
      overflow: visible !important;
    }
  }
`;

export const printRowStyles = css`
  @media print {
    :where([virtualize='off'] > * > [data-bw-row]) {
      break-inside: avoid;
    }
  }
`;
