// Whether a row names the columns below it, or is a record like the rest.
import { isWellKnownCurrency } from '../values/currencies.js';
import { isPercentSign, splitAmount } from '../values/number-text.js';
import type { SampleRow } from './csv-sample.js';

export type Role = 'names' | 'record' | 'unknown';
type Kind = 'empty' | 'number' | 'date' | 'email' | 'text';

const BODY_ROWS = 30;
const MISSING = /^([-–—.:?*]*|#?n\/?a|nan|null|none)$/i;
const DATE = /^(\d{1,4}([-./])\d{1,2}\2\d{1,4}([T ,]+\d.*)?|\d{1,2}[- ]\p{L}{3}[- ]\d{2,4}|\d\d?:\d\d(:\d\d)?)$/u;
/** Words that often name a column, and are hardly ever a title or a value. */
const USUAL_NAME = /^(id|key|code|name|date|type|size|text|value|amount|description|e-?mail|city|town|country)$/i;
const FIELD_NAME = /^\p{Ll}[\p{L}\d_]*$/u;

function isNumber(cell: string): boolean {
  const label = splitAmount(cell)?.label;
  if (label === undefined) return false;
  // `R1` and `TOP 10` are names, although both start with a currency.
  if (/^\p{L}+ ?\d+$/u.test(cell)) return false;
  return !label || isPercentSign(label) || isWellKnownCurrency(label);
}

function kindOf(cell = ''): Kind {
  if (MISSING.test(cell)) return 'empty';
  if (DATE.test(cell)) return 'date';
  if (isNumber(cell)) return 'number';
  return /^[^\s@]+@[^\s@]+\.\w+$/.test(cell) ? 'email' : 'text';
}

export const isValue = (cell: string): boolean => !['empty', 'text'].includes(kindOf(cell));
export const isYear = (cell: string): boolean => /^(1[6-9]|2[01])\d\d(\.(0|0?[1-9]|1[0-2]))?$/.test(cell);

export const hasUsualName = ({ cells }: SampleRow): boolean => cells.some((cell) => USUAL_NAME.test(cell));

/** Such as `id,name` and `first_name,,`, but not `Sales report` or `Owner,Ann`. */
export const isWrittenAsNames = ({ cells, width }: SampleRow): boolean =>
  cells.slice(0, width).every((cell) => FIELD_NAME.test(cell) || USUAL_NAME.test(cell));

/** Whether a row has a code such as `A1` or `#109`, and the next row has one of the same form below it. */
export function sharesCode(rows: SampleRow[], index: number): boolean {
  const formOf = (cell = ''): string => cell.replace(/\d+/g, '0');
  const below = rows.at(index + 1)?.cells ?? [];
  return rows[index].cells.some(
    (cell, column) => /\d/.test(cell) && !isValue(cell) && formOf(cell) === formOf(below[column]),
  );
}

/** Whether numbers run as the labels of columns do: `1, 2`, `2024, 2023` or `10, 20, 50`. */
function isSeries(cells: string[]): boolean {
  const numbers = cells.map((cell) => Number(cell.replace('%', '')));
  const steps = numbers.slice(1).map((number, index) => number - numbers[index]);
  if (steps.length === 1) return Math.abs(steps[0]) === 1 && (numbers[0] <= 1 || cells.every(isYear));
  if (!steps.length || cells.some((cell) => !cell)) return false;
  if (steps.every((step) => step && step === steps[0])) return true;
  return steps.every((step) => step > 0) && (steps.length > 3 || numbers.every((number) => number % 5 === 0));
}

/** Whether a word and then rising numbers, as in `dose,0.5,1.0`, are written unlike all the rows below them. */
function isScale([corner, ...cells]: string[], others: string[][]): boolean {
  const toNumber = (cell: string): number => Number(cell.replace(',', '.').replace('%', ''));
  const numbers = cells.map(toNumber);
  const isRising = numbers.every((number, index) => number > (numbers[index - 1] ?? -Infinity));
  if (kindOf(corner) !== 'text' || cells.length < 2 || !isRising) return false;
  if (USUAL_NAME.test(corner)) return !others.some(([first]) => USUAL_NAME.test(first) || FIELD_NAME.test(first));
  if (others.length < 2) return false;
  if (/^\p{Ll}+$/u.test(corner) && others.every(([first]) => /^[\p{Lu}\d]/u.test(first))) return true;
  const below = others.flatMap((other) => other.slice(1)).filter(isValue);
  // What writes `1.0` in one record does not write `1` in the next.
  if (cells.some((cell) => /[.,]0$/.test(cell)) && below.every((cell) => /^-?\d+$/.test(cell))) return true;
  if (cells.length < 3 || !isSeries(cells)) return false;
  const isRound = (cell: string): boolean => toNumber(cell) % 5 === 0;
  if (cells.every(isRound) && below.filter(isRound).length < below.length / 2) return true;
  return below.every((cell) => toNumber(cell) > 10 * numbers.at(-1)!);
}

/** Whether the numbers that stand above columns of numbers are labels all the same. */
function areLabels(row: SampleRow, body: SampleRow[], columns: number[]): boolean {
  const pick = ({ cells }: SampleRow): string[] => columns.map((column) => cells[column] ?? '');
  const cells = pick(row);
  const others = body.map(pick);
  if (!body.length) return cells.every(isYear);
  if (cells.every(isYear) && !others.flat().filter(Boolean).every(isYear)) return true;
  // A table of rows against columns leaves its corner empty.
  if (!row.cells[0] && body.every((other) => other.cells[0])) return true;
  // Rising whole numbers, above nothing but fractions, are codes or sizes.
  const isRising = cells.every((cell, index) => /^\d+$/.test(cell) && Number(cell) > Number(cells[index - 1] ?? 0));
  const areFractions = others.length > 1 && others.flat().every((cell) => !cell || /\d[.,]\d/.test(cell));
  if (columns[0] > 0 && columns.length > 1 && isRising && areFractions) return true;
  const withCorner = (other: SampleRow): string[] => [other.cells[0], ...pick(other)];
  if (isScale(withCorner(row), body.map(withCorner))) return true;
  // Data frames number their columns from zero.
  if (row.width > 1 && row.cells.every((cell, index) => cell === `${index}`)) return true;
  return isSeries(cells) && others.filter(isSeries).length <= others.length / 2;
}

/** Footnotes stand apart, start with a lone cell, and say nothing about the columns. `least` rows are always kept. */
export function withoutNotes(rows: SampleRow[], least: number): SampleRow[] {
  const notes = rows.findIndex(({ followsGap, filled }, at) => at >= least && followsGap && filled === 1);
  return notes < 0 ? rows : rows.slice(0, notes);
}

/** Compares each cell of a row with its column. Text above text says nothing. */
export function roleOf(rows: SampleRow[], index: number): Role {
  const row = rows[index];
  const following = rows.slice(index + 1, index + 1 + BODY_ROWS);
  const body = row.width === 1 ? following : withoutNotes(following, 2);
  const alike: number[] = [];
  const unlike: number[] = [];
  row.cells.forEach((cell, column) => {
    const kind = kindOf(cell);
    if (kind === 'empty') return;
    const below = body.map(({ cells }) => kindOf(cells[column])).filter((other) => other !== 'empty');
    const values: Kind[] = below.filter((other) => other !== 'text');
    if (kind !== 'text' && !body.length) alike.push(column);
    if (values.length <= below.length / 2) return;
    if (values.includes(kind)) alike.push(column);
    else if (!body.some(({ cells }) => cells[column] === cell)) unlike.push(column);
  });
  if (!alike.length) return unlike.length ? 'names' : 'unknown';
  if (areLabels(row, body, alike) || unlike.length >= alike.length || unlike[0] === 0) return 'names';
  return unlike.length ? 'unknown' : 'record';
}
