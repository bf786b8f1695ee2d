// The values of native date and time inputs.
import { readIso, readIsoWeek, weekdayAt, writeIso, writeIsoWeek } from './date-iso.js';
import { fieldsOf, modelDate, withPieces, type ModelDate } from './date-model.js';
import { wallOf } from './date-pieces.js';

export interface DateInput {
  type: string;
  /** The attribute, which counts seconds where the input has a time. */
  step: string;
  locale?: string;
}

/** An input shows no seconds or milliseconds, and finds them invalid, unless its step allows them. */
function precisionOf(step: string, date: ModelDate | undefined): { seconds: boolean; milliseconds: boolean } {
  if (step !== 'any') return { seconds: Number(step) % 60 > 0, milliseconds: Number(step) % 1 > 0 };
  const text = date?.time === undefined ? date?.iso : undefined;
  return { seconds: text?.second !== undefined, milliseconds: Boolean(text?.fraction) };
}

/** What the input holds for a value. Undefined if the value is no date, or lacks the day that the input needs. */
export function dateInputText(value: unknown, { type, step, locale }: DateInput): string | undefined {
  const date = modelDate(value, locale);
  if (!date || (type !== 'time' && date.iso && date.iso.year === undefined)) return;
  const fields = fieldsOf(date);
  if (type === 'week') return writeIsoWeek(wallOf(fields));
  const { year, month, day, hour, minute } = fields;
  // HTML writes a year of five digits with no sign.
  const dayText = writeIso({ year, month, day: type === 'month' ? undefined : day }).replace(/^\+0*/, '');
  if (type === 'month' || type === 'date') return dayText;
  const { seconds, milliseconds } = precisionOf(step, date);
  const second = seconds ? fields.second : undefined;
  const fraction = milliseconds ? fields.fraction.slice(0, 3) : undefined;
  const timeText = writeIso({ hour, minute, second, fraction });
  return type === 'time' ? timeText : `${dayText}T${timeText}`;
}

/** `current` with the pieces that the input holds. Undefined if its text is no date. */
export function readDateInput(text: string, current: unknown, { type, step, locale }: DateInput): unknown {
  const date = modelDate(current, locale);
  const pieces =
    type === 'week'
      ? readIsoWeek(text, date ? weekdayAt(wallOf(fieldsOf(date))) : 0)
      : readIso(text.replace(/^\d{5,6}/, (year) => `+${year.padStart(6, '0')}`));
  if (!pieces || (type === 'month' && pieces.month === undefined)) return;
  const { seconds, milliseconds } = precisionOf(step, date);
  // The browser leaves seconds of zero out of the value, although it shows them.
  if (pieces.hour !== undefined && seconds) pieces.second ??= 0;
  if (pieces.hour !== undefined && milliseconds) {
    pieces.fraction = (pieces.fraction ?? '').padEnd(3, '0') + (date?.iso?.fraction?.slice(3) ?? '');
  }
  return withPieces(current, pieces, { locale });
}
