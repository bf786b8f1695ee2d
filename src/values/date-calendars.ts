import { DAY, exists, modulo, wallOf } from './date-pieces.js';
import { formatter } from './formatter.js';

interface Month {
  /** NaN where the calendar's months have no fixed number. */
  number: number;
  start: number;
  days: number;
}

/** Calendars with Gregorian months, and the year before the first of each of their eras, the latest era first. */
const ERAS: Record<string, number[] | undefined> = {
  gregory: [0],
  iso8601: [0],
  buddhist: [-543],
  roc: [1911],
  japanese: [2018, 1988, 1925, 1911, 1867],
};

const monthsByYear = new Map<string, Month[]>();

export const hasGregorianMonths = (calendar: string): boolean => calendar in ERAS;

/** Whether the years of a calendar start so recently that a year of two digits is complete. */
export const hasShortYears = (calendar: string): boolean => calendar === 'japanese' || calendar === 'roc';

/** People who use these calendars also write Gregorian years, which lie centuries from their own. */
export const isForeignYear = (calendar: string, year: number): boolean =>
  year >= (calendar === 'buddhist' ? 1000 : 1700) &&
  year <= 2200 &&
  /^(buddhist|persian|islamic|hebrew|japanese|roc)/.test(calendar);

/** The year, month and day of a wall in a calendar. */
export function inCalendar(calendar: string, wall: number): { year: number; month: number; day: number } {
  const options = { calendar, timeZone: 'UTC', year: 'numeric', month: 'numeric', day: 'numeric' } as const;
  const parts = formatter(Intl.DateTimeFormat, 'en-US', options).formatToParts(wall);
  const numberOf = (name: string): number => Number(parts.find(({ type }) => type === name)?.value);
  const month = calendar === 'hebrew' ? NaN : numberOf('month');
  return { year: numberOf('relatedYear') || numberOf('year'), month, day: numberOf('day') };
}

/** Intl only writes dates, so a year's months are found by walking through the time around it. */
function monthsOf(calendar: string, year: number): Month[] {
  const key = `${calendar} ${year}`;
  let months = monthsByYear.get(key);
  if (months) return months;
  months = [];
  const yearLength = calendar.startsWith('islamic') ? 354.367 : 365.2425;
  let start = Math.round((year - inCalendar(calendar, 0).year) * yearLength - 420) * DAY;
  start -= (inCalendar(calendar, start).day - 1) * DAY;
  for (let count = 0; count < 32; count++) {
    const here = inCalendar(calendar, start);
    // The Coptic year ends with a month of five or six days.
    const probe = inCalendar(calendar, start + 7 * DAY).day === 8 ? 32 : 7;
    const days = probe + 1 - inCalendar(calendar, start + probe * DAY).day;
    if (here.year === year) months.push({ number: here.month, start, days });
    start += days * DAY;
  }
  monthsByYear.set(key, months);
  return months;
}

/** The walls of the days that have these numbers, the latest era first. With no month, that day of every month. */
export function daysNumbered(calendar: string, year: number, month: number | undefined, day: number): number[] {
  if (!(year < 10_000 && day >= 1 && day <= 31)) return [];
  const eras = ERAS[calendar];
  if (!eras) {
    return monthsOf(calendar, year)
      .filter(({ number, days }) => day <= days && (month === undefined || number === month))
      .map(({ start }) => start + (day - 1) * DAY);
  }
  const months = month === undefined ? [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12] : [month];
  return eras
    .flatMap((era) => months.map((number) => ({ year: era + year, month: number, day })))
    .filter(exists)
    .map(wallOf);
}

/** Gives a year of two digits its century, or undefined to refuse it. */
export type Century = (year: number, calendar: string) => number | undefined;

const presentYears = new Map<string, number>();

function presentYear(calendar: string): number {
  if (!presentYears.has(calendar)) presentYears.set(calendar, inCalendar(calendar, Date.now()).year);
  return presentYears.get(calendar)!;
}

/** Whether a year such as 2567 or 1402 is of our time in a calendar, and centuries away in the Gregorian one. */
export const isOwnYear = (calendar: string, year: number): boolean =>
  /^(buddhist|persian|islamic)/.test(calendar) && Math.abs(year - presentYear(calendar)) <= 120;

/** The year with these last two digits between eighty years ago and twenty ahead. */
export function nearestCentury(year: number, calendar: string): number {
  const latest = presentYear(calendar) + 20;
  return latest - modulo(latest - year, 100);
}
