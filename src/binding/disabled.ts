import { unmasked } from '../expression/unmasked.js';
import { sharedKey } from '../store/shared.js';
import { mark, marked } from './scope.js';

const REASONS = /* @__PURE__ */ sharedKey('disabled');

/**
 * Disables a control for one of several reasons: `bw-disabled`, its command, its form's command. One that is only
 * `busy` gets `aria-disabled`, which keeps its focus.
 */
export function setDisabled(control: Element, reason: unknown, state: boolean | 'busy'): void {
  const reasons = marked<Map<unknown, unknown>>(control, REASONS) ?? mark(control, REASONS, new Map());
  const wasBusy = [...reasons.values()].includes('busy');
  reasons.set(reason, state);
  const states = [...reasons.values()];
  const disabled = states.includes(true);
  const members = unmasked(control);
  const hasProperty = 'disabled' in members;
  if (hasProperty) members.disabled = disabled;
  if (states.includes('busy') || (disabled && !hasProperty)) members.setAttribute('aria-disabled', 'true');
  else if (wasBusy || !hasProperty) members.removeAttribute('aria-disabled');
}
