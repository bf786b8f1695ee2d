// Reads a date from its numbers and known words, however they are punctuated.
import { daysNumbered, hasGregorianMonths, hasShortYears, isForeignYear, type Century } from './date-calendars.js';
import { readOffset } from './date-iso.js';
import { dayAt, exists, HOUR, type Pieces } from './date-pieces.js';
import { lowerCase, type DateLanguage, type Word } from './date-words.js';
import { plainDigits } from './digits.js';

export interface Token {
  text: string;
  start: number;
  word?: Word;
}

/** A text taken apart, before it is decided which number is which. */
export interface Scan {
  /** The text with plain digits. Tokens point into it. */
  text: string;
  numbers: Token[];
  monthName?: Token;
  weekday?: Token;
  time?: Pieces;
}

export interface Roles {
  year: Token;
  month: Token;
  day?: Token;
}

/** What typed text and a file's text decide differently. */
export interface Policy {
  /** For `1/3/2024`. If undefined, only a number above 12 settles it. */
  dayFirst: boolean | undefined;
  century: Century;
}

/** Why text was not read: it is no date, or it leaves the order or the century open. */
export type Refusal = 'invalid' | 'order' | 'century';

const CLOCK = /(?:(?<=\d)T|(?<!\d))(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?!\d)/;
/** Finnish, Danish and Indonesian write `14.30`. That is a time only at the very end, after a whole date. */
const DOTTED_CLOCK = /(?<=\d[./-] ?\d\d?[./-] ?\d+(?:,| klo| kl\.)? )(\d\d?)\.(\d\d)(?:\.(\d\d))?$/;
/** Korean, Chinese and Japanese name the half of the day before the time. */
const HALF_BEFORE = /(오전|上午|午前|오후|下午|午後) ?(\d\d?:\d\d(?::\d\d)?)/;
const HALF = /\s*([ap])\.? ?m\b\.?/;
/** JavaScript's own text for a date ends with the name of the zone in brackets. */
const ZONE = /\s*((?:UTC|GMT)?[+−-]\d\d?(?::?\d\d)?(?![\d/.-])|(?:Z|UTC?|GMT|[ECMP][SD]T)\b)(?: \([^()\d]+\)$)?/;
const TIME = /* @__PURE__ */ (() => new RegExp(`${CLOCK.source}(?:${HALF.source})?(?:${ZONE.source})?`, 'i'))();

function offsetNamed(zone: string, language: DateLanguage): number {
  const [, area, season] = /^([ECMP])([SD])T$/.exec(zone.toUpperCase()) ?? [];
  if (!area) return readOffset(zone);
  return language.knowsAmericanZones ? -('ECMP'.indexOf(area) + (season === 'S' ? 5 : 4)) * HOUR : NaN;
}

function readTime(match: RegExpExecArray, language: DateLanguage): Pieces | undefined {
  const [, hours, minutes, seconds, fraction, half, zone] = match;
  if (half && Number(hours) > 12) return;
  const time = {
    hour: half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours),
    minute: Number(minutes),
    second: seconds ? Number(seconds) : undefined,
    fraction,
    offset: zone ? offsetNamed(zone, language) : undefined,
  };
  if (exists(time) && !Number.isNaN(time.offset)) return time;
}

/** Rewrites local ways to give a time as the one that `TIME` reads. */
function withPlainClock(text: string): string {
  if (!/\d[:.]\d\d(?: Uhr)?$|:/.test(text)) return text;
  return text
    .replace(/ Uhr$/, '')
    .replace(HALF_BEFORE, (_, half: string, clock: string) => ` ${clock} ${/오전|上午|午前/.test(half) ? 'am' : 'pm'}`)
    .replace(DOTTED_CLOCK, (clock) => clock.replaceAll('.', ':'));
}

/** Undefined as soon as the text has a word that no date has, or too many numbers. */
export function scanDate(written: string, language: DateLanguage): Scan | undefined {
  if (written.length > 200) return;
  const text = withPlainClock(plainDigits(written));
  const scan: Scan = { text, numbers: [], monthName: undefined, weekday: undefined, time: undefined };
  let rest = text;
  const clock = text.includes(':') && TIME.exec(text);
  if (clock) {
    scan.time = readTime(clock, language);
    if (!scan.time) return;
    rest = text.slice(0, clock.index).padEnd(clock.index + clock[0].length) + text.slice(clock.index + clock[0].length);
  }
  const tokens = /[^ -@]/.test(rest) ? language.tokens : /\d+/g;
  tokens.lastIndex = 0;
  for (let match = tokens.exec(rest); match; match = tokens.exec(rest)) {
    const token: Token = { text: match[0], start: match.index, word: undefined };
    if (token.text[0] <= '9' && token.text[0] >= '0') {
      scan.numbers.push(token);
      continue;
    }
    token.word = language.words.get(lowerCase(token.text));
    if (!token.word) return;
    if (token.word.month) {
      // A weekday may be spelled like a month, as "mar" is in Spanish. The month is then the later one.
      const earlier = scan.monthName;
      if (earlier?.word!.weekdays) scan.weekday = earlier;
      else if (earlier && !earlier.word!.isFiller && earlier.word!.month !== token.word.month) {
        if (!token.word.isFiller) return;
        continue;
      }
      scan.monthName = token;
    } else if (token.word.weekdays) scan.weekday = token;
  }
  const count = scan.numbers.length + (scan.monthName ? 1 : 0);
  if (count === 2 || count === 3) return scan;
}

