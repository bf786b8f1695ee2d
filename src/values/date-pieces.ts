/** What a calendar and a wall clock read, in the Gregorian calendar. */
export interface Fields {
  year: number;
  /** From 1. */
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  /** The digits after the second's point. They are text, since there may be more than a Date holds. */
  fraction: string;
}

/** The fields that a text or a control states, and its offset from UTC in milliseconds if it states one. */
export interface Pieces extends Partial<Fields> {
  offset?: number;
}

export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;
/** The Gregorian calendar repeats itself after this time. */
const FOUR_CENTURIES = 146_097 * DAY;

export const pad = (value: number, length = 2): string => String(value).padStart(length, '0');

export const modulo = (value: number, divisor: number): number => ((value % divisor) + divisor) % divisor;

export const millisecondsOf = (fraction: string | undefined): number =>
  fraction ? Number(fraction.padEnd(3, '0').slice(0, 3)) : 0;

/**
 * A "wall" is the time at which a clock in UTC reads these fields. It lets us count in days with no time zone in the
 * way. A time of day alone lies on 1 January 2000.
 */
export function wallOf(pieces: Pieces): number {
  const { year = 2000, month = 1, day = 1, hour = 0, minute = 0, second = 0 } = pieces;
  const milliseconds = millisecondsOf(pieces.fraction);
  // Date.UTC would take the year 24 for 1924.
  const cycles = year >= 0 && year < 100 ? 1 : 0;
  return Date.UTC(year + cycles * 400, month - 1, day, hour, minute, second, milliseconds) - cycles * FOUR_CENTURIES;
}

export function dayAt(wall: number): Pick<Fields, 'year' | 'month' | 'day'> {
  const date = new Date(wall);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

export function fieldsAt(wall: number): Fields {
  const date = new Date(wall);
  return {
    ...dayAt(wall),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    fraction: pad(date.getUTCMilliseconds(), 3),
  };
}

export const daysInMonth = (year: number, month: number): number =>
  (wallOf({ year, month: month + 1 }) - wallOf({ year, month })) / DAY;

/** Whether there is such a day and such a time. `24:00` is the end of a day. */
export function exists(pieces: Pieces): boolean {
  const { year = 2000, month = 1, day = 1, hour = 0, minute = 0, second = 0, fraction } = pieces;
  const isDay = month >= 1 && month <= 12 && day >= 1 && (day <= 28 || day <= daysInMonth(year, month));
  const isTime = hour < 24 ? minute < 60 && second < 60 : hour === 24 && !minute && !second && !Number(fraction ?? 0);
  return isDay && isTime && Math.abs(year) < 270_000;
}

/** Puts pieces in the place of fields. A day that is kept, and that the new month lacks, becomes that month's last. */
export function overlay(fields: Fields, pieces: Pieces): Fields {
  const { year = fields.year, month = fields.month, day = Math.min(fields.day, daysInMonth(year, month)) } = pieces;
  const { hour = fields.hour, minute = fields.minute, second = fields.second, fraction = fields.fraction } = pieces;
  return { year, month, day, hour, minute, second, fraction };
}
