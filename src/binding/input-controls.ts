import { isMoment, localStamp, toDate, withPiece } from '../values/dates.js';
import { isObject } from '../store/observer.js';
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
  /** The last moment shown. It lends its other pieces to an edit, and its type to a field that was cleared. */
  let moment: unknown;
  let last: unknown = UNSET;
  return {
    events: editEvents,
    show(value, forced) {
      // A range clamps its value to whatever bounds it has at the time.
      if (input.type === 'range') followElement(input, false);
      else if (!forced && value === last && !isObject(value)) return;
      last = value;
      let text = toText(value);
      const piece = STAMP_PIECES[input.type];
      if (value != null) moment = piece && isMoment(value) ? value : undefined;
      if (value != null && moment != null) {
        // An input shows no seconds, and finds them invalid, unless its step asks for them.
        text = localStamp(toDate(value))
          .slice(0, +input.step % 60 ? 19 : 16)
          .slice(...piece!);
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
      if (moment == null) return value;
      // Another month may lack the day.
      return value
        ? (withPiece(moment, STAMP_PIECES[type]![0], type === 'month' ? value + '-01' : value) ?? UNSET)
        : null;
    },
  };
}

/** An editable element, as plain text. */
export function editableControl(element: HTMLElement): Control {
  // Browsers keep a break at the end, to give an empty last line its height.
  const take = (): string => element.innerText.replace(/\n$/, '');
  return {
    events: editEvents,
    show(value) {
      followElement(element, false);
      if (element.contentEditable === 'true') element.contentEditable = 'plaintext-only';
      if (take() !== toText(value)) element.textContent = toText(value);
    },
    take,
  };
}

/** Files only ever go to the model, but emptying the model empties the input. */
export const filesControl = (input: HTMLInputElement): Control => ({
  events: () => ['change'],
  show(value) {
    if (!(value as File[] | null)?.length) input.value = '';
  },
  take: () => [...input.files!],
});
