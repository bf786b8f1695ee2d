import { isIntegerLike, setFieldOrder } from '../collection/field-order.js';
import { findLayout, startOfLine, type LayoutOptions } from './csv-layout.js';
import { dialectOf, splitRows, unpadQuotes } from './csv-rows.js';
import { isFilled } from './csv-sample.js';
import { lineAt, quoted, refuse } from './load-error.js';

export type Row = Record<string, unknown>;

interface Table {
  records: Row[];
  delimiter: string;
  /** The line at which a record starts. */
  lineOf(index: number): number;
}

/** Makes every name distinct, and names the columns that have none. */
function nameColumns(header: string[]): string[] {
  const taken = new Set(header);
  const counts = new Map<string, number>();
  return header.map((given, index) => {
    const base = given || `column${index + 1}`;
    let name = base;
    let count = counts.get(base) ?? 1;
    if (!given || counts.has(given)) while (taken.has(name)) name = `${base}_${++count}`;
    counts.set(given, count);
    taken.add(name);
    return name;
  });
}

/** A column that `types` names in another letter case takes that spelling. */
function respell(header: string[], types: object = {}): string[] {
  const missing = Object.keys(types).filter((typed) => !header.includes(typed));
  return header.map((name) => missing.find((typed) => typed.toLowerCase() === name.toLowerCase()) ?? name);
}

/** Reads CSV or TSV. */
export function parseTable(whole: string, options: LayoutOptions & { types?: object }): Table {
  const { delimiter, line: firstLine } = findLayout(whole, options);
  const written = whole.slice(startOfLine(whole, firstLine));
  const dialect = dialectOf(written, delimiter);
  const text = unpadQuotes(written, dialect);
  const lineOfPosition = (position: number): number => firstLine - 1 + lineAt(text, position);

  const records: Row[] = [];
  const starts: number[] = [];
  let names: string[] | undefined;
  let blank: Row;
  /** Columns without a name, which are dropped unless a cell turns up in them. */
  const unused = new Set<number>();
  let hasUnnamed = false;
  let rowStart = 0;

  function setHeader(header: string[]): void {
    names = nameColumns(header);
    header.forEach((name, index) => name || unused.add(index));
    // Own properties from the start, so that a column named `__proto__` is one like any other.
    blank = Object.fromEntries(names.filter((_, index) => header[index]).map((name) => [name, '']));
  }

  function addRecord(cells: string[], names: string[]): void {
    const record = { ...blank };
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index];
      if (!cell) continue;
      if (index >= names.length) {
        const cause = `The cell ${quoted(cell)} lies beyond the header's ${names.length} columns.`;
        const advice = `Put quotes around cells that contain ${quoted(delimiter)}`;
        const message = `${cause} ${advice}, or set headerLine if line ${firstLine} is not the header.`;
        refuse('syntax', message, { line: lineOfPosition(rowStart) });
      }
      if (unused.size && unused.delete(index)) hasUnnamed = true;
      record[names[index]] = cell;
    }
    records.push(record);
    starts.push(rowStart);
  }

  function clean(cell: string, rowEnd: number): string {
    const trimmed = cell.trim();
    // Spaces inside quotes were put there on purpose.
    const keep = trimmed !== cell && names && text.slice(rowStart, rowEnd).includes(`"${cell.replaceAll('"', '""')}"`);
    return keep ? cell : trimmed;
  }

  /** Gives every record all the columns that were used, in the file's order. */
  function complete(used: string[]): void {
    if (hasUnnamed) {
      const full = Object.fromEntries(used.map((name) => [name, '']));
      for (const [index, record] of records.entries()) records[index] = { ...full, ...record };
    }
    if (used.some(isIntegerLike)) for (const record of records) setFieldOrder(record, used);
  }

  if (options.columns) setHeader(options.columns);
  splitRows(text, dialect, (row, end, [error]) => {
    if (error) {
      const message = 'A quote opens a cell here and is not closed at its end. Close it, and double any quote inside.';
      refuse('syntax', message, { line: lineOfPosition(error.index ?? rowStart) });
    }
    if (row.some(isFilled)) {
      for (let index = 0; index < row.length; index++) row[index] = clean(row[index], end);
      if (names) addRecord(row, names);
      else setHeader(respell(row, options.types));
    }
    rowStart = end;
  });
  if (names) complete(names.filter((_, index) => !unused.has(index)));
  return { records, delimiter, lineOf: (index) => lineOfPosition(starts[index]) };
}
