import { css } from 'lit';

export const toolbarStyles = css`
  :host {
    display: block;
    flex: auto;
    min-inline-size: 0;
  }
  div {
    padding: 0.25em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
  }
  [part='bar'] {
    display: flex;
    align-items: center;
    gap: 0.25em;
  }
  .wraps {
    flex-wrap: wrap;
  }
  ::slotted(*) {
    flex: none;
  }
  .fits button,
  ::slotted([data-bw-overflow]) {
    display: none !important;
  }
  ::slotted(hr) {
    align-self: stretch;
    margin: 0.25em !important;
    border: 0;
    border-inline-start: 1px solid var(--_border) !important;
    opacity: 1 !important;
  }
  button,
  ::slotted(button) {
    padding: var(--_padding);
    border: 0;
    border-radius: calc(var(--_radius) * 0.6);
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  button:hover,
  ::slotted(button:enabled:hover) {
    background: var(--_hover);
  }
  ::slotted(button[aria-pressed='true']:enabled) {
    background: var(--_selected);
    text-decoration: underline 2px var(--_accent);
    text-underline-offset: 0.4em;
  }
  :focus-visible,
  ::slotted(button:focus-visible) {
    outline: var(--_ring);
    outline-offset: -2px;
  }
  [aria-disabled='true'],
  ::slotted(button:disabled) {
    opacity: 0.55;
    cursor: default;
  }
  [part='more'] {
    margin-inline-start: auto;
  }
  [popover] {
    max-block-size: var(--_room);
    box-shadow: 0 4px 16px #0003;
  }
  [part='menu-item'] {
    display: flex;
    gap: 1.5em;
    justify-content: space-between;
    inline-size: 100%;
    text-align: start;
  }
  [aria-checked='true']::after {
    content: '✓' / '';
  }
`;
