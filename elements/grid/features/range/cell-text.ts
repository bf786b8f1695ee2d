// A cell's text on its way to another cell or to the clipboard, and back.
import { toPlain } from '../../../../src/store/value-types.js';
import { timeOfPlain } from '../../../../src/values/date-values.js';
import { dayIn, numberToEdit } from '../../model/cell-editing.js';
import { asIso, converter, decimalIn } from '../../model/cell-format.js';
import { hasChoices } from '../../model/choices.js';
import type { Column } from '../../model/column.js';
import { looksLikeFormula, readableText, toField } from '../../model/fields.js';

/** A date as ISO text, if it has a time of day. */
export function momentOf({ format }: Column, value: unknown): string | undefined {
  const { reading } = format.contents;
  if (reading.kind !== 'date' || hasChoices(format)) return undefined;
  const plain = toPlain(asIso(value, reading));
  if (typeof plain === 'string') return /^\d{4}-.*\d:\d/.test(plain) ? plain : undefined;
  const time = timeOfPlain(plain);
  return Number.isNaN(time) ? undefined : new Date(time).toISOString();
}

/** A date that is shown as `3/1/30` or as `March` could not be read back. */
function wholeDate(column: Column, value: unknown, shown: string): string {
  const { format } = column;
  const { reading } = format.contents;
  const isDate = format.type ? format.type === 'date' : reading.kind === 'date' && typeof value !== 'string';
  if (!isDate || !format.format || hasChoices(format)) return shown;
  const day = dayIn(format, value, reading);
  const options = format.format as Intl.DateTimeFormatOptions;
  const lacksDay = !!options.year && !options.day;
  if (!day || (!lacksDay && shown.includes(day.slice(0, 4)))) return shown;
  const moment = (options.timeStyle ?? options.hour) && momentOf(column, value);
  if (!moment) return day;
  const clock = { timeStyle: 'medium', timeZone: options.timeZone };
  return `${day} ${converter('date').to.call({ ...format, locale: 'en-GB' }, moment, clock) as string}`;
}

/** What a cell shows, with nothing rounded or left out. */
export function fullText(column: Column, value: unknown): string {
  if (!column.path) return '';
  const decimal = decimalIn(column.format, value);
  return decimal === undefined
    ? wholeDate(column, value, readableText(column, value))
    : numberToEdit(column.format, decimal);
}

const isGuarded = (text: string): boolean => text.startsWith("'") && looksLikeFormula(text.replace(/^'+/, ''));

export function fieldOf(column: Column, item: unknown): string {
  const text = fullText(column, column.read(item));
  // Text that has such an apostrophe of its own gets a second, since a paste takes one off.
  return toField(isGuarded(text) ? `'${text}` : text, '\t', column.format.contents.reading.kind === 'number');
}

/** Takes off the apostrophe that keeps a spreadsheet from running the text. */
export const unguarded = (field: string): string => (isGuarded(field) ? field.slice(1) : field);
