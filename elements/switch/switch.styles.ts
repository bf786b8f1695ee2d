import { css } from 'lit';

export const switchStyles = css`
  [part~='control'] {
    justify-items: start;
    inline-size: 2.25em;
    border-radius: 1em;
  }
  [part='mark'] {
    place-content: center;
    inline-size: 0.875em;
    block-size: 0.875em;
    margin-inline-start: 0.125em;
    border-radius: 1em;
    background: currentColor;
    transition: margin var(--_duration);
  }
  [part~='checked'] [part='mark'] {
    margin-inline-start: 1.125em;
  }
  [name] {
    color: var(--_surface);
    font-size: 0.625em;
  }
  [name='checked-icon'] {
    color: var(--_accent);
  }
`;
