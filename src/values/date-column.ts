import { nearestCentury } from './date-calendars.js';
import { readIso, shapedLike, timeOfIso, writeIso } from './date-iso.js';
import { fieldsAt, overlay, wallOf, type Pieces } from './date-pieces.js';
import { restyle } from './date-restyle.js';
import { piecesOf, readClock, rolesOf, scanDate, showsDayFirst, type Scan } from './date-scan.js';
import { mayBeDate } from './date-values.js';
import { dateLanguage, isDayFirstIn, type DateLanguage } from './date-words.js';

/** How the dates of one column of text are written. */
export interface DateTextReading {
  /** Readings with equal ids read alike. */
  id: string;
  /** Whether the texts themselves showed if the day or the month comes first. */
  isTold: boolean;
  /** NaN if the text is no date. */
  timeOf(text: string): number;
  /** ISO text with just the pieces and the offset that the text has. */
  toIso(text: string): string | undefined;
  /** The same style of text on another day, given as `2024-03-01`. Undefined unless that reads back as the day. */
  withDay(text: string, isoDay: string): string | undefined;
}

/** The form that every engine parses alike. A later day could be one that the month lacks, which some would roll over. */
const SURELY_REAL_MOMENT = /^\d{4}-\d\d-(?:[01]\d|2[0-8])T(?:[01]\d|2[0-3]):\d\d:\d\d(?:\.\d{3})?(?:Z|[+-]\d\d:\d\d)$/;
/** Days repeat in a long column, so this many are read only once. */
const REMEMBERED = 20_000;

/** Amounts, versions and phone numbers are numbers with punctuation too, and nobody has said that these are dates. */
function looksLikeDate({ text, numbers, monthName }: Scan): boolean {
  if (monthName) return true;
  const [first, second, third] = numbers;
  const mark = text.slice(first.start + first.text.length, second.start).trim();
  if (/\p{L}/u.test(mark)) return first.text.length === 4 || third?.text.length === 4;
  if (/[^\p{L}\d\s,.]/u.test(text[first.start - 1] ?? '')) return false;
  if (!third) return mark === '/' || (mark === '-' && first.text.length + second.text.length === 6);
  if (!/^[./-]$/.test(mark) || text[second.start + second.text.length] !== mark || second.text.length > 2) return false;
  if (first.text.length === 4 || third.text.length === 4) return true;
  return third.text.length === 2 && (mark === '/' || (first.text.length === 2 && second.text.length === 2));
}

function readingOf(locale: string | undefined, dayFirst: boolean, isTold: boolean): DateTextReading {
  const language = dateLanguage(locale);
  const policy = { dayFirst, century: nearestCentury };

  function read(text: string): Pieces | undefined {
    const iso = readIso(text);
    if (iso) return iso.month === undefined ? undefined : iso;
    const clock = readClock(text, language);
    if (clock) return clock;
    const scan = scanDate(text, language);
    const pieces = scan && looksLikeDate(scan) ? piecesOf(scan, language, policy) : undefined;
    if (typeof pieces === 'object') return pieces;
  }

  function readTime(text: string): number {
    const pieces = read(text);
    return pieces ? timeOfIso(pieces) : NaN;
  }

  const times = new Map<string, number>();
  return {
    id: `${locale ?? ''} ${dayFirst ? 'day' : 'month'} first`,
    isTold,
    timeOf(text) {
      if (SURELY_REAL_MOMENT.test(text)) return Date.parse(text);
      let time = times.get(text);
      if (time === undefined) {
        time = readTime(text);
        if (times.size < REMEMBERED) times.set(text, time);
      }
      return time;
    },
    toIso(text) {
      const pieces = read(text);
      return pieces && writeIso({ ...pieces, separator: 'T', offsetText: undefined });
    },
    withDay(text, isoDay) {
      const { year, month, day } = readIso(isoDay) ?? {};
      const before = read(text);
      if (before?.year === undefined || day === undefined) return;
      const iso = readIso(text);
      if (iso) return writeIso(shapedLike(iso, overlay(overlay(fieldsAt(0), iso), { year, month, day })));
      const scan = scanDate(text, language)!;
      const roles = rolesOf(scan, language, dayFirst);
      if (typeof roles === 'string') return;
      const wall = wallOf({ year, month, day });
      // Two digits cannot say every year, so the second try writes it in full.
      return [false, true]
        .map((hasFullYear) => restyle(text, scan, roles, language, { wall, hasFullYear }))
        .find((result) => {
          const after = read(result);
          return after && wallOf({ year: after.year, month: after.month, day: after.day }) === wall;
        });
    },
  };
}

/** Whether a column puts the day first, by the first of its texts that shows it. */
export function columnShowsDayFirst(texts: Iterable<string>, language: DateLanguage): boolean | undefined {
  for (const text of texts) {
    const scan = /^\s*\d{4}/.test(text) ? undefined : scanDate(text, language);
    const dayFirst = scan && showsDayFirst(scan, language);
    if (dayFirst !== undefined) return dayFirst;
  }
}

/**
 * Decides once how a column of trimmed texts writes its dates. The values settle the order of day and month where they
 * can, then the locale, then custom: the day comes first with dots. Undefined unless every text is a date.
 */
export function dateTextReading(texts: readonly string[], locale: string | undefined): DateTextReading | undefined {
  if (!texts.length || !mayBeDate(texts[0])) return;
  const language = dateLanguage(locale);
  const first = scanDate(texts[0], language);
  if (!readIso(texts[0])?.month && !(first && looksLikeDate(first)) && !readClock(texts[0], language)) return;
  const hasDots = (): boolean => texts.some((text) => /(?<![\d:])\d\d?\. ?\d\d?\. ?\d\d/.test(text));
  const told = columnShowsDayFirst(texts, language);
  const dayFirst = told ?? isDayFirstIn(locale) ?? (language.shortOrder === 'dmy' || hasDots());
  const reading = readingOf(locale, dayFirst, told !== undefined);
  const isDate = (text: string): boolean => {
    const iso = readIso(text);
    if (!iso) return !Number.isNaN(reading.timeOf(text));
    // With no day, a far year such as that of `4711-12` is more likely a part number.
    return iso.day !== undefined || (iso.month !== undefined && iso.year! >= 1500 && iso.year! < 2600);
  };
  if (texts.every(isDate)) return reading;
}
