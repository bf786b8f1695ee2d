// The first rows of a file as one separator would split them, with the facts that the layout is judged by.
import { dialectOf, splitRows, unpadQuotes } from './csv-rows.js';

const SAMPLE_ROWS = 100;
const SAMPLE_LENGTH = 1 << 18;
/** More rows than this with broken quotes show that the separator is wrong. */
const BROKEN_ROWS = 5;
/** Fewer rows than this may all stand apart by chance. */
const SPACED_ROWS = 4;
/** Enough of a cell or a row to judge it by. */
const GLIMPSE = 1000;

export interface SampleRow {
  /** Trimmed. */
  cells: string[];
  /** The start of the row as it is written. */
  source: string;
  /** How many lines stand above it. */
  linesAbove: number;
  /** How many cells it has, without the empty ones at its end. */
  width: number;
  /** How many of its cells hold something. */
  filled: number;
  /** A space follows every separator, as in a sentence. */
  isProse: boolean;
  /** Its quotes do not close. */
  isBroken: boolean;
  /** More blank rows stand above it than between all rows, as they do in a double-spaced file. */
  followsGap: boolean;
}

export const isFilled = (cell: string): boolean => /\S/.test(cell);

/** The commonest number, or the largest of those that are. */
export function commonest(numbers: number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** The first rows that are not blank. Comments at the top do not count towards their number. */
export function sampleRows(text: string, delimiter: string): SampleRow[] {
  const start = text.slice(0, SAMPLE_LENGTH);
  const dialect = dialectOf(start, delimiter);
  let rest = unpadQuotes(start, dialect);
  const rows: SampleRow[] = [];
  let linesAbove = 0;
  /** How many blank rows stand above each row, and above the one to come. */
  const gaps = [0];
  let comments = 0;
  let broken = 0;
  const wantsMore = (): boolean => rows.length - comments < SAMPLE_ROWS && broken < BROKEN_ROWS;

  function add(written: string[], source: string, isBroken: boolean): void {
    const cells = written.map((cell) => cell.trim().slice(0, GLIMPSE));
    const width = cells.findLastIndex(Boolean) + 1;
    if (width) {
      const isProse = width > 1 && written.slice(1, width).every((cell) => cell[0] === ' ');
      const filled = cells.filter(Boolean).length;
      if (comments === rows.length && cells[0][0] === '#') comments++;
      else if (isBroken) broken++;
      const followsGap = gaps[rows.length] > 0;
      rows.push({ cells, source: source.slice(0, GLIMPSE), linesAbove, width, filled, isProse, isBroken, followsGap });
      gaps.push(0);
    } else gaps[rows.length]++;
    linesAbove += source.split('\n').length - 1;
  }

  while (rest && wantsMore()) {
    let read = 0;
    splitRows(rest, dialect, (cells, end, errors) => {
      const isCutOff = start.length < text.length && errors[0]?.code === 'MissingQuotes';
      const isBroken = errors.length > 0 && !isCutOff;
      // A stray quote in a title or a comment must not swallow the table, so its line is taken alone.
      if (isBroken) end = rest.indexOf('\n', read) + 1 || rest.length;
      const source = rest.slice(read, end);
      add(isBroken ? source.split(delimiter) : cells, source, isBroken);
      read = end;
      return !isBroken && wantsMore();
    });
    rest = rest.slice(read);
  }
  // The end of the sample cuts its last row short.
  if (!rest && start.length < text.length && rows.length - comments > 2) rows.pop();
  if (rows.length >= SPACED_ROWS) {
    const spacing = gaps.slice(1, rows.length).reduce((least, gap) => Math.min(least, gap));
    for (const [index, row] of rows.entries()) row.followsGap = gaps[index] > spacing;
  }
  return rows;
}
