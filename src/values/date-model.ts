// The forms that a date has in a model, and the way back into each of them.
import { fail } from '../store/diagnostics.js';
import { isDate, isObject } from '../store/observer.js';
import { translate } from '../store/settings.js';
import { toPlain, valueTypeOf } from '../store/value-types.js';
import { dateTextReading, type DateTextReading } from './date-column.js';
import { readIso, shapedLike, timeOfIso, writeIso, writeOffset, zoneOfIso, type IsoText } from './date-iso.js';
import { dayAt, fieldsAt, MINUTE, overlay, wallOf, type Fields, type Pieces } from './date-pieces.js';
import { timeOf, timeOfPlain } from './date-values.js';
import { offsetAt, timeOfPieces, timesAt, wallAt } from './date-zones.js';
import { formatter } from './formatter.js';
import { refuseUnknownType } from './decimals.js';

/** A model's date, whatever its type. */
export interface ModelDate {
  /** Undefined for a day or time that reads the same in every zone, such as `2024-03-01`. */
  time?: number;
  /** For text, and for values whose plain form is text. */
  iso?: IsoText;
  /** The zone that the value itself names. */
  timeZone?: string;
  /** For text that is not ISO 8601. */
  reading?: DateTextReading;
}

/** How the place where a date is shown or edited is set. */
export interface DateSetting {
  locale?: string;
  timeZone?: string;
}

function exactOffset(iso: IsoText, timeZone: string): number {
  const exact = offsetAt(timeOfPieces(iso), timeZone);
  return Math.abs(exact - iso.offset!) < MINUTE ? exact : iso.offset!;
}

/** In a language that writes no slashes in dates, `3/5/2024` is a program's text, and has the month first. */
const isAmerican = (text: string, locale: string | undefined): boolean =>
  /^\d\d?\/\d\d?\//.test(text) && !formatter(Intl.DateTimeFormat, locale, undefined).format(0).includes('/');

/** Undefined if the value is no date. */
export function modelDate(value: unknown, locale?: string): ModelDate | undefined {
  const plain = toPlain(value);
  if (typeof plain !== 'string') {
    const time = timeOfPlain(plain);
    return Number.isNaN(time) ? undefined : { time };
  }
  const text = plain.trim();
  let iso = readIso(text);
  let reading: DateTextReading | undefined;
  if (!iso) {
    reading = dateTextReading([text], isAmerican(text, locale) ? 'en' : locale) ?? dateTextReading([text], 'en');
    iso = reading && readIso(reading.toIso(text)!);
  }
  if (!iso) return;
  const timeZone = zoneOfIso(iso);
  // Temporal rounds an old offset to minutes when it writes one, and means the zone's exact offset.
  if (timeZone && iso.offset !== undefined) iso = { ...iso, offset: exactOffset(iso, timeZone) };
  const isMoment = iso.offset !== undefined || timeZone !== undefined;
  return { iso, reading, timeZone, time: isMoment ? timeOfIso(iso) : undefined };
}

/** What a calendar and a clock read for the date, in the zone given, or else its own, or else the local one. */
export function fieldsOf({ time, iso, timeZone: ownZone }: ModelDate, timeZone?: string): Fields {
  const fields = fieldsAt(time === undefined ? wallOf(iso!) : wallAt(time, timeZone ?? ownZone));
  return iso?.fraction ? { ...fields, fraction: iso.fraction } : fields;
}

function timeAfterEdit(fields: Fields, pieces: Pieces, timeZone: string | undefined, before?: number): number {
  const wall = wallOf(fields);
  if (pieces.offset !== undefined) return wall - pieces.offset;
  const times = timesAt(wall, timeZone);
  // In the hour that comes twice, an edit stays on its side of the change.
  const sameSide = before === undefined ? undefined : wall - offsetAt(before, timeZone);
  if (times.length) return times.find((time) => time === sameSide) ?? times[0];
  // A time of day that the user did not give may move past the gap.
  const moved = timeOfPieces(fields, timeZone);
  if (pieces.hour === undefined && dayAt(wallAt(moved, timeZone)).day === fields.day) return moved;
  return fail('unreadable', translate('skippedTime', 'The clocks skip this time on that day.'));
}

function editedIso(date: ModelDate, pieces: Pieces, timeZone: string | undefined): IsoText {
  let shape = date.iso!;
  let fields = overlay(fieldsOf(date, timeZone), pieces);
  if (shape.year === undefined && pieces.year !== undefined) shape = { ...shape, year: pieces.year };
  if (date.time === undefined && pieces.offset === undefined) return shapedLike(shape, fields);

  const time = timeAfterEdit(fields, pieces, timeZone ?? date.timeZone, date.time);
  const offset = date.timeZone || shape.offset === undefined ? offsetAt(time, date.timeZone ?? timeZone) : shape.offset;
  if (date.timeZone && shape.offset !== undefined) shape = { ...shape, offset, offsetText: writeOffset(offset) };
  fields = { ...fieldsAt(time + offset), fraction: fields.fraction };
  return shapedLike(shape, fields);
}

function editedText(text: string, pieces: Pieces, { locale, timeZone }: DateSetting): string {
  const date = modelDate(text, locale);
  if (!date) return writeIso(pieces);
  const iso = editedIso(date, pieces, timeZone);
  if (!date.reading) return writeIso(iso);
  // The text keeps its style where it then says the same as the ISO text, with no other text to tell its order.
  const styled = date.reading.withDay(text.trim(), writeIso(dayAt(wallOf(iso))));
  const readBack = modelDate(styled, locale)?.iso;
  return readBack && writeIso(readBack) === writeIso(iso) ? styled! : writeIso(iso);
}

function editedPlain(plain: unknown, pieces: Pieces, setting: DateSetting): unknown {
  if (typeof plain === 'string') return editedText(plain, pieces, setting);
  if (isObject(plain) && !isDate(plain)) refuseUnknownType();
  if (!isDate(plain) && typeof plain !== 'number' && typeof plain !== 'bigint') return writeIso(pieces);
  const date = modelDate(plain);
  const fields = overlay(date ? fieldsOf(date, setting.timeZone) : fieldsAt(0), pieces);
  const time = timeAfterEdit(fields, pieces, setting.timeZone, date?.time);
  if (isDate(plain)) return new Date(time);
  return typeof plain === 'bigint' ? BigInt(time) : time;
}

/**
 * The date `current` with some pieces changed, in its own type, and with all other pieces kept. With no `current`, the
 * pieces as ISO text. Throws an error for the user where that cannot be done.
 */
export function withPieces(current: unknown, pieces: Pieces, setting: DateSetting = {}): unknown {
  const type = valueTypeOf(current);
  if (!type) return editedPlain(current, pieces, setting);
  const plain = editedPlain(type.toPlain(current), pieces, setting) as string | number | Date;
  const value = type.fromPlain(plain);
  // Temporal drops in silence what a type has no room for, such as the day of a PlainYearMonth.
  if (typeof plain === 'string' && type.name.startsWith('Temporal.') && timeOf(value) !== timeOf(plain)) {
    fail('unreadable', translate('tooPrecise', 'This field cannot hold so exact a date or time.'));
  }
  return value;
}
