import { baseStyles } from '../../src/base/styles.js';
import { BwToggle } from '../shared/toggle.js';
import { toggleStyles } from '../shared/toggle.styles.js';
import { switchStyles } from './switch.styles.js';

/**
 * Turns a setting on or off.
 *
 * @tag bw-switch
 * @fires {Event} input - The user has turned it on or off.
 * @fires {Event} change - Follows `input`, and runs `bw-command`.
 * @slot - The label.
 * @slot checked-icon - Shows on the thumb while it is on.
 * @slot unchecked-icon - Shows on the thumb while it is off.
 * @csspart control - The track. It is also the part `checked` or `unchecked`.
 * @csspart mark - The thumb.
 * @csspart label - The label.
 * @cssprop --bw-accent - The track while it is on.
 * @cssprop --bw-on-accent - The thumb while it is on.
 * @cssprop --bw-control-border - The edge and the thumb while it is off.
 */
export class BwSwitch extends BwToggle {
  /** @internal */
  static override styles = [baseStyles, toggleStyles, switchStyles];

  constructor() {
    super('switch');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-switch': BwSwitch;
  }
}
