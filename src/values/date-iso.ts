import { DAY, dayAt, exists, MINUTE, modulo, pad, wallOf, type Fields, type Pieces } from './date-pieces.js';
import { isZone, timeOfPieces } from './date-zones.js';

/** ISO 8601 text: its pieces, and how it writes them. */
export interface IsoText extends Pieces {
  /** What stands between the day and the time. */
  separator?: string;
  offsetText?: string;
  /** Temporal's notes, such as `[Europe/Paris][u-ca=hebrew]`. */
  notes?: string;
}

const DATE = /(\d{4}|[+-]\d{6})(?:-(\d\d)(?:-(\d\d))?)?/;
/** A time follows a whole day, or stands alone. */
const TIME = /((?<=-\d\d-\d\d)[T ]|^T?)(\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?( ?(?:Z|[+-]\d\d(?::?\d\d){0,2}))?/;
const NOTES = /((?:\[[^\]]+\])+)/;
const ISO = /* @__PURE__ */ (() => new RegExp(`^(?:${DATE.source})?(?:${TIME.source})?${NOTES.source}?$`, 'i'))();

/** Reads `+02:00`, `-0530` or `+2` into milliseconds. Text with no sign, such as `Z`, is UTC. */
export function readOffset(text: string): number {
  if (text === 'Z') return 0;
  const [, sign, hours, minutes = 0, seconds = 0] = /([+−-])(\d\d?)(?::?(\d\d))?(?::?(\d\d))?$/.exec(text) ?? [];
  if (!sign) return 0;
  if (Number(hours) > 23 || Number(minutes) > 59) return NaN;
  const size = (Number(hours) * 60 + Number(minutes)) * MINUTE + Number(seconds) * 1000;
  return sign === '+' ? size : -size;
}

export function writeOffset(offset: number): string {
  const minutes = Math.floor(Math.abs(offset) / MINUTE);
  // Before zones were agreed on, offsets had seconds.
  const seconds = Math.round((Math.abs(offset) % MINUTE) / 1000);
  return `${offset < 0 ? '-' : '+'}${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}${seconds ? `:${pad(seconds)}` : ''}`;
}

const numberOf = (digits: string | undefined): number | undefined => (digits === undefined ? digits : Number(digits));

/** Reads a year, a month, a day, a day and time, or a time. Undefined for other text, and for 30 February. */
export function readIso(text: string): IsoText | undefined {
  const match = ISO.exec(text);
  if (!match || !(match[1] || match[5])) return;
  const iso = {
    year: numberOf(match[1]),
    month: numberOf(match[2]),
    day: numberOf(match[3]),
    separator: match[4],
    hour: numberOf(match[5]),
    minute: numberOf(match[6]),
    second: numberOf(match[7]),
    fraction: match[8],
    offset: match[9] ? readOffset(match[9]) : undefined,
    offsetText: match[9],
    notes: match[10],
  };
  const zone = zoneOfIso(iso);
  if (zone && !isZone(zone)) return;
  if (exists(iso) && !Number.isNaN(iso.offset)) return iso;
}

/** Writes just the pieces that there are. */
export function writeIso(iso: IsoText): string {
  const { year, month, day, hour, minute = 0, second, fraction, offset, notes = '' } = iso;
  let text = '';
  if (year !== undefined)
    text = year >= 0 && year < 1e4 ? pad(year, 4) : (year < 0 ? '-' : '+') + pad(Math.abs(year), 6);
  if (month !== undefined) text += `-${pad(month)}`;
  if (day !== undefined) text += `-${pad(day)}`;
  if (hour === undefined) return text + notes;
  text += `${text && (iso.separator || 'T')}${pad(hour)}:${pad(minute)}`;
  if (second !== undefined) text += `:${pad(second)}${fraction ? `.${fraction}` : ''}`;
  if (offset !== undefined) text += iso.offsetText ?? (offset ? writeOffset(offset) : 'Z');
  return text + notes;
}

/** Gives fields the shape of other ISO text. The shape grows only where it would lose something. */
export function shapedLike(shape: IsoText, fields: Fields): IsoText {
  const fraction = fields.fraction.replace(/0+$/, '').padEnd(shape.fraction?.length ?? 0, '0');
  const hasSecond = shape.second !== undefined || fields.second > 0 || fraction !== '';
  const hasTime = shape.hour !== undefined || hasSecond || fields.hour > 0 || fields.minute > 0;
  const hasDay = shape.day !== undefined || hasTime || fields.day > 1;
  const hasMonth = shape.month !== undefined || hasDay || fields.month > 1;
  const iso: IsoText = { ...shape, ...fields, fraction };
  if (!hasSecond) iso.second = undefined;
  if (!hasTime) iso.hour = undefined;
  if (!hasDay) iso.day = undefined;
  if (!hasMonth) iso.month = undefined;
  return shape.year === undefined ? { ...iso, year: undefined, month: undefined, day: undefined } : iso;
}

/** The zone that Temporal's notes name. */
export const zoneOfIso = ({ notes }: IsoText): string | undefined => notes && /\[!?([^=\]]+)\]/.exec(notes)?.[1];

/** The time by the text's offset, or else in the zone that it names, or else in the local one. */
export const timeOfIso = (iso: IsoText): number => timeOfPieces(iso, zoneOfIso(iso));

/** From 0 for Monday. */
export const weekdayAt = (wall: number): number => modulo(Math.floor(wall / DAY) + 3, 7);

/** The week of a day, as `2024-W09`. A week belongs to the year of its Thursday. */
export function writeIsoWeek(wall: number): string {
  const thursday = wall + (3 - weekdayAt(wall)) * DAY;
  const { year } = dayAt(thursday);
  return `${pad(year, 4)}-W${pad(Math.floor((thursday - wallOf({ year })) / (7 * DAY)) + 1)}`;
}

export function readIsoWeek(text: string, weekday: number): Pieces | undefined {
  const [, year, week] = /^(\d{4,})-W(\d\d)$/.exec(text) ?? [];
  const inFirstWeek = wallOf({ year: Number(year), day: 4 });
  const wall = inFirstWeek + ((Number(week) - 1) * 7 + weekday - weekdayAt(inFirstWeek)) * DAY;
  if (writeIsoWeek(wall) === text) return dayAt(wall);
}
