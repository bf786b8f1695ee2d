import type { ResetProperty } from './page-cascade.js';

// The build minifies literals with this tag.
const css = String.raw;

/**
 * Any rule of the page beats a shadow root's `:host` and `::slotted`, even `* { border: 0 }`. These go beside such a
 * rule and take it back. They have no specificity, so the page's rules for the same elements still win.
 */
export function undoReset(properties: ResetProperty[]): string {
  const borders = css`
    :where(bw-canvas, bw-combobox, bw-gallery, bw-grid, bw-list, bw-tabs, bw-tree) {
      border: revert-layer;
    }
  `;
  const padding = css`
    :where(bw-toolbar > button) {
      padding: revert-layer;
    }
  `;
  const clearsBorders = properties.some((property) => property.startsWith('border'));
  return (clearsBorders ? borders : '') + (properties.includes('padding-top') ? padding : '');
}

/**
 * Takes back what Tailwind's preflight says of single tags, where it would hide a state or a part of an element.
 * These rules need specificity, so they go only in a layer that has a reset, where later layers still beat them.
 */
export const undoLayeredReset = (): string => css`
  :where(bw-toolbar) > button:where(:hover, :focus-visible, [aria-pressed='true']) {
    border-radius: revert-layer;
    background-color: revert-layer;
  }
  :where(bw-toolbar) > button:where(:disabled) {
    opacity: revert-layer;
  }
  :where(bw-toolbar) > hr {
    height: revert-layer;
    border-top-width: revert-layer;
  }
  :where(bw-canvas) > :is(img, video) {
    max-width: revert-layer;
  }
  :where(.bw-confirm) > h2 {
    font-size: revert-layer;
    font-weight: revert-layer;
  }
  :where([data-bw-row], [data-bw-cell], [data-bw-cell='select'] > *, .bw-dialog footer *):-moz-focusring,
  :where(bw-checkbox, bw-slider, bw-switch, bw-toolbar > button):-moz-focusring {
    outline: revert-layer;
  }
`;
