// Whether a value lies between two bounds, both included. A bound that cannot be read gives no test.
import { isObject } from '../../../../src/store/observer.js';
import { toPlain } from '../../../../src/store/value-types.js';
import type { ColumnReading } from '../../../../src/values/column.js';
import { readIso, timeOfIso, zoneOfIso, type IsoText } from '../../../../src/values/date-iso.js';
import { DAY, dayAt, modulo, wallOf } from '../../../../src/values/date-pieces.js';
import { timeOf } from '../../../../src/values/date-values.js';
import { isZone, timeOfPieces, wallAt } from '../../../../src/values/date-zones.js';
import { expand } from '../../../../src/values/decimals.js';
import { formatter } from '../../../../src/values/formatter.js';
import type { Decimal } from '../../../../src/values/number-text.js';
import { decimalOf } from '../../../../src/values/number-values.js';
import { asIso } from '../../model/cell-format.js';
import type { Column } from '../../model/column.js';
import { isOpenBound } from './state.js';
import { decimalAt, isEmptyValue, shownText, type ValueTest } from './values.js';

export type Range = readonly unknown[];

function compareDecimals(a: Decimal, b: Decimal): number {
  const parts = [a, b].map((decimal) => expand(decimal).split('.'));
  const places = Math.max(...parts.map(([, fraction = '']) => fraction.length));
  const [first, second] = parts.map(([whole, fraction = '']) => BigInt(whole + fraction.padEnd(places, '0')));
  return Number(first > second) - Number(first < second);
}

export function numberRange(reading: ColumnReading, range: Range): ValueTest | undefined {
  const [least, most] = [0, 1].map((end) => (isOpenBound(range[end]) ? null : decimalOf(range[end])));
  if (least === undefined || most === undefined) return undefined;
  const low = least === null ? -Infinity : Number(least);
  const high = most === null ? Infinity : Number(most);
  return (value) => {
    const number = typeof value === 'number' ? value : Number(decimalAt(reading, value));
    if (number !== low && number !== high) return number > low && number < high;
    // Long ids tie as floats, so here the digits decide.
    const decimal = decimalAt(reading, value);
    if (decimal === undefined) return true;
    return (!least || compareDecimals(decimal, least) >= 0) && (!most || compareDecimals(decimal, most) <= 0);
  };
}

/** The last millisecond of a year, a month or a day. A time of day is just that moment. */
function endOf(iso: IsoText, timeZone: string | undefined): number {
  if (iso.hour !== undefined) return timeOfPieces(iso, timeZone);
  const { year, month, day } = iso;
  let next = wallOf({ year: year! + 1 });
  if (day !== undefined) next = wallOf(iso) + DAY;
  else if (month !== undefined) next = wallOf({ year, month: month + 1 });
  return timeOfPieces(dayAt(next), timeZone) - 1;
}

/** The first and last millisecond that a range takes in, where days are those of a zone. NaN for a bound that is no date. */
function spanOf(range: Range, timeZone: string | undefined): number[] {
  return [range[0], range[1]].map((bound, end) => {
    if (isOpenBound(bound)) return end ? Infinity : -Infinity;
    if (typeof bound === 'number') return bound;
    const iso = readIso(String(bound).trim());
    if (!iso) return NaN;
    return (end ? endOf : timeOfPieces)(iso, zoneOfIso(iso) ?? timeZone);
  });
}

/** The zone that a column's format shows its dates in, if it names one. */
function zoneOf({ format: { format } }: Column): string | undefined {
  const timeZone = isObject(format) ? format.timeZone : undefined;
  return typeof timeZone === 'string' && isZone(timeZone) ? timeZone : undefined;
}

/** Whether a value is a day or time with no zone, which is shown the same in all of them. */
function isZoneless(reading: ColumnReading, value: unknown): boolean {
  const text = asIso(toPlain(value), reading);
  const iso = typeof text === 'string' ? readIso(text) : undefined;
  return !!iso && iso.offset === undefined && !zoneOfIso(iso);
}

function timeAt(reading: ColumnReading, value: unknown): number {
  if (typeof value !== 'string') return timeOf(value);
  const time = reading.dates?.timeOf(value.trim()) ?? NaN;
  if (!Number.isNaN(time)) return time;
  const iso = readIso(value.trim());
  return iso ? timeOfIso(iso) : NaN;
}

function isTimeOfDay(bound: unknown): boolean {
  const iso = typeof bound === 'string' ? readIso(bound.trim()) : undefined;
  return !!iso && iso.year === undefined;
}

export function dateRange(column: Column, reading: ColumnReading, range: Range): ValueTest | undefined {
  const timeZone = zoneOf(column);
  const zoneFor = (value: unknown): string | undefined =>
    timeZone && isZoneless(reading, value) ? undefined : timeZone;
  if (range.every((bound) => isOpenBound(bound) || isTimeOfDay(bound))) {
    const [from, to] = spanOf(range, 'UTC').map((time) => (Number.isFinite(time) ? modulo(time, DAY) : time));
    return (value) => {
      const clock = modulo(wallAt(timeAt(reading, value), zoneFor(value)), DAY);
      return clock >= from && clock <= to;
    };
  }
  const local = spanOf(range, undefined);
  const zoned = spanOf(range, timeZone);
  if (local.some(Number.isNaN)) return undefined;
  return (value) => {
    const time = timeAt(reading, value);
    const span = zoneFor(value) ? zoned : local;
    return time >= span[0] && time <= span[1];
  };
}

export function textRange(column: Column, [least, most]: Range): ValueTest {
  const { compare } = formatter(Intl.Collator, column.format.locale, { numeric: true, sensitivity: 'accent' });
  return (value) => {
    if (isEmptyValue(value)) return false;
    const text = shownText(column, value);
    const isLateEnough = isOpenBound(least) || compare(text, String(least)) >= 0;
    return isLateEnough && (isOpenBound(most) || compare(text, String(most)) <= 0);
  };
}

/** Whether the first bound comes after the second, so that nothing could lie between them. */
export function isReversed(kind: 'number' | 'date', range: Range): boolean {
  if (isOpenBound(range[0]) || isOpenBound(range[1])) return false;
  if (kind === 'date') {
    const [from, to] = spanOf(range, undefined);
    return from > to;
  }
  const [least, most] = range.map(decimalOf);
  return !!least && !!most && compareDecimals(least, most) > 0;
}
