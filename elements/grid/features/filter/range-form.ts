import { createElement, setAttributes } from '../../../../src/base/attributes.js';
import { toFault } from '../../../../src/store/diagnostics.js';
import { translate } from '../../../../src/store/settings.js';
import type { BoundText } from './bounds.js';
import type { Apply, FilterForm } from './form.js';
import { isReversed, type Range } from './ranges.js';
import { isOpenBound } from './state.js';

/** The two fields for `between`. Half a date means another one, so they filter only when the user leaves a field. */
export function rangeForm(bounds: BoundText, given: Range, applyCondition: Apply): FilterForm {
  const element = createElement('div', { class: 'range' });
  const message = createElement('div', { id: 'message', role: 'alert' });
  const inputs = [translate('filterFrom', 'From'), translate('filterTo', 'To')].map((name, end) => {
    const input = createElement('input', { type: 'text', autocomplete: 'off', placeholder: bounds.placeholder });
    input.defaultValue = isOpenBound(given[end]) ? '' : bounds.show(given[end]);
    element.appendChild(createElement('label')).append(name, input);
    return input;
  });
  element.append(message);
  let isTouched = false;

  function showFault(faulty: HTMLInputElement | undefined, text = ''): void {
    message.textContent = text;
    for (const input of inputs) {
      const isFaulty = input === faulty || null;
      setAttributes(input, { 'aria-invalid': isFaulty, 'aria-describedby': isFaulty && message.id });
    }
  }

  /** Undefined, with the reason on show, where the field cannot be read. */
  function boundIn(input: HTMLInputElement, end: number): unknown {
    if (!input.value.trim()) return null;
    // The page's own bound may be more exact than its text.
    if (input.value === input.defaultValue) return given[end];
    try {
      const bound = bounds.read(input.value);
      if (bound === undefined) showFault(input, bounds.advice);
      return bound;
    } catch (error) {
      showFault(input, toFault(error).message || bounds.advice);
    }
  }

  function apply(): boolean {
    const least = boundIn(inputs[0], 0);
    const most = least === undefined ? undefined : boundIn(inputs[1], 1);
    if (most === undefined) return false;
    if (isReversed(bounds.kind, [least, most])) {
      showFault(inputs[1], translate('filterReversed', 'The range ends before it starts.'));
      return false;
    }
    showFault(undefined);
    isTouched = false;
    applyCondition(least === null && most === null ? undefined : { op: 'between', value: [least, most] });
    return true;
  }

  element.addEventListener('input', () => {
    isTouched = true;
  });
  element.addEventListener('change', () => isTouched && apply());
  return {
    element,
    apply,
    finish: (ending) => ending === 'escape' || !isTouched || apply(),
    cancel() {
      isTouched = false;
    },
  };
}
