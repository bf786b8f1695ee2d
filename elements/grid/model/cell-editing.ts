// Which input edits a value, what it shows at first, and how typed or pasted text is read.
import { fail } from '../../../src/store/diagnostics.js';
import { isObject } from '../../../src/store/observer.js';
import { translate } from '../../../src/store/settings.js';
import { toPlain } from '../../../src/store/value-types.js';
import { booleanOf, readBoolean } from '../../../src/values/booleans.js';
import { kindOfValue, type ColumnReading } from '../../../src/values/column.js';
import { dayOf } from '../../../src/values/dates.js';
import { expand, refuseUnknownType } from '../../../src/values/decimals.js';
import type { Decimal } from '../../../src/values/number-text.js';
import { isValueObject, plainText, typedLike } from '../../../src/values/same-type.js';
import { readValueObject } from '../../../src/values/typed-text.js';
import { asIso, converter, decimalIn, exactText, formatterFor, type CellFormat } from './cell-format.js';
import { choicesOf, hasChoices, type Choice } from './choices.js';

/** How one cell is edited. */
export interface CellEditing {
  inputType: 'text' | 'date' | 'checkbox';
  /** The input's properties when it opens. */
  initial(): { value: string } | { checked: boolean; indeterminate: boolean };
  /** The value to write. Gives undefined, or throws, where the text cannot be read. */
  read(text: string): unknown;
}

export const unreadableMessage = (): string => translate('unreadable', 'Enter a valid value.');

function checkboxEditing(value: unknown): CellEditing {
  const truth = booleanOf(value);
  return {
    inputType: 'checkbox',
    initial: () => ({ checked: !!truth, indeterminate: truth === undefined }),
    read(text) {
      if (!text.trim()) return null;
      // The cells show these two words, which the page may have translated into any language.
      if (text === translate('yes', 'Yes')) return true;
      return text === translate('no', 'No') ? false : readBoolean(text);
    },
  };
}

function textEditing({ type, current, locale }: CellFormat, value: unknown): CellEditing {
  return {
    inputType: 'text',
    initial: () => ({ value: plainText(value) }),
    read(text) {
      if (isValueObject(current)) return readValueObject(text, current, locale);
      return isObject(current) && !type ? refuseUnknownType() : typedLike(current, text);
    },
  };
}

/** A date's day as `2024-03-01`, in the column's time zone. Empty for a value that has none. */
export function dayIn({ format, locale }: CellFormat, value: unknown, reading: ColumnReading): string {
  return dayOf(asIso(value, reading), (format as Intl.DateTimeFormatOptions | undefined)?.timeZone, locale);
}

const CLOCK = /(\d\d?)(:\d\d(?::\d\d(?:[.,]\d+)?)?)(\s?[ap](?=\.?m))?/i;

/** Another row's date, with its type and style but without its time of day. */
function atMidnight(column: CellFormat, sample: unknown, reading: ColumnReading): unknown {
  const plain = toPlain(sample);
  if (typeof plain === 'string' && !CLOCK.test(plain)) return sample;
  if (typeof sample === 'string' && !/^\d{4}-.*(?:Z|[+-]\d\d:?\d\d|\])$/.test(sample)) {
    return sample.replace(CLOCK, (_, hour: string, rest: string, half?: string) => {
      const zeros = rest.replace(/\d/g, '0');
      return half ? `12${zeros}${half.replace('p', 'a').replace('P', 'A')}` : '0'.repeat(hour.length) + zeros;
    });
  }
  const { timeZone } = (column.format ?? {}) as Intl.DateTimeFormatOptions;
  // No zone's clocks skip the start of this day.
  const midnight = `${dayIn(column, sample, reading).slice(0, 4)}-01-20T00:00:00.000`;
  return converter('date').from!.call({ ...column, current: sample }, midnight, { timeZone }) ?? sample;
}

