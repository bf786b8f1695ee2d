// A cell's text on its way to another cell or to the clipboard, and back.
import { dayIn, numberToEdit } from '../../model/cell-editing.js';
import { decimalIn } from '../../model/cell-format.js';
import { hasChoices } from '../../model/choices.js';
import type { Column } from '../../model/column.js';
import { looksLikeFormula, toField } from '../../model/fields.js';

/** A date that is shown as `3/1/30` or as `March` could not be read back. */
function wholeDate(column: Column, value: unknown, shown: string): string {
  const { format } = column;
  const { reading } = format.contents;
  const isDate = format.type ? format.type === 'date' : reading.kind === 'date' && typeof value !== 'string';
  if (!isDate || !format.format || hasChoices(format)) return shown;
  const day = dayIn(format, value, reading);
  const options = format.format as Intl.DateTimeFormatOptions;
  const lacksDay = !!options.year && !options.day;
  return day && (lacksDay || !shown.includes(day.slice(0, 4))) ? day : shown;
}

/** What a cell shows, with nothing rounded or left out. */
export function fullText(column: Column, item: unknown): string {
  if (!column.path) return '';
  const value = column.read(item);
  const decimal = decimalIn(column.format, value);
  return decimal === undefined ? wholeDate(column, value, column.textOf(item)) : numberToEdit(column.format, decimal);
}

const isGuarded = (text: string): boolean => text.startsWith("'") && looksLikeFormula(text.replace(/^'+/, ''));

export function fieldOf(column: Column, item: unknown): string {
  const text = fullText(column, item);
  // Text that has such an apostrophe of its own gets a second, since a paste takes one off.
  return toField(isGuarded(text) ? `'${text}` : text, '\t', column.format.contents.reading.kind === 'number');
}

/** Takes off the apostrophe that keeps a spreadsheet from running the text. */
export const unguarded = (field: string): string => (isGuarded(field) ? field.slice(1) : field);
