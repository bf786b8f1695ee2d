// What an input needs when it is for a date, or stands for another library's value.
import { fail } from '../store/diagnostics.js';
import { dateInputText, readDateInput, type DateInput } from '../values/date-inputs.js';
import { modelDate } from '../values/date-model.js';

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
