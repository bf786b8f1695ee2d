// Shows a date, and reads one that a user typed. The files beside this one, `date-*.ts`, do the work.
import { inCalendar, nearestCentury, type Century } from './date-calendars.js';
import { dateFormat, namesZone } from './date-formats.js';
import { writeIso } from './date-iso.js';
import { fieldsOf, modelDate, withPieces, type ModelDate } from './date-model.js';
import { dayAt, wallOf } from './date-pieces.js';
import { dateTextReader } from './date-reader.js';
import { dateLanguage } from './date-words.js';
import { timeOfPieces } from './date-zones.js';
import { plainDigits } from './digits.js';

type Options = Intl.DateTimeFormatOptions;
export type DateOptions = Options | NonNullable<Options['dateStyle']>;

/** With no options, a date shows no piece that it does not have. */
function optionsFor(date: ModelDate | undefined, options: DateOptions | null | undefined): Options {
  if (options) return typeof options === 'string' ? { dateStyle: options } : options;
  const iso = date?.iso;
  if (!iso || iso.day !== undefined) return {};
  if (iso.year === undefined) return { timeStyle: 'short' };
  return iso.month === undefined ? { year: 'numeric' } : { year: 'numeric', month: 'numeric' };
}

/** Empty for null. A value that is no date shows as its own text. */
export function showDate(value: unknown, locale: string | undefined, options?: DateOptions): string {
  if (value == null || value === '') return '';
  const date = modelDate(value, locale);
  if (!date) return String(value);
  const style = optionsFor(date, options);
  const show = (time: number, timeZone: string | undefined): string =>
    dateFormat(locale, timeZone ? { ...style, timeZone } : style).format(time);
  if (date.time !== undefined) return show(date.time, style.timeZone ?? date.timeZone);
  // A day or time with no zone reads the same in every zone, even one whose clocks skip it.
  if (!namesZone(style)) return show(wallOf(date.iso!), 'UTC');
  return show(timeOfPieces(date.iso!, style.timeZone), style.timeZone);
}

/** The day as `2024-03-01`, for a date editor. Empty if the value has none. */
export function dayOf(value: unknown, timeZone?: string, locale?: string): string {
  const date = modelDate(value, locale);
  if (!date || (date.iso && date.iso.year === undefined)) return '';
  return writeIso(dayAt(wallOf(fieldsOf(date, timeZone))));
}

/** A field that shows the year 1930 as `30` keeps its century while those digits stay. */
function centuryBeside(reference: number | undefined, shown: () => string): Century {
  return (year, calendar) => {
    if (year >= 100) return year;
    const own = reference === undefined ? NaN : inCalendar(calendar, reference).year;
    const isKept = own < 100 || (own % 100 === year && !plainDigits(shown()).includes(String(own)));
    return isKept ? own - (own % 100) + year : nearestCentury(year, calendar);
  };
}

export interface DateReadingContext {
  locale: string | undefined;
  /** How the date was shown. */
  options?: DateOptions;
  /** The value that the text replaces. It gives its type, and the pieces that the text does not state. */
  current?: unknown;
}

/** Null for empty text, and undefined for text that is no date. Throws where the user can be told more than that. */
export function readDate(typed: unknown, { locale, options, current }: DateReadingContext): unknown {
  const text = plainDigits(String(typed ?? '')).trim();
  if (!text) return null;
  const date = modelDate(current, locale);
  const shownAs = optionsFor(date, options);
  const { timeZone } = shownAs;
  const reference = date && wallOf(fieldsOf(date, timeZone));
  const shown = dateFormat(locale, shownAs);
  const language = locale ?? shown.resolvedOptions().locale;
  const pieces = dateTextReader({
    locale: language,
    timeZone: timeZone ?? date?.timeZone,
    shownAs,
    reference,
    dayFirst: !dateLanguage(language).order.startsWith('m'),
    century: centuryBeside(reference, () => showDate(current, locale, options)),
  })(text);
  if (typeof pieces === 'string') return;
  // In 3/5/202 a digit is missing, unless the field is about such early years.
  const isEarly = (year = 1000): boolean => year >= 100 && year < 1000;
  const wasEarly = reference !== undefined && dayAt(reference).year < 1000;
  if (isEarly(pieces.year) && !wasEarly && !text.includes(`0${pieces.year}`)) return;
  // Half a date is not taken for a whole one: the text must state as much as the field shows.
  const isShown = (piece: string): boolean => shown.formatToParts(0).some(({ type }) => type === piece);
  if ((['month', 'day', 'year'] as const).some((piece) => pieces[piece] === undefined && isShown(piece))) return;
  if (pieces.hour !== undefined && pieces.second === undefined && isShown('second')) pieces.second = 0;
  return withPieces(current, pieces, { locale, timeZone });
}
