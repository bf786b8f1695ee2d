// Which input edits a value, what it shows at first, and how it is read.
import { isObject } from '../../../../src/store/observer.js';
import { booleanOf } from '../../../../src/values/booleans.js';
import { kindOfValue, type ColumnReading } from '../../../../src/values/column.js';
import { dayOf } from '../../../../src/values/dates.js';
import { expand, refuseUnknownType } from '../../../../src/values/decimals.js';
import { isValueObject, plainText, typedLike } from '../../../../src/values/same-type.js';
import { readValueObject } from '../../../../src/values/typed-text.js';
import { asIso, converter, decimalIn, exactText, formatterFor, type CellFormat } from '../../model/cell-format.js';

/** One cell's editor. */
export interface CellEditing {
  inputType: 'text' | 'date' | 'checkbox';
  /** The input's properties when it opens. */
  initial: Partial<Pick<HTMLInputElement, 'value' | 'checked' | 'indeterminate'>>;
  /** The value to write. Gives undefined, or throws, where the input cannot be read. */
  take(input: HTMLInputElement): unknown;
}

function checkboxEditing(value: unknown): CellEditing {
  const truth = booleanOf(value);
  return {
    inputType: 'checkbox',
    initial: { checked: !!truth, indeterminate: truth === undefined },
    take: (input) => input.checked,
  };
}

function textEditing({ type, current, locale }: CellFormat, value: unknown): CellEditing {
  return {
    inputType: 'text',
    initial: { value: plainText(value) },
    take({ value: text }) {
      if (isValueObject(current)) return readValueObject(text, current, locale);
      return isObject(current) && !type ? refuseUnknownType() : typedLike(current, text);
    },
  };
}

function dateEditing(column: CellFormat, value: unknown, reading: ColumnReading): CellEditing {
  const { format, current } = column;
  const timeZone = (format as Intl.DateTimeFormatOptions | undefined)?.timeZone;
  const isOwnStyle = asIso(current, reading) !== current;
  return {
    inputType: 'date',
    initial: { value: dayOf(asIso(value, reading), timeZone, column.locale) },
    take({ value: day }) {
      const inOwnStyle = day && isOwnStyle ? reading.dates!.withDay((current as string).trim(), day) : undefined;
      return inOwnStyle ?? converter('date').from!.call({ ...column, current: asIso(current, reading) }, day, format);
    },
  };
}

/** An editor shows every digit of a number, since opening one would otherwise round the value. */
function textToEdit(column: CellFormat, type: string, value: unknown): string {
  const decimal = decimalIn(column, value);
  if (decimal === undefined) return value == null ? '' : formatterFor(column)(value);
  if (type === 'percent') return `${exactText(`${expand(decimal)}e2`, column.locale)}%`;
  return exactText(decimal, column.locale);
}

function converterEditing(column: CellFormat, type: string, value: unknown): CellEditing {
  return {
    inputType: 'text',
    initial: { value: textToEdit(column, type, value) },
    take: (input) => converter(type).from!.call(column, input.value, column.type && column.format),
  };
}

/** A word among numbers, such as `n/a`, may become a number or another word. */
function wordOrNumberEditing(column: CellFormat, word: string): CellEditing {
  const number = converterEditing(column, 'number', word);
  return { ...number, take: (input) => number.take(input) ?? (input.value || null) };
}

/** The editor for one value. An empty one takes the type of the column's other values. */
export function editingFor(column: CellFormat, value: unknown): CellEditing {
  const ownKind = kindOfValue(value);
  const reading = ownKind && typeof value !== 'string' ? column.contents.reading : column.contents.readingToEdit;
  const { sample } = reading;
  const isWord = ownKind === 'text' && typeof value === 'string';
  if (isWord && !column.type && kindOfValue(sample) === 'number') {
    return wordOrNumberEditing({ ...column, current: sample }, value);
  }
  const takesAfterOthers = !ownKind || (isWord && !!column.type && typeof sample !== 'string');
  const current = takesAfterOthers ? (sample ?? value) : value;
  const type = column.type ?? kindOfValue(current) ?? 'text';
  const typed = { ...column, current };
  if (type === 'boolean') return checkboxEditing(value);
  if (type === 'text') return textEditing(typed, value);
  return type === 'date' ? dateEditing(typed, value, reading) : converterEditing(typed, type, value);
}
