import { fail } from '../store/diagnostics.js';
import { isObject } from '../store/observer.js';
import { need } from '../store/part.js';
import type { DateInput } from '../values/date-inputs.js';
import { decimalOf } from '../values/number-values.js';
import { isValueObject, plainText } from '../values/same-type.js';
import { UNSET } from './binding.js';
import type { Control } from './control.js';
import { followElement } from './element-signal.js';
import { localeOf } from './locale.js';
import { valueInputs } from './value-inputs.part.js';

export const editEvents = (): string[] => ['input', 'change'];

/** Undefined unless it is an input for dates or times. */
function asDateInput(input: HTMLInputElement): DateInput | undefined {
  // A browser with no month or week picker shows a text field, which should still hold `2024-03`.
  const type = input.type === 'text' ? (input.getAttribute('type')?.toLowerCase() ?? '') : input.type;
  if (/^(date|month|week|time|datetime-local)$/.test(type)) return { type, step: input.step, locale: localeOf(input) };
}

const isNumeric = ({ type }: HTMLInputElement): boolean => type === 'number' || type === 'range';

/** The user cannot change the value of these, and a reset leaves it as it is. */
const isFixed = ({ type }: HTMLInputElement): boolean => /^(hidden|submit|reset|button|image)$/.test(type);

/** The digits of another library's number, which its own text may wrap in a currency or group marks. */
const numberIn = (value: unknown): unknown => (isObject(value) ? (decimalOf(value) ?? value) : value);

/** The digits of a number input, in the type of `model`. */
function numberLike(model: unknown, digits: string): unknown {
  const isExactAsFloat = /^[-.\d]{1,15}$/.test(digits) && typeof model !== 'bigint' && !isObject(model);
  return isExactAsFloat ? Number(digits) : need(valueInputs).writeNumber(digits, model);
}

/** An `<input>` that is typed or slid into, or a `<textarea>`. */
export function textControl(input: HTMLInputElement): Control {
  /** The last value shown. It lends an edit its type and its other pieces, even after the field was cleared. */
  let model: unknown;
  let last: unknown = UNSET;
  let lastText: string | undefined;
  /** The last date that the user's typing gave. Each digit of a year gives one, and none of them may lend its pieces. */
  let typedDate: unknown = UNSET;

  function takeDate(dateInput: DateInput): unknown {
    const taken = need(valueInputs).takeDate(input, model, dateInput);
    if ('text' in taken) return taken.text;
    typedDate = taken.date;
    return typedDate;
  }

  return {
    events: editEvents,
    show(value, forced) {
      // A range clamps its value to whatever bounds it has at the time.
      if (input.type === 'range') followElement(input, false);
      else if (!forced && value === last && !isObject(value)) return;
      const dateInput = asDateInput(input);
      const wasCleared = dateInput && value === '' && input.value === '' && typeof model === 'string';
      if (value != null && !wasCleared && value !== typedDate) model = value;
      // An edit of such a value will need the part to read it.
      if (isValueObject(value) || typeof value === 'bigint') valueInputs.get();
      const dateText = dateInput && need(valueInputs).dateInputText(value, dateInput);
      const text = dateText ?? plainText(isNumeric(input) ? numberIn(value) : value);
      // The user has begun a date while the code for it was on its way.
      const isHalfTyped = last === UNSET && input.validity.badInput;
      last = value;
      lastText = text;
      if (isHalfTyped || (text === input.value && !input.validity.badInput)) return;
      const { selectionStart, selectionEnd } = input;
      const caretWasInside = selectionEnd !== null && selectionEnd < input.value.length && input.matches(':focus');
      input.value = text;
      if (caretWasInside) input.setSelectionRange(selectionStart, selectionEnd);
    },
    take(current) {
      const { value } = input;
      if (isFixed(input) && value === lastText) return current;
      lastText = undefined;
      if (input.validity.badInput) return UNSET;
      if (isNumeric(input)) return value ? numberLike(model, value) : null;
      const dateInput = asDateInput(input);
      if (dateInput) return takeDate(dateInput);
      if (!isValueObject(model)) return value;
      const typed = need(valueInputs).readValueObject(value, model, localeOf(input));
      return typed === undefined ? fail('unreadable', '') : typed;
    },
  };
}
