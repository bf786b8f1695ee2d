import { css } from 'lit';

// The arrow and the tick are each two borders, turned.
export const treeRowStyles = css`
  :where(bw-tree > * > [data-bw-row]) {
    display: flex;
    align-items: center;
    padding-inline-start: calc(0.25em + min(var(--_level), 3) * var(--bw-indent, 1.25em));
  }
  :where([data-bw-toggle] ~ div) {
    flex: auto;
    min-inline-size: 0;
  }
  /* Past the fourth level the indent can shrink, which it does only once the label is down to its least width. */
  :where(
    bw-tree > * > [aria-level]:not([aria-level='1'], [aria-level='2'], [aria-level='3'], [aria-level='4'])
  )::before {
    content: '';
    inline-size: calc((var(--_level) - 3) * var(--bw-indent, 1.25em));
  }
  /* That width falls a little with each level, so that a child still starts further in than its parent. */
  :where(:not([aria-level='1'], [aria-level='2'], [aria-level='3'], [aria-level='4']) > [data-bw-toggle] ~ div) {
    flex-shrink: 100000;
    min-inline-size: max(3em, 6em - var(--_level) * 0.2em);
  }
  [data-bw-toggle],
  [data-bw-check] {
    display: grid;
    place-items: center;
    flex: none;
    inline-size: max(1.75em, 24px);
    block-size: 24px;
  }
  [aria-expanded] > [data-bw-toggle]::before {
    content: '';
    padding: 0.2em;
    border: solid var(--_muted);
    border-width: 0 2px 2px 0;
    rotate: -45deg;
    transition: rotate var(--_duration);
  }
  [aria-expanded='false'] > [data-bw-toggle]:dir(rtl)::before {
    rotate: 135deg;
  }
  [aria-expanded='true'] > [data-bw-toggle]::before {
    rotate: 45deg;
  }
  [aria-busy] > [data-bw-toggle]::before {
    padding: 0.3em;
    border: 2px dotted var(--_accent);
    border-radius: 50%;
    animation: bw-spin calc(var(--_duration) * 12) linear infinite;
  }
  @keyframes bw-spin {
    to {
      transform: rotate(1turn);
    }
  }
  [data-bw-check]::before,
  [data-bw-check]::after {
    content: '';
    grid-area: 1 / 1;
    forced-color-adjust: none;
  }
  [data-bw-check]::before {
    padding: 0.5em;
    border: 1px solid var(--_edge);
    border-radius: calc(var(--_radius) * 0.6);
    background: var(--_surface);
  }
  :not([aria-checked='false']) > [data-bw-check]::before {
    background: var(--_accent);
  }
  :not([aria-checked='false']) > [data-bw-check]::after {
    width: 0.55em;
    border-bottom: 2px solid var(--_on-accent);
  }
  [aria-checked='true'] > [data-bw-check]::after {
    height: 0.3em;
    border-left: 2px solid var(--_on-accent);
    transform: translateY(-0.1em) rotate(-45deg);
  }
  :where([data-bw-failure])::after {
    content: attr(data-bw-failure);
    margin-inline-start: 1em;
    color: var(--_danger);
    font-size: 0.85em;
    cursor: pointer;
  }
`;