function dateEditing(column: CellFormat, value: unknown, reading: ColumnReading): CellEditing {
  const { format } = column;
  const current = column.current === value ? value : atMidnight(column, column.current, reading);
  const currentIso = asIso(current, reading);
  const inOwnStyle = (day: string): string | undefined =>
    currentIso === current ? undefined : reading.dates!.withDay((current as string).trim(), day);
  return {
    inputType: 'date',
    initial: () => ({ value: dayIn(column, value, reading) }),
    read(text) {
      const fromDay = /^\d{4}-\d\d-\d\d$/.test(text) ? inOwnStyle(text) : undefined;
      if (fromDay) return fromDay;
      const date = converter('date').from!.call({ ...column, current: currentIso }, text, format);
      const styled = typeof date === 'string' ? inOwnStyle(date.slice(0, 10)) : undefined;
      // The field's own style takes only the day, and pasted text may have had a time too.
      return styled && asIso(styled, reading) === date ? styled : date;
    },
  };
}

/** Every digit of a number, written so that its column reads it back. */
export function numberToEdit({ type, locale }: CellFormat, decimal: Decimal): string {
  return type === 'percent' ? `${exactText(`${expand(decimal)}e2`, locale)}%` : exactText(decimal, locale);
}

/** An editor shows every digit of a number, since opening one would otherwise round the value. */
function textToEdit(column: CellFormat, value: unknown): string {
  const decimal = decimalIn(column, value);
  if (decimal !== undefined) return numberToEdit(column, decimal);
  return value == null ? '' : formatterFor(column)(value);
}

function converterEditing(column: CellFormat, type: string, value: unknown): CellEditing {
  return {
    inputType: 'text',
    initial: () => ({ value: textToEdit(column, value) }),
    read: (text) => converter(type).from!.call(column, text, column.type && column.format),
  };
}

/** A word among numbers, such as `n/a`, may become a number or another word. */
function wordOrNumberEditing(column: CellFormat, word: string): CellEditing {
  const number = converterEditing(column, 'number', word);
  return { ...number, read: (text) => number.read(text) ?? (text || null) };
}

function readingFor({ contents }: CellFormat, value: unknown): ColumnReading {
  return kindOfValue(value) && typeof value !== 'string' ? contents.reading : contents.readingToEdit;
}

/** The editor for one value. An empty one takes the type of the column's other values. */
export function editingFor(column: CellFormat, value: unknown, reading = readingFor(column, value)): CellEditing {
  const ownKind = kindOfValue(value);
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

/** Reads text that is to replace a value. Gives undefined, or throws, where it cannot. */
export type TextReader = (text: string, replaced: unknown) => unknown;

/** Goes by the label as it is, then by the label in any case, and last by the key. */
function choiceReader(column: CellFormat): TextReader {
  const choices = choicesOf(column);
  const loosely = (text: string): string => text.trim().normalize().toLocaleLowerCase(column.locale);
  const byLabel = new Map<string, Choice[]>();
  for (const choice of choices.all) {
    const label = loosely(choice.label);
    byLabel.set(label, [...(byLabel.get(label) ?? []), choice]);
  }
  return (text) => {
    if (!text.trim()) return choices.find('')?.key ?? null;
    const similar = byLabel.get(loosely(text)) ?? [];
    const exact = similar.filter(({ label }) => label === text);
    const [choice = choices.find(text.trim()), rival] = exact.length ? exact : similar;
    if (rival) fail('unreadable', translate('choiceUnclear', 'Several choices have this name.'));
    return choice ? choice.key : fail('unreadable', translate('choiceUnknown', 'This is not one of the choices.'));
  };
}

/** For many cells of one column. What the column holds is looked up once, since that may take a pass over all rows. */
export function textReaderFor(column: CellFormat): TextReader {
  if (hasChoices(column)) return choiceReader(column);
  const reading = column.contents.readingToEdit;
  return (text, replaced) => editingFor(column, replaced, reading).read(text);
}
