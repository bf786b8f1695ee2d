import { isDate, localStamp } from '../expression/dates.js';
import { UNSET } from './binding.js';
import { followElement } from './element-signal.js';
import type { Control } from './field.js';
import { toText } from './text.js';

export const editEvents = (): string[] => ['input', 'change'];

/** Which piece of a local date and time each kind of input holds. */
const STAMP_PIECES: Record<string, [start: number, end: number] | undefined> = {
  month: [0, 7],
  date: [0, 10],
  'datetime-local': [0, 19],
  time: [11, 19],
};

/** An `<input>` that is typed or slid into, or a `<textarea>`. */
export function textControl(input: HTMLInputElement): Control {
  /** The last Date shown. It lends its other pieces to an edit, and its type to a field that was cleared. */
  let date: Date | undefined;
  let last: unknown = UNSET;
  return {
    inForm: true,
    events: editEvents,
    show(value, forced) {
      // A range clamps its value to whatever bounds it has at the time.
      if (input.type === 'range') followElement(input, false);
      else if (!forced && value === last && !isDate(value)) return;
      last = value;
      const piece = STAMP_PIECES[input.type];
      if (value != null) date = piece && isDate(value) ? value : undefined;
      let text = toText(value);
      if (date && value) {
        text = localStamp(date).slice(...piece!);
        // An input shows no seconds, and finds them invalid, unless its step asks for them.
        if (piece![1] > 16 && !(+input.step % 60)) text = text.slice(0, -3);
      }
      if (text === input.value && !input.validity.badInput) return;
      const { selectionStart, selectionEnd } = input;
      const caretWasInside = selectionEnd !== null && selectionEnd < input.value.length && input.matches(':focus');
      input.value = text;
      if (caretWasInside) input.setSelectionRange(selectionStart, selectionEnd);
    },
    take() {
      const { type, value } = input;
      if (input.validity.badInput) return UNSET;
      if (type === 'number' || type === 'range') return value ? +value : null;
      if (!date || !value) return date ? null : value;
      const [start, end] = STAMP_PIECES[type]!;
      const stamp = localStamp(isNaN(+date) ? new Date() : date);
      // Another month may lack the day.
      const rest = type === 'month' ? '-01' + stamp.slice(10) : stamp.slice(end);
      const result = new Date(stamp.slice(0, start) + value + rest);
      return isNaN(+result) ? UNSET : result;
    },
  };
}

/** An editable element, as plain text. */
export function editableControl(element: HTMLElement): Control {
  // Browsers keep a break at the end, to give an empty last line its height.
  const take = (): string => element.innerText.replace(/\n$/, '');
  return {
    inForm: true,
    events: editEvents,
    show(value) {
      if (element.contentEditable === 'true') element.contentEditable = 'plaintext-only';
      if (take() !== toText(value)) element.textContent = toText(value);
    },
    take,
  };
}

/** Files only ever go to the model, but emptying the model empties the input. */
export const filesControl = (input: HTMLInputElement): Control => ({
  inForm: true,
  events: () => ['change'],
  show(value) {
    if (!(value as File[] | null)?.length) input.value = '';
  },
  take: () => Array.from(input.files!),
});
