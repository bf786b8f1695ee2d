import { css } from 'lit';

export const listRowStyles = css`
  :where(bw-list > [data-layout='vertical']) {
    display: flow-root;
  }
  :where(bw-list > [data-layout='horizontal']) {
    display: flex;
    inline-size: max-content;
  }
  :where(bw-list > [data-layout='wrap']) {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(var(--bw-item-width, 10em), 100%), 1fr));
  }
  :where(bw-list > * > [data-bw-group]) {
    position: sticky;
    z-index: 1;
    inset-block-start: 0;
    inset-inline-start: 0;
    grid-column: 1 / -1;
    padding: var(--_padding);
    background: var(--_hover);
    color: var(--_muted);
    font-size: 0.85em;
    font-weight: 600;
  }
  :where(bw-list > [data-reorderable] > [data-bw-row]) {
    -webkit-user-select: none;
    user-select: none;
  }
  :where([data-bw-dragging]) {
    opacity: 0.45;
  }
  :where([data-bw-drop]) {
    position: relative;
  }
  :where([data-bw-drop])::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 0 solid var(--_accent);
  }
  :where([data-layout='vertical'] > [data-bw-drop='before'])::after {
    border-block-start-width: 2px;
  }
  :where([data-layout='vertical'] > [data-bw-drop='after'])::after {
    border-block-end-width: 2px;
  }
  :where(:not([data-layout='vertical']) > [data-bw-drop='before'])::after {
    border-inline-start-width: 2px;
  }
  :where(:not([data-layout='vertical']) > [data-bw-drop='after'])::after {
    border-inline-end-width: 2px;
  }
`;
