import { plainDigits } from '../values/digits.js';
import { refuse } from './load-error.js';

const TIME =
  /(?:T|\b)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*(?:([ap])\.?m\.?)?\s*(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;
const WORD = /[\p{L}\p{M}]+/gu;

/** Month numbers by name, in English and the locale. Weekdays and words such as "de" give 0. */
function dateWords(locale: string | undefined): Map<string, number> {
  const words = new Map(['st', 'nd', 'rd', 'th', 'of', 'at'].map((word) => [word, 0]));
  words.set('sept', 9);
  for (const language of ['en', locale ?? 'en']) {
    for (const type of ['weekday', 'literal', 'month']) {
      for (const width of ['long', 'short'] as const) {
        const options = { weekday: width, year: 'numeric', month: width, day: 'numeric', calendar: 'gregory' } as const;
        const format = new Intl.DateTimeFormat(language, options);
        for (let month = 0; month < 12; month++) {
          for (const part of format.formatToParts(new Date(2024, month, 1))) {
            const names = part.type === type ? part.value.toLowerCase().match(WORD) : null;
            for (const name of names ?? []) words.set(name, type === 'month' && name !== 'de' ? month + 1 : 0);
          }
        }
      }
    }
  }
  return words;
}

/** Whether the locale puts the day before the month. Plain `en` does not say: its countries differ. */
function isDayFirst(locale: string | undefined): boolean | undefined {
  if (!locale || locale.toLowerCase() === 'en') return;
  const order = new Intl.DateTimeFormat(locale).formatToParts().map((part) => part.type);
  if (order[0] !== 'year') return order.indexOf('day') < order.indexOf('month');
}

/** A date without an offset is in local time, and one without a time is at midnight. */
export function dateReader(locale: string | undefined): (text: string) => Date {
  const toDigits = plainDigits;
  const words = dateWords(locale);
  const dayFirst = isDayFirst(locale);
  const invalid = (): never =>
    refuse('value', `is no date${locale ? ` in the locale ${locale}` : ''}. Write it as 2024-12-31.`);

  function readDay(text: string): number[] {
    const numbers = text.match(/\d+/g) ?? [];
    if (/^\d{8}$/.test(text)) return [+text.slice(0, 4), +text.slice(4, 6), +text.slice(6)];
    // The last one counts, since a weekday may be spelled like a month: "mar" in Spanish.
    const named = text
      .toLowerCase()
      .match(WORD)
      ?.map((word) => words.get(word) ?? invalid())
      .findLast(Boolean);
    if (numbers.length !== (named ? 2 : 3)) invalid();
    const yearFirst = numbers[0]!.length === 4;
    const year = (yearFirst ? numbers.shift() : numbers.pop())!;
    if (year.length !== 4) refuse('ambiguous', 'does not say its century. Write the year with four digits.');
    const [first, second] = numbers.map(Number);
    if (named) return [+year, named, first];
    if (!yearFirst && dayFirst === undefined && first !== second && first <= 12 && second <= 12) {
      refuse('ambiguous', "could have the day or the month first. Name its locale: locale: 'en-GB' or 'en-US'.");
    }
    return !yearFirst && (dayFirst ?? first > 12) ? [+year, second, first] : [+year, first, second];
  }

  return (text) => {
    text = toDigits(text);
    const [time = '', hours = 0, minutes = 0, seconds = 0, fraction = '', half, zone] = TIME.exec(text) ?? [];
    const [year, month, day] = readDay(text.slice(0, text.length - time.length));
    const hour = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : hours;
    const two = (number: unknown): string => `${number}`.padStart(2, '0');
    const [, offsetHours = '+00', offsetMinutes = '00'] = /([+-]\d\d):?(\d\d)?/.exec(zone ?? '') ?? [];
    const iso = `${`${year}`.padStart(4, '0')}-${two(month)}-${two(day)}`;
    const clock = `${two(hour)}:${two(minutes)}:${two(seconds)}.${fraction.padEnd(3, '0').slice(0, 3)}`;
    const date = new Date(`${iso}T${clock}${zone ? `${offsetHours}:${offsetMinutes}` : ''}`);
    // Some engines would roll 30 February over into March.
    if (isNaN(+date) || new Date(iso).getUTCDate() !== day || (half && +hours > 12)) invalid();
    return date;
  };
}
