import { css } from 'lit';

/** The declarations that the buttons in a header share. */
export const headerButton = css`
  display: grid;
  flex: none;
  place-content: center;
  inline-size: 24px;
  block-size: 24px;
  margin-block: -4px;
  margin-inline: auto 0;
  padding: 0;
  border: 0;
  border-radius: calc(var(--_radius) * 0.6);
  background: none;
  color: var(--_muted);
  cursor: pointer;
`;
