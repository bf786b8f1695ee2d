// One change that the user makes in a control, and how it gets into the model.
import type { Reference } from '../expression/place.js';
import { fail, toFault } from '../store/diagnostics.js';
import { inGesture } from '../store/gesture.js';
import { raw } from '../store/observer.js';
import { missingPartOf, type Part } from '../store/part.js';
import { translate } from '../store/settings.js';
import { UNSET, type Binding } from './binding.js';
import type { Control } from './control.js';
import type { ValueSite } from './site.js';

/** A change by the user, from the first keystroke to the commit. It is also the token of one step of undo. */
export interface Edit {
  /** What the expression gave after the last keystroke. While it still does, what was typed stays as typed. */
  echo?: unknown;
  /** The control's `value` at the last `input` event. */
  typed?: unknown;
  /** Whether the model has yet to be given the last keystroke. */
  unsent?: boolean;
  /** The timer of a debounced write. */
  timer?: ReturnType<typeof setTimeout>;
  /** Why the model could not take the value. Empty where the browser has its own message. */
  fault?: string;
  /** Whether the model did not take its last value as it was. It then has to hear of a return to the old one. */
  isRefused?: boolean;
  /** The code without which it could not be read. It is sent again when that has come. */
  missingPart?: Part<unknown>;
}

/** Gives the model what the control holds. If that fails, the edit's `fault` says why. */
export function writeEdit(
  edit: Edit,
  control: Control,
  source: Reference | undefined,
  binding: Pick<Binding, 'report'> & { site: ValueSite },
): void {
  const { isRefused } = edit;
  clearTimeout(edit.timer);
  edit.timer = undefined;
  edit.fault = undefined;
  edit.missingPart = undefined;
  edit.unsent = false;
  try {
    const current = source?.get();
    const value = inGesture(edit, () => control.take(current));
    if (value === UNSET) edit.fault = '';
    else if (source && (isRefused || !Object.is(raw(value), raw(current)))) {
      // It counts as refused if the setter throws.
      edit.isRefused = true;
      const written = inGesture(edit, () => source.set(value));
      edit.isRefused = !Object.is(raw(value), raw(source.get()));
      if (!written && binding.site.options.twoWay) fail('not-assignable', 'This cannot be assigned.');
    }
  } catch (error) {
    const fault = toFault(error);
    edit.missingPart = missingPartOf(error);
    // With no message the control stays valid, so that the browser lets a submit through, and the guard makes it wait.
    edit.fault = edit.missingPart ? '' : fault.message || translate('unreadable', 'Enter a valid value.');
    // Unreadable text has not reached the model.
    if (fault.code === 'unreadable' || edit.missingPart) edit.isRefused = isRefused;
    else binding.report(fault);
  }
}
