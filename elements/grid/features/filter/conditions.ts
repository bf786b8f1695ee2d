// What each `op` means for the values of a column.
import type { GridFilter } from '../../../../src/items/grid-types.js';
import { isObject } from '../../../../src/store/observer.js';
import type { ColumnReading } from '../../../../src/values/column.js';
import { languageOf } from '../../../../src/values/text-language.js';
import { hasChoices } from '../../model/choices.js';
import type { Column } from '../../model/column.js';
import { dateRange, numberRange, textRange, type Range } from './ranges.js';
import { searchFor, shownTextTest } from './shown-text.js';
import { isOpenBound } from './state.js';
import { identityOf, isEmptyValue, plainOf, plainOfWanted, type ValueTest } from './values.js';

function between(column: Column, reading: ColumnReading, range: Range): ValueTest | undefined {
  if (reading.kind === 'date') return dateRange(column, reading, range);
  // Numbers may be the few in a column of text, or have yet to come.
  const hasNumberBounds = range.every((bound) => isOpenBound(bound) || typeof bound === 'number');
  return reading.kind === 'number' || hasNumberBounds ? numberRange(reading, range) : textRange(column, range);
}

function oneOf(column: Column, reading: ColumnReading, wanted: readonly unknown[]): ValueTest {
  const identities = new Set(wanted.map((value) => identityOf(plainOfWanted(column, reading, value))));
  const isListed: ValueTest = (value) => identities.has(identityOf(plainOf(column, reading, value)));
  if (reading.kind !== 'date') return isListed;
  const dates = wanted.flatMap((date) => (isOpenBound(date) ? [] : (dateRange(column, reading, [date, date]) ?? [])));
  // A date object is told by its time, and its text is slow to make.
  return (value) => (!isObject(value) && isListed(value)) || dates.some((isOn) => isOn(value));
}

/** A user types this, so text is equal in any case. An option's key is not typed, and has to be exact. */
function equalTo(column: Column, reading: ColumnReading, wanted: unknown): ValueTest {
  if ((reading.kind ?? 'text') !== 'text' || hasChoices(column.format)) return oneOf(column, reading, [wanted]);
  const { caseless } = languageOf(column.format.locale);
  const text = caseless(String(wanted).trim());
  return (value) => caseless(identityOf(plainOf(column, reading, value)).trim()) === text;
}

/** Gives the test that a filter makes of a column's values. Tracked. */
export function testFor(filter: GridFilter, column: Column, report: (message: string) => void): ValueTest {
  const { op, value: wanted } = filter;
  if (op === 'empty') return wanted === false ? (value) => !isEmptyValue(value) : isEmptyValue;
  if (op === 'contains') {
    const search = searchFor(String(wanted), column.format.locale);
    return search ? shownTextTest(column, search) : () => true;
  }
  const { contents } = column.format;
  const { reading } = contents;
  let test: ValueTest | undefined;
  if (op === 'between') test = between(column, reading, wanted as Range);
  else test = op === 'in' ? oneOf(column, reading, wanted as unknown[]) : equalTo(column, reading, wanted);
  if (!test) {
    const expected = reading.kind === 'date' ? 'dates as ISO text' : 'numbers';
    report(`The filter ${JSON.stringify(filter)} matches nothing, since its bounds have to be ${expected}.`);
    return () => false;
  }
  return (value) => {
    // No cell shows a value that is filtered out, and it may be the one that tells how the column is to be read.
    contents.notice(value);
    return test(value);
  };
}
