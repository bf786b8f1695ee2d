// What a control needs when it is for a date, for another library's value, or for more digits than a float holds.
import { fail } from '../store/diagnostics.js';
import { kindOf } from '../store/observer.js';
import { toPlain, valueTypeOf } from '../store/value-types.js';
import { dateInputText, readDateInput, type DateInput } from '../values/date-inputs.js';
import { modelDate } from '../values/date-model.js';

export { writeNumber } from '../values/decimals.js';
export { readValueObject } from '../values/typed-text.js';
export { dateInputText };

/** What a date input's text means for a model that holds `model`. Text that passes as it is comes back as `text`. */
export function takeDate(
  input: HTMLInputElement,
  model: unknown,
  setting: DateInput,
): { text: string | null } | { date: unknown } {
  const text = input.value;
  const date = modelDate(model, setting.locale);
  const isText = typeof model === 'string' && date?.time === undefined;
  if (model == null || (isText && !date)) return { text };
  if (!text) return { text: isText ? text : null };
  // Text that has just the input's pieces is the input's own string, even while half of it is typed.
  if (isText && dateInputText(model, setting) === model && input.type === 'text') return { text };
  return { date: readDateInput(text, model, setting) ?? fail('unreadable', '') };
}

/** The plain form of a value, as text. */
export function choiceTextOf(value: unknown): string {
  const plain = toPlain(value);
  return kindOf(plain) === 'Date' ? ((plain as Date).toJSON() ?? '') : String(plain);
}

/** Reads text as a value of the same value type as `like`. Undefined if it has none, or the text is no such value. */
export function valueLike(like: unknown, text: string): unknown {
  const type = valueTypeOf(like);
  if (!type || !text) return;
  try {
    const sample = type.toPlain(like);
    const readers = { string: String, number: Number, bigint: BigInt, object: (iso: string) => new Date(iso) };
    const value = type.fromPlain(readers[typeof sample as keyof typeof readers](text));
    // Many libraries make something of any text, so the value has to give its text back. "1.50" is 1.5 all the same.
    const shown = choiceTextOf(value);
    return shown === text || shown === text.replace(/(\.\d*[1-9])0+$|\.0+$/, '$1') ? value : undefined;
  } catch {
    // The library refuses it, as it would a choice such as "other", which stays text.
    return;
  }
}
