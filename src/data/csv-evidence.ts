// Whether a row names the columns below it, or is a record like the rest.
import type { SampleRow } from './csv-sample.js';

export type Role = 'names' | 'record' | 'unknown';
type Kind = 'empty' | 'number' | 'date' | 'email' | 'text';

const BODY_ROWS = 30;
const MISSING = /^([-–—.:?*]*|#?n\/?a|nan|null|none)$/i;
const DATE = /^(\d{1,4}([-./])\d{1,2}\2\d{1,4}([T ,]+\d.*)?|\d{1,2}[- ]\p{L}{3}[- ]\d{2,4}|\d\d?:\d\d(:\d\d)?)$/u;
const NUMBER = /^[-+−(]?(\p{Sc} ?)?[-+−]?[.,]?\d[\d.,'’\s]*(e[-+]?\d+)?(\p{Sc}|%|kr|zł|EUR|USD|GBP|CHF)?[-)]?$/u;

function kindOf(cell = ''): Kind {
  if (MISSING.test(cell)) return 'empty';
  if (DATE.test(cell)) return 'date';
  if (NUMBER.test(cell)) return 'number';
  return /^[^\s@]+@[^\s@]+\.\w+$/.test(cell) ? 'email' : 'text';
}

export const isValue = (cell: string): boolean => !['empty', 'text'].includes(kindOf(cell));
export const isYear = (cell: string): boolean => /^(1[6-9]|2[01])\d\d(\.(0|0?[1-9]|1[0-2]))?$/.test(cell);

/** Whether numbers run as the labels of columns do: `1, 2`, `2024, 2023` or `10, 20, 50`. */
function isSeries(cells: string[]): boolean {
  const numbers = cells.map((cell) => Number(cell.replace('%', '')));
  const steps = numbers.slice(1).map((number, index) => number - numbers[index]);
  if (steps.length === 1) return Math.abs(steps[0]) === 1 && (numbers[0] <= 1 || cells.every(isYear));
  if (!steps.length || cells.some((cell) => !cell)) return false;
  if (steps.every((step) => step && step === steps[0])) return true;
  return steps.every((step) => step > 0) && (steps.length > 3 || numbers.every((number) => number % 5 === 0));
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
  const isRising = cells.every((cell, index) => /^\d+$/.test(cell) && +cell > +(cells[index - 1] ?? 0));
  const areFractions = others.length > 1 && others.flat().every((cell) => !cell || /\d[.,]\d/.test(cell));
  if (columns[0] > 0 && columns.length > 1 && isRising && areFractions) return true;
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
