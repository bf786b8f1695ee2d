import { baseStyles } from '../../src/base/styles.js';
import { BwToggle } from '../shared/toggle.js';
import { toggleStyles } from '../shared/toggle.styles.js';
import { checkboxStyles } from './checkbox.styles.js';

/**
 * A checkbox that shows null as mixed.
 *
 * @tag bw-checkbox
 * @fires {Event} input - The user has checked or unchecked it.
 * @fires {Event} change - Follows `input`, and runs `bw-command`.
 * @slot - The label.
 * @slot checked-icon - Replaces the tick.
 * @slot mixed-icon - Replaces the dash.
 * @slot unchecked-icon - Shows in the empty box.
 * @csspart control - The box. It is also the part `checked`, `mixed` or `unchecked`.
 * @csspart mark - What holds the icon.
 * @csspart label - The label.
 * @cssprop --bw-accent - The box when it is checked or mixed.
 * @cssprop --bw-on-accent - The icon.
 * @cssprop --bw-control-border - The edge of the empty box.
 */
export class BwCheckbox extends BwToggle {
  /** @internal */
  static override styles = [baseStyles, toggleStyles, checkboxStyles];

  constructor() {
    super('checkbox');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-checkbox': BwCheckbox;
  }
}
