import { kindOf } from '../store/observer.js';
import { formatter } from './formatter.js';
import { plainDigits } from './numbers.js';

export type DateOptions = Intl.DateTimeFormatOptions | NonNullable<Intl.DateTimeFormatOptions['dateStyle']>;

const DAY_ONLY = /^\d{4}-\d\d-\d\d$/;
const pad = (value: number, length = 2): string => String(value).padStart(length, '0');

export const isDate = (value: unknown): value is Date => kindOf(value) === 'Date';

/** A day or a time of day with no zone means that day or time here. */
export function toDate(value: unknown): Date {
  if (typeof value !== 'string') return new Date(value as number);
  return new Date(DAY_ONLY.test(value) ? value + 'T00:00' : /^\d\d:/.test(value) ? '2000-01-01T' + value : value);
}

/** Local time as `2024-03-01T09:30:00`, the form that date and time inputs take pieces of. */
export const localStamp = (date: Date): string =>
  `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}T` +
  [date.getHours(), date.getMinutes(), date.getSeconds()].map((part) => pad(part)).join(':');

export function formatDate(value: unknown, locale: string | undefined, options?: Intl.DateTimeFormatOptions): string {
  if (value == null || value === '') return '';
  const date = toDate(value);
  if (isNaN(+date)) return String(value);
  // A day is the same day in every zone.
  if (options?.timeZone && DAY_ONLY.test(value as string)) options = { ...options, timeZone: undefined };
  return formatter(Intl.DateTimeFormat, locale, options).format(date);
}

/** Finds a month's name in the text, as the locale writes it in a date. Gives 0 for none. */
function namedMonth(text: string, locale: string | undefined): number {
  for (const month of ['long', 'short'] as const) {
    const format = formatter(Intl.DateTimeFormat, locale, { month, day: 'numeric' });
    for (let index = 12; index--; ) {
      const name = format.formatToParts(new Date(2001, index, 15)).find((part) => part.type === 'month')!.value;
      if (/\p{L}/u.test(name) && text.includes(name.toLowerCase().replace('.', ''))) return index + 1;
    }
  }
  return 0;
}

/** Reads a day in the locale's order, or as `2024-03-01`, into the type of `current`, whose time of day it keeps. */
export function parseDate(typed: string, locale: string | undefined, current: unknown): unknown {
  const text = plainDigits(typed).trim().toLowerCase();
  if (!text) return null;
  let day = text;
  if (!DAY_ONLY.test(text)) {
    const format = formatter(Intl.DateTimeFormat, locale, undefined);
    // Calendars with months of their own cannot be converted by arithmetic.
    const yearShift = { gregory: 0, iso8601: 0, buddhist: 543 }[format.resolvedOptions().calendar];
    const numbers: string[] = text.match(/\d+/g) ?? [];
    const fields: Record<string, number> = { month: numbers.length === 2 ? namedMonth(text, locale) : 0 };
    for (const { type } of format.formatToParts()) {
      if (/^(year|month|day)$/.test(type)) fields[type] ||= +numbers.shift()!;
    }
    if (yearShift === undefined || numbers.length) return;
    // A two-digit year is the one between eighty years ago and twenty ahead.
    const latest = new Date().getFullYear() + yearShift + 20;
    const year = fields.year < 100 ? latest - ((latest - fields.year) % 100) : fields.year;
    day = `${year - yearShift}-${pad(fields.month)}-${pad(fields.day)}`;
  }
  if (!DAY_ONLY.test(day) || !localStamp(toDate(day)).startsWith(day)) return;
  if (current == null || current === '' || DAY_ONLY.test(current as string)) return day;
  const date = new Date(day + localStamp(toDate(current)).slice(10).replace(/NaN/g, '00'));
  return isDate(current) ? date : typeof current === 'number' ? +date : date.toISOString();
}
