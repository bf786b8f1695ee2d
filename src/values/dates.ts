import { kindOf } from '../store/observer.js';
import { formatter } from './formatter.js';
import { plainDigits } from './digits.js';

export type DateOptions = Intl.DateTimeFormatOptions | NonNullable<Intl.DateTimeFormatOptions['dateStyle']>;

type Fields = Record<string, string>;

const DAY_ONLY = /^\d{4}-\d\d-\d\d$/;
const pad = (value: number, length = 2): string => String(value).padStart(length, '0');

/** Whether a value is a point in time, as opposed to text such as `2024-03-01` that reads the same in every zone. */
export const isMoment = (value: unknown): boolean =>
  /Date|Number/.test(kindOf(value)) || /T.*[Z+-]/.test(value as string);

/** A day or a time of day with no zone means that day or time here. */
export function toDate(value: unknown): Date {
  if (typeof value !== 'string') return new Date(value as number);
  return new Date(DAY_ONLY.test(value) ? value + 'T00:00' : /^\d\d:/.test(value) ? '2000-01-01T' + value : value);
}

/** Local time as `2024-03-01T09:30:00`, the form that date and time inputs take pieces of. */
export const localStamp = (date: Date): string =>
  `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}T` +
  [date.getHours(), date.getMinutes(), date.getSeconds()].map((part) => pad(part)).join(':');

/** Overwrites a piece of a moment's local stamp. Gives the same type as it got, or undefined for no real date. */
export function withPiece(moment: unknown, start: number, piece: string): unknown {
  const stamp = localStamp(new Date(+toDate(moment) || 0));
  const date = new Date(stamp.slice(0, start) + piece + stamp.slice(start + piece.length));
  if (!isNaN(+date)) return typeof moment === 'string' ? date.toISOString() : typeof moment === 'number' ? +date : date;
}

export function formatDate(value: unknown, locale: string | undefined, options?: Intl.DateTimeFormatOptions): string {
  if (value == null || value === '') return '';
  const date = toDate(value);
  if (isNaN(+date)) return String(value);
  // A day is the same day in every zone.
  if (options?.timeZone && DAY_ONLY.test(value as string)) options = { ...options, timeZone: undefined };
  return formatter(Intl.DateTimeFormat, locale, options).format(date);
}

/** Reads a day as the locale writes it, in the locale's calendar. */
function readDay(text: string, locale: string | undefined): Date | undefined {
  /** The year, month and day, in the order in which they are written. */
  const fieldsOf = (date: Date, month: Intl.DateTimeFormatOptions['month'] = 'numeric'): Fields =>
    Object.fromEntries(
      formatter(Intl.DateTimeFormat, locale, { year: 'numeric', month, day: 'numeric' })
        .formatToParts(date)
        .filter(({ type }) => /^(year|month|day)$/.test(type))
        .map(({ type, value }) => [type, plainDigits(value).toLowerCase()]),
    );
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const isNamed = numbers.length === 2;
  const typed: Fields = {};
  const today = fieldsOf(new Date(), isNamed ? 'long' : 'numeric');
  for (const type in today) if (!isNamed || type !== 'month') typed[type] = numbers.shift()!;
  // The longest name wins, since one may be part of another, or of a weekday's.
  let found = '';
  for (let index = 0; isNamed && index < 24; index++) {
    const sample = new Date(2001, index, 15);
    const name = fieldsOf(sample, index < 12 ? 'long' : 'short').month.replace(/[.\d]+$/, '');
    if (name.length <= found.length || !text.includes(name)) continue;
    found = name;
    typed.month = fieldsOf(sample).month;
  }
  // A two-digit year is the one between eighty years ago and twenty ahead.
  const latest = +today.year + 20;
  if (typed.year?.length < 3) typed.year = String(latest - ((latest - +typed.year) % 100));

  // Intl only writes dates, so the day is found by halving. That works in every calendar.
  const ordinal = ({ year, month, day }: Fields): number => +year * 1e6 + +month * 1e3 + +day;
  let days = 1;
  for (let step = 2 ** 20; step >= 1; step /= 2) {
    if (ordinal(fieldsOf(new Date(1000, 0, days + step))) <= ordinal(typed)) days += step;
  }
  const date = new Date(1000, 0, days);
  if (!numbers.length && ordinal(fieldsOf(date)) === ordinal(typed)) return date;
}

/** Reads a day in the locale's order, or as `2024-03-01`, into the type of `current`, whose time of day it keeps. */
export function parseDate(typed: unknown, locale: string | undefined, current: unknown): unknown {
  const text = plainDigits(String(typed ?? ''))
    .trim()
    .toLowerCase();
  if (!text) return null;
  // Swedish writes dates as ISO 8601 does.
  const date = readDay(text, DAY_ONLY.test(text) ? 'sv' : locale);
  if (!date) return;
  const day = localStamp(date).slice(0, 10);
  return isMoment(current) ? withPiece(current, 0, day) : day + String(current ?? '').slice(10);
}
