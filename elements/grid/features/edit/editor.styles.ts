import { css } from 'lit';

/**
 * The page's own editor may be taller than a line, so it stays in the flow and makes its row grow. The cell has one
 * track for it and one for a message. The cell's content falls into further tracks, which have no height.
 */
export const editorStyles = css`
  [data-bw-editing]:has(> div[data-bw-editor]) {
    display: grid;
    grid-template: 1fr auto / 100%;
    grid-auto-rows: 0;
    align-content: stretch;
    padding: 0;
  }
  [data-bw-editing]:has(> div[data-bw-editor])::before {
    content: '';
    grid-area: 2 / 1;
  }
  [data-bw-editing] > div[data-bw-editor] ~ [data-bw-error] {
    grid-area: 2 / 1;
    margin: 0;
    padding: var(--_padding);
  }
  [data-bw-editing] > div[data-bw-editor]:not([type='checkbox']) {
    position: static;
    display: flex;
    grid-area: 1 / 1;
    gap: 0.25em;
    align-items: center;
    min-block-size: calc(1lh + 1em);
    max-block-size: none;
    margin: 0;
    padding: 3px;
    text-indent: 0;
  }
  :where(div[data-bw-editor] > :not([type='checkbox'], [type='radio'], label, button)) {
    box-sizing: border-box;
    flex: 1;
    min-inline-size: 0;
    font: inherit;
  }
`;
