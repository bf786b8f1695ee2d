// Finds text in what cells show. It is asked about every row, so it folds and formats only where it has to.
import { isObject } from '../../../../src/store/observer.js';
import type { ColumnReading } from '../../../../src/values/column.js';
import { isPlainText } from '../../../../src/values/fold.js';
import { DAY, HOUR } from '../../../../src/values/date-pieces.js';
import { languageOf, type Language } from '../../../../src/values/text-language.js';
import { TextSearch } from '../../../../src/values/text-search.js';
import { declaredKind } from '../../model/cell-format.js';
import { hasChoices } from '../../model/choices.js';
import type { Column } from '../../model/column.js';
import { shownText, type ValueTest } from './values.js';

/** Values repeat in a long column, so this many are formatted only once. */
const REMEMBERED = 20_000;

const SAMPLE_NUMBERS = [-1234.5, 0, 1e21, 1e-7, Infinity, NaN];
/** They fall in every month of any calendar, leap months included, and on every day of the week. */
const sampleDates = (): Date[] =>
  Array.from({ length: 45 }, (_, step) => new Date(Date.UTC(2023, 0, 1) + step * (25 * DAY + HOUR)));

export interface Search {
  text: TextSearch;
  language: Language;
}

/** Undefined where folding leaves nothing to look for. */
export function searchFor(typed: string, locale: string | undefined): Search | undefined {
  const language = languageOf(locale);
  const text = new TextSearch(typed.trim(), language);
  return text.isEmpty ? undefined : { text, language };
}

/** The same as `TextSearch.isIn`, but it makes no copy of plain text. */
export function textTest({ text: search, language }: Search): (text: string) => boolean {
  const plainForms = search.forms.map((form) => form.text).filter(isPlainText);
  const escaped = plainForms.map((form) => form.replace(/[^a-z\d]/g, '\\$&'));
  const plain = escaped.length ? new RegExp(escaped.join('|'), 'i') : undefined;
  return (text) => !!plain?.test(text) || (!language.isPlain(text) && search.isIn(text));
}

/** Whether all the letters of a search are among the words that a column writes around these values' digits. */
function mayBeInFormatOf(samples: unknown[], column: Column, { text: search }: Search): boolean {
  const wordsOf = (text: string): string[] => text.match(/\p{L}+/gu) ?? [];
  if (!wordsOf(search.forms[0].text).length) return true;
  const shown = samples.map((sample) => shownText(column, sample)).join(' ');
  return search.forms.some(({ spell, text }) => wordsOf(text).every((word) => spell(shown).includes(word)));
}

/** Tells the values whose formatted text cannot hold a search, as no price holds "smith". */
function hopelessValues(column: Column, search: Search): ValueTest {
  const { type, format } = column.format;
  const kind = declaredKind(type);
  const hasKnownWords = !type || type === 'date' || kind === 'number';
  if (!hasKnownWords || isObject(format) || hasChoices(column.format)) return () => false;
  let skipsNumbers: boolean | undefined;
  let skipsDates: boolean | undefined;
  const skipsDate = (): boolean => {
    // A time with no day is shown as a time, even in a column of dates.
    skipsDates ??= !mayBeInFormatOf([...sampleDates(), new Date(NaN), '01:00', '13:00'], column, search);
    return skipsDates;
  };
  const skipsNumber = (): boolean => {
    skipsNumbers ??= !mayBeInFormatOf(SAMPLE_NUMBERS, column, search);
    return skipsNumbers;
  };
  const skipsOwnKind = kind === 'date' ? skipsDate : skipsNumber;
  const isFoundIn = textTest(search);
  const digits = kind === 'date' ? '' : search.text.forms[0].text.replace(/\D/g, '').replace(/0+$/, '');
  // A whole number is shown with its own digits, and at most some zeros after them.
  const lacksDigits = (value: unknown): boolean => Number.isSafeInteger(value) && !String(value).includes(digits);
  return (value) => {
    if (typeof value === 'number' || typeof value === 'bigint') return skipsOwnKind() || lacksDigits(value);
    // Text that does not fit the type, such as "n/a", is shown as it is.
    if (typeof value === 'string') return skipsOwnKind() && !isFoundIn(value);
    return kind !== 'number' && value instanceof Date && skipsDate();
  };
}

/** Gives the test for whether a column shows a value with the search's text in it. */
export function shownTextTest(column: Column, search: Search): ValueTest {
  const { type, contents } = column.format;
  const hasLabels = hasChoices(column.format);
  const showsTextAsItIs = (!type || type === 'text') && !hasLabels;
  // Labels can change, and a converter of the page's may read anything, so their results are not kept.
  const isSteady = !hasLabels && (!type || (!!declaredKind(type) && type !== 'relativeTime'));
  const isFoundIn = textTest(search);
  const isHopeless = hopelessValues(column, search);
  const known = new Map<unknown, boolean>();
  let knownUnder: ColumnReading | undefined;
  return (value) => {
    if (showsTextAsItIs && typeof value === 'string') return isFoundIn(value);
    if (isHopeless(value)) return false;
    if (typeof value === 'string' && contents.reading !== knownUnder) {
      knownUnder = contents.reading;
      known.clear();
    }
    let isFound = known.get(value);
    if (isFound !== undefined) return isFound;
    isFound = isFoundIn(shownText(column, value));
    if (isSteady && !isObject(value) && known.size < REMEMBERED) known.set(value, isFound);
    return isFound;
  };
}