/** A time of day alone, where it has AM or PM. With 24 hours it is ISO text, or a duration. */
export function readClock(written: string, language: DateLanguage): Pieces | undefined {
  const match = /m\.?$/i.test(written) ? TIME.exec(plainDigits(written)) : null;
  if (match?.[5] && match[0] === match.input) return readTime(match, language);
}

const isLong = ({ text }: Token): boolean => text.length > 2;

/** Whether the text starts with its day and month, as numbers, in an order that has to be decided. */
const hasOpenOrder = ({ numbers }: Scan, { shortOrder }: DateLanguage): boolean =>
  numbers.length === 3 && !isLong(numbers[0]) && (isLong(numbers[2]) || !shortOrder.startsWith('y'));

/** Whether the day comes first, where a number above 12 shows it. */
export function showsDayFirst(scan: Scan, language: DateLanguage): boolean | undefined {
  if (!hasOpenOrder(scan, language)) return;
  const isFirstHigh = Number(scan.numbers[0].text) > 12;
  if (isFirstHigh !== Number(scan.numbers[1].text) > 12) return isFirstHigh;
}

export function rolesOf(scan: Scan, language: DateLanguage, dayFirst: boolean | undefined): Roles | Refusal {
  const { numbers, monthName: month } = scan;
  const [first, second, third] = numbers;
  if (numbers.length === (month ? 1 : 2)) {
    const year = numbers.find(({ text }) => text.length === 4);
    return year && !scan.time ? { year, month: month ?? (year === first ? second : first) } : 'invalid';
  }
  if (month) {
    const isYearFirst = isLong(first) || (!isLong(second) && language.isYearFirstWithName);
    return isYearFirst ? { year: first, month, day: second } : { year: second, month, day: first };
  }
  if (!hasOpenOrder(scan, language)) return { year: first, month: second, day: third };
  dayFirst ??= showsDayFirst(scan, language);
  if (dayFirst === undefined && Number(first.text) !== Number(second.text)) {
    return Number(first.text) > 12 ? 'invalid' : 'order';
  }
  return dayFirst ? { year: third, month: second, day: first } : { year: third, month: first, day: second };
}

/** The calendar that the text's year, month and day are in. */
export function calendarOf(roles: Roles, { calendar }: DateLanguage): string {
  const { word } = roles.month;
  if (word && !hasGregorianMonths(calendar)) return word.isOwnCalendar ? calendar : 'gregory';
  return isForeignYear(calendar, Number(roles.year.text)) ? 'gregory' : calendar;
}

export function piecesOf(scan: Scan, language: DateLanguage, policy: Policy): Pieces | Refusal {
  const roles = rolesOf(scan, language, policy.dayFirst);
  if (typeof roles === 'string') return roles;
  if (roles.year.text.length > 4 || (roles.day && isLong(roles.day))) return 'invalid';
  const calendar = calendarOf(roles, language);
  let year: number | undefined = Number(roles.year.text);
  if (roles.year.text.length < 4 && !hasShortYears(calendar)) year = policy.century(year, calendar);
  if (year === undefined) return 'century';
  const month = roles.month.word?.month ?? Number(roles.month.text);
  const day = roles.day && Number(roles.day.text);
  let date: Pieces = { year, month, day };
  if (calendar !== 'gregory') {
    const [wall] = daysNumbered(calendar, year, month, day ?? 1);
    if (wall === undefined || (!roles.day && !hasGregorianMonths(calendar))) return 'invalid';
    date = roles.day ? dayAt(wall) : { ...dayAt(wall), day };
  }
  if (!exists(date)) return 'invalid';
  if (!scan.time) return date;
  const { hour, minute, second, fraction, offset } = scan.time;
  return { year: date.year, month: date.month, day: date.day, hour, minute, second, fraction, offset };
}
