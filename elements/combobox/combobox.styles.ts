import { css } from 'lit';

// What is said of the input is important, because a page's rules for its own inputs reach this one too.
export const comboboxStyles = css`
  :host {
    position: relative;
    display: inline-flex;
    inline-size: 16em;
    max-inline-size: 100%;
    border-color: var(--_edge);
    vertical-align: middle;
  }
  :host(:focus-within) {
    outline: var(--_ring);
    outline-offset: 1px;
  }
  [part~='field'],
  [part~='field'] > div,
  [part~='chip'] {
    display: flex;
    align-items: center;
    min-inline-size: 0;
  }
  [part~='field'] > div {
    flex: 1;
    flex-wrap: wrap;
    gap: 0.25em;
    padding: 0.25em;
  }
  ::slotted(input) {
    all: unset !important;
    flex: 1 3em !important;
    inline-size: 0 !important;
    padding: 0.2em 0.5em !important;
    min-block-size: 24px !important;
    text-overflow: ellipsis !important;
  }
  ::slotted(input)::placeholder {
    color: var(--_muted);
  }
  [part~='chip'] {
    padding-inline-start: 0.5em;
    border: 1px solid transparent;
    border-radius: calc(var(--_radius) * 0.6);
    background: var(--_selected);
  }
  [part~='chip'] span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part~='remove'] {
    flex: 0 0 24px;
    inline-size: 24px;
    padding: 0;
    border: 0;
    background: none;
  }
  [part~='toggle'] {
    padding: 0.7em;
    cursor: default;
  }
  [part~='toggle']::after {
    content: '';
    display: block;
    padding: 0.2em;
    border: solid var(--_muted);
    border-width: 0 2px 2px 0;
    transform: translateY(-0.15em) rotate(45deg);
  }
  :popover-open {
    display: flex;
    flex-direction: column;
    inline-size: var(--_anchor-width);
    max-block-size: min(var(--bw-popup-height, 20em), var(--_room));
    padding: 0;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: inherit;
    box-shadow: 0 4px 16px #0003;
  }
`;

export const comboboxRowStyles = css`
  :where([data-bw-row][data-bw-active]) {
    outline: var(--_ring);
    outline-offset: -2px;
    border-radius: calc(var(--_radius) - 1px);
  }
`;
