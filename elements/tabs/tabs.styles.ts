import { css } from 'lit';

export const tabsStyles = css`
  [part~='bar'] {
    display: flex;
    flex: none;
    align-items: center;
    border-block-end: 1px solid var(--_border);
  }
  [part~='viewport'] {
    scrollbar-width: thin;
  }
  ::slotted([hidden]) {
    display: none !important;
  }
`;

export const tabsRowStyles = css`
  :where(bw-tabs > [role='tablist']) {
    display: flex;
    inline-size: max-content;
  }
  :where(bw-tabs > * > [role='tab']) {
    display: flex;
    gap: 0.25em;
    align-items: center;
    border: solid var(--_surface);
    border-width: 0 0 2px;
    -webkit-user-select: none;
    user-select: none;
  }
  :where(bw-tabs > * > [aria-selected='true']) {
    border-color: var(--_accent);
  }
  :where(bw-tabs > * > [data-bw-drop='before']) {
    border-inline-start: 2px solid;
    border-inline-start-color: var(--_accent);
  }
  :where(bw-tabs > * > [data-bw-drop='after']) {
    border-inline-end: 2px solid;
    border-inline-end-color: var(--_accent);
  }
  :where([data-bw-close]) {
    inline-size: 24px;
    margin-inline-end: -0.4em;
    border-radius: 50%;
    line-height: 24px;
    text-align: center;
  }
  :where([data-bw-close]:hover) {
    background: var(--_border);
  }
  [data-bw-close]::before {
    content: '×';
  }
  [data-bw-rows='panels'] {
    display: contents;
  }
  :where(bw-tabs > [data-tab], [data-bw-rows='panels'] > *) {
    flex: auto;
    overflow: auto;
    padding: 1em;
    outline-offset: -2px;
  }
  [data-bw-rows='panels'] > [hidden] {
    display: none !important;
  }
`;
