import { css } from 'lit';

export const toggleStyles = css`
  :host {
    display: inline-flex;
    align-items: center;
    gap: 0.5em;
    min-inline-size: 24px;
    min-block-size: 24px;
    vertical-align: middle;
    cursor: pointer;
    outline: none;
  }
  [part='label'] {
    display: block;
  }
  span {
    display: grid;
    place-items: center;
    flex: none;
  }
  [part~='control'] {
    inline-size: 1.25em;
    block-size: 1.25em;
    border: 1px solid var(--_edge);
    border-radius: calc(var(--_radius) * 0.6);
    background: var(--_surface);
    color: var(--_edge);
    transition: background var(--_duration);
    forced-color-adjust: none;
  }
  [part~='control']:not([part~='unchecked']) {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_on-accent);
  }
  :host(:hover) [part~='control'] {
    box-shadow: 0 0 0 3px var(--_selected);
  }
  :host(:focus-visible) [part~='control'] {
    outline: var(--_ring);
    outline-offset: 2px;
  }
`;
