import { hasGregorianMonths, inCalendar } from './date-calendars.js';
import { DAY, wallOf } from './date-pieces.js';
import { plainDigits } from './digits.js';

/** Names as one language writes them in one width: months from January, or weekdays from Monday. */
export type Names = string[];

/** What a word may mean. One with no meaning, such as "de", only fills. */
export interface Word {
  month?: number;
  months?: Names;
  /** Set for a month of the locale's own calendar, such as the Persian Ordibehesht. */
  isOwnCalendar?: boolean;
  weekdays?: Names;
  isFiller?: boolean;
}

/** How a locale writes dates. English words are understood in every locale. */
export interface DateLanguage {
  calendar: string;
  /** The order of a date in numbers, such as `dmy`. */
  order: string;
  /** The same for its short style, which is where years of two digits come from. */
  shortOrder: string;
  /** Whether the year comes before the day where the month has a name. */
  isYearFirstWithName: boolean;
  /** Whether names such as `CST` mean the North American zones. */
  knowsAmericanZones: boolean;
  words: Map<string, Word>;
  /** Finds each number, known word and unknown letter. */
  tokens: RegExp;
}

const LETTERS = /[\p{L}\p{M}]+/gu;
const languages = new Map<string | undefined, DateLanguage>();

/** Lower case, without the dot that a Turkish İ leaves behind. */
export const lowerCase = (text: string): string => text.toLowerCase().replaceAll('\u0307', '');

const partsAt = (locale: string, options: Intl.DateTimeFormatOptions, walls: number[]): Intl.DateTimeFormatPart[][] => {
  const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
  return walls.map((wall) => format.formatToParts(wall));
};

const namesIn = (dates: Intl.DateTimeFormatPart[][], type: string): Names =>
  dates.map((parts) => plainDigits(parts.find((part) => part.type === type)?.value ?? '').replace(/\.$/, ''));

function collectWords(locale: string, calendar: string, words: Map<string, Word>): void {
  const add = (name: string, meaning: Word): void => {
    const key = lowerCase(name);
    if (/\p{L}/u.test(key)) words.set(key, { ...words.get(key), ...meaning });
  };
  const addFillers = (text: string): void => text.match(LETTERS)?.forEach((word) => add(word, { isFiller: true }));
  const isOwnCalendar = !hasGregorianMonths(calendar);
  const walls = Array.from({ length: isOwnCalendar ? 14 : 12 }, (_, index) =>
    isOwnCalendar ? wallOf({ year: 2024 }) + index * 28 * DAY : wallOf({ year: 2024, month: index + 1, day: 15 }),
  );
  const numbers = walls.map((wall, index) => (isOwnCalendar ? inCalendar(calendar, wall).month : index + 1));
  // 1 January 2024 was a Monday.
  const week = Array.from({ length: 7 }, (_, index) => wallOf({ year: 2024, day: index + 1 }));

  function addMonths(months: Names): void {
    months.forEach((name, index) => {
      if (/\d/.test(name)) return addFillers(name);
      if (!numbers[index]) return;
      const meaning = { month: numbers[index], months, isOwnCalendar };
      // In a name such as "de març", the word that no other month has is enough.
      for (const word of name.match(LETTERS) ?? []) {
        const isShared = months.some((other) => other !== name && other.match(LETTERS)?.includes(word));
        if (isShared) add(word, { isFiller: true });
        else if (word.length > 2) add(word, meaning);
      }
      add(name, meaning);
    });
  }

  for (const width of ['short', 'long'] as const) {
    const whole = { calendar, weekday: width, year: 'numeric', month: width, day: 'numeric' } as const;
    const weekdays = namesIn(partsAt(locale, whole, week), 'weekday');
    for (const name of weekdays) {
      addFillers(name);
      add(name, { weekdays });
    }
    const dates = partsAt(locale, whole, walls);
    const withTime = partsAt(locale, { calendar, dateStyle: width, timeStyle: 'short' }, [walls[0]]);
    for (const { type, value } of [...dates, ...withTime].flat()) {
      if (type === 'literal' || (type === 'era' && calendar !== 'japanese')) addFillers(plainDigits(value));
    }
    addMonths(namesIn(partsAt(locale, { calendar, month: width }, walls), 'month'));
    addMonths(namesIn(dates, 'month'));
  }
}

function describe(locale: string): DateLanguage {
  const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
  const orderOf = (options: Intl.DateTimeFormatOptions): string =>
    partsAt(locale, options, [0])[0]
      .map(({ type }) => /^(?:related)?(year|month|day)$/i.exec(type)?.[1][0].toLowerCase() ?? '')
      .join('');
  const words = new Map<string, Word>(['st', 'nd', 'rd', 'th', 'of', 'at'].map((word) => [word, { isFiller: true }]));
  collectWords('en', 'gregory', words);
  words.set('sept', words.get('sep')!);
  collectWords(locale, 'gregory', words);
  if (calendar !== 'gregory') collectWords(locale, calendar, words);
  const known = [...words.keys()]
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('i', '[iİ]'));
  return {
    calendar,
    order: orderOf({}),
    shortOrder: orderOf({ dateStyle: 'short' }),
    isYearFirstWithName: orderOf({ year: 'numeric', month: 'long', day: 'numeric' }).startsWith('y'),
    knowsAmericanZones: /^en(-US|-CA)?$/i.test(locale),
    words,
    // Scripts such as Thai put no space between words. In these three, a word must end where its letters do.
    tokens: new RegExp(`\\d+|(?:${known.join('|')})(?![\\p{sc=Latin}\\p{sc=Cyrillic}\\p{sc=Greek}])|\\p{L}`, 'giu'),
  };
}

/** With no locale, English. */
export function dateLanguage(locale: string | undefined): DateLanguage {
  if (!languages.has(locale)) languages.set(locale, describe(locale ?? 'en'));
  return languages.get(locale)!;
}

/** Whether the locale puts the day before the month. Plain `en` does not say, since its countries differ. */
export function isDayFirstIn(locale: string | undefined): boolean | undefined {
  if (!locale || locale.toLowerCase() === 'en') return;
  const { order } = dateLanguage(locale);
  if (!order.startsWith('y')) return order.startsWith('d');
}
