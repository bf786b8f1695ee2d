import { weekdayAt } from './date-iso.js';
import { fieldsOf, type ModelDate } from './date-model.js';
import { DAY, fieldsAt, HOUR, MINUTE, wallOf } from './date-pieces.js';
import { timeOfPieces, wallAt } from './date-zones.js';

type Distance = [count: number, unit: Intl.RelativeTimeFormatUnit];

interface WeekInfo {
  /** From 1 for Monday. */
  firstDay: number;
}

/** From 0 for Monday, which also stands in where the browser does not say. */
function firstWeekday(tag: string): number {
  const locale = new Intl.Locale(tag) as Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo };
  return ((locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1) - 1;
}

/**
 * How far a date lies from now, in the largest unit that has passed in full. From a day on, the calendar does the
 * counting, since "tomorrow" and "last year" name a day and a year, not a length of time.
 */
export function distanceFrom(now: number, date: ModelDate, locale: string): Distance {
  const from = fieldsAt(wallAt(now, undefined));
  const isTimeOfDay = date.iso && date.iso.year === undefined;
  const today = { year: from.year, month: from.month, day: from.day };
  const time = isTimeOfDay ? timeOfPieces({ ...date.iso, ...today }) : (date.time ?? timeOfPieces(date.iso!));
  const to = fieldsOf({ time });
  const days = Math.floor(wallOf(to) / DAY) - Math.floor(wallOf(from) / DAY);
  const months = (to.year - from.year) * 12 + to.month - from.month;

  const hasTime = !date.iso || date.iso.hour !== undefined;
  if (date.iso && !hasTime && date.iso.month === undefined) return [to.year - from.year, 'year'];
  if (date.iso && !hasTime && date.iso.day === undefined && Math.abs(months) < 12) return [months, 'month'];
  const elapsed = time - now;
  // A day on which the clocks go back has 25 hours.
  if (hasTime && (Math.abs(elapsed) < DAY || days === 0)) {
    if (Math.abs(elapsed) < MINUTE) return [Math.trunc(elapsed / 1000), 'second'];
    return Math.abs(elapsed) < HOUR ? [Math.trunc(elapsed / MINUTE), 'minute'] : [Math.trunc(elapsed / HOUR), 'hour'];
  }
  if (Math.abs(days) < 7) return [days, 'day'];
  const lacksDays = Math.sign(to.day - from.day) === -Math.sign(days);
  const wholeMonths = Math.abs(months) - (lacksDays ? 1 : 0);
  if (wholeMonths >= 12) return [to.year - from.year, 'year'];
  if (wholeMonths >= 1) return [months, 'month'];
  const daysIntoWeek = (weekdayAt(wallOf(from)) - firstWeekday(locale) + 7) % 7;
  return [Math.floor((daysIntoWeek + days) / 7), 'week'];
}
