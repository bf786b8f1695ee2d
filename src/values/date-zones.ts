import { DAY, millisecondsOf, wallOf, type Pieces } from './date-pieces.js';
import { formatter } from './formatter.js';

const CLOCK = { hourCycle: 'h23', day: 'numeric', hour: 'numeric', minute: 'numeric', second: 'numeric' } as const;

/** How many milliseconds a zone's clocks are ahead of UTC at a time. No zone means the local one. */
export function offsetAt(time: number, timeZone: string | undefined): number {
  const date = new Date(time);
  if (timeZone === 'UTC' || isNaN(date.getTime())) return 0;
  // getTimezoneOffset() would drop the seconds that offsets had before zones were agreed on.
  const [day, hour, minute, second] = timeZone
    ? formatter(Intl.DateTimeFormat, 'en-US', { ...CLOCK, timeZone })
        .format(date)
        .match(/\d+/g)!
        .map(Number)
    : [date.getDate(), date.getHours(), date.getMinutes(), date.getSeconds()];
  const minutes = (hour - date.getUTCHours()) * 60 + minute - date.getUTCMinutes();
  const offset = (minutes * 60 + second - date.getUTCSeconds()) * 1000;
  if (day === date.getUTCDate()) return offset;
  return offset < 0 ? offset + DAY : offset - DAY;
}

export function isZone(name: string): boolean {
  try {
    offsetAt(0, name);
    return true;
  } catch {
    return false;
  }
}

export const wallAt = (time: number, timeZone: string | undefined): number => time + offsetAt(time, timeZone);

/** The times at which a zone's clocks read `wall`: none where they skip it, and two where they are put back. */
export function timesAt(wall: number, timeZone: string | undefined): number[] {
  const offsets = new Set([offsetAt(wall - DAY, timeZone), offsetAt(wall + DAY, timeZone)]);
  return [...offsets].map((offset) => wall - offset).filter((time) => wallAt(time, timeZone) === wall);
}

/** The time that pieces stand for. As in `Date`, a skipped time moves forward, and a repeated one is the first. */
export function timeOfPieces(pieces: Pieces, timeZone?: string): number {
  const { year = 2000, month = 1, day = 1, hour = 0, minute = 0, second = 0, fraction, offset } = pieces;
  if (offset !== undefined) return wallOf(pieces) - offset;
  if (!timeZone && year >= 100) {
    return new Date(year, month - 1, day, hour, minute, second, millisecondsOf(fraction)).getTime();
  }
  const wall = wallOf(pieces);
  return timesAt(wall, timeZone)[0] ?? wall - offsetAt(wall - DAY, timeZone);
}
