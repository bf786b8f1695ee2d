// The build minifies literals with this tag.
const css = String.raw;

/** A dialog is in the page's own tree. These rules beat a reset's `button`, and lose to any class of the page's. */
export const dialogStyles = (): string => css`
  :where(.bw-dialog) {
    --_accent: var(--bw-accent, light-dark(#2456d6, #8fb0ff));
    min-inline-size: min(20em, 80vw);
    margin: auto;
    padding: 1.5em;
    border: 1px solid var(--bw-border, #8886);
    border-radius: var(--bw-radius, 0.5em);
    background: var(--bw-surface, light-dark(#fff, #1c1e24));
    color: var(--bw-text, light-dark(#1b1d23, #eceef3));
    box-shadow: 0 4px 16px #0003;
  }
  :where(.bw-dialog)::backdrop {
    background: #0007;
  }
  :where(.bw-confirm > :is(h2, p)) {
    margin-block: revert;
  }
  :where(.bw-dialog :is(h1, h2, h3, p):first-child) {
    margin-block-start: 0;
  }
  :where(.bw-dialog footer) {
    display: flex;
    justify-content: end;
    gap: 0.5em;
    margin-block-start: 1.5em;
  }
  :where(.bw-dialog footer) button {
    padding: var(--bw-padding, 0.5em 0.75em);
    border: 1px solid var(--bw-control-border, #888);
    border-radius: var(--bw-radius, 0.5em);
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  :where(.bw-dialog footer) button:where([type='submit']) {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--bw-on-accent, light-dark(#fff, #0b1530));
  }
  :where(.bw-dialog footer :disabled) {
    opacity: 0.55;
  }
  :where(.bw-dialog footer :focus-visible) {
    outline: var(--bw-focus-ring, 2px solid var(--_accent));
    outline-offset: 2px;
  }
  :where(.bw-confirm p) {
    max-inline-size: 30em;
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
`;
