import { css } from 'lit';

// The tick is two borders, and they are physical, because a tick is not mirrored.
export const checkboxStyles = css`
  i {
    width: 0.7em;
  }
  [part~='mixed'] i {
    border-bottom: 2px solid;
  }
  [part~='checked'] i {
    height: 0.4em;
    border: solid;
    border-width: 0 0 2px 2px;
    transform: translateY(-0.1em) rotate(-45deg);
  }
`;
