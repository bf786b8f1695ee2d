import { countRowsAboveHeader, findDelimiter, isFilled, sampleRows, unpadQuotes } from './csv-layout.js';
import { splitRows } from './csv-rows.js';
import { lineAt, quoted, refuse } from './load-error.js';

export type Row = Record<string, unknown>;

interface TableOptions {
  delimiter?: string;
  headerLine?: number;
  columns?: string[];
  types?: object;
}

/** Ends the cell of a single column. With no separator on a line, the parser would search the whole file for one. */
const END = '\0';

/** Makes every name distinct, and names the columns that have none. */
function nameColumns(header: string[]): string[] {
  const taken = new Set(header);
  const seen = new Set<string>();
  return header.map((given, index) => {
    const base = given || `column${index + 1}`;
    let name = base;
    if (!given || seen.has(given)) for (let count = 2; taken.has(name); count++) name = `${base}_${count}`;
    seen.add(given);
    taken.add(name);
    return name;
  });
}

/** Reads CSV or TSV. `convert` gets each record, and a way to learn its line. */
export function parseTable(
  whole: string,
  options: TableOptions,
  convert: (row: Row, line: () => number) => void,
): Row[] {
  const [hint = '', hinted] = /^"?sep=(.)"?[,;\t ]*\n/i.exec(whole) ?? [];
  const { headerLine, columns } = options;
  let start = hint.length;
  if (headerLine) {
    start = 0;
    for (let line = 1; line < headerLine; line++) start = whole.indexOf('\n', start) + 1 || whole.length;
  }
  let text = whole.slice(start);
  const startsAtHeader = !!(headerLine || columns);
  const delimiter = options.delimiter || hinted || findDelimiter(text, startsAtHeader) || END;
  text = delimiter === END ? text.replaceAll('\n', END + '\n') : unpadQuotes(text, delimiter);
  let rowsToSkip = startsAtHeader ? 0 : countRowsAboveHeader(sampleRows(text, delimiter));

  const records: Row[] = [];
  let names: string[] | undefined;
  let blank: Row;
  /** Columns without a name, which are dropped unless a cell turns up in them. */
  const unused = new Set<number>();
  let rowStart = 0;
  const line = (position = rowStart): number => lineAt(whole, start) - 1 + lineAt(text, position);

  function setHeader(header: string[]): void {
    names = nameColumns(header);
    header.forEach((name, index) => name || unused.add(index));
    // Own properties from the start, so that a column named `__proto__` is one like any other.
    blank = Object.fromEntries(names.filter((_, index) => header[index]).map((name) => [name, '']));
  }

  /** A column that `types` names in another letter case takes that spelling. */
  function respell(name: string, header: string[]): string {
    const matches = (typed: string): boolean => !header.includes(typed) && typed.toLowerCase() === name.toLowerCase();
    return Object.keys(options.types ?? {}).find(matches) ?? name;
  }

  function addRecord(cells: string[], names: string[]): void {
    const record = { ...blank };
    cells.forEach((cell, index) => {
      if (!cell) return;
      if (index >= names.length) {
        const message = `The cell ${quoted(cell)} lies beyond the header's ${names.length} columns. `;
        refuse('syntax', message + `Put quotes around cells that contain ${quoted(delimiter)}.`, { line: line() });
      }
      if (unused.delete(index)) for (const earlier of [blank, ...records]) earlier[names[index]] = '';
      record[names[index]] = cell;
    });
    convert(record, line);
    records.push(record);
  }

  function clean(cell: string, rowEnd: number): string {
    const trimmed = cell.trim();
    // Spaces inside quotes were put there on purpose.
    const keep = trimmed !== cell && names && text.slice(rowStart, rowEnd).includes(`"${cell.replaceAll('"', '""')}"`);
    if (!keep) cell = trimmed;
    return delimiter === END ? cell.replaceAll(END, '') : cell;
  }

  if (columns) setHeader(columns);
  splitRows(text, {
    delimiter,
    // Databases write tab-separated text with no quoting, where a cell may well begin with a quoted word.
    quoteChar: delimiter === '\t' && /(^|\t)"[^"\t\n]*" *[^"\t\n ]/m.test(text) ? END : '"',
    step({ data: [data], errors: [error], meta: { cursor } }) {
      if (rowsToSkip > 0 && !(error && text.slice(rowStart, cursor - 1).includes('\n'))) rowsToSkip--;
      else if (error) {
        const message =
          'A quote opens a cell here and is not closed at its end. Close it, and double any quote inside.';
        refuse('syntax', message, { line: line(error.index) });
      } else if (data.some(isFilled)) {
        const cells = data.map((cell) => clean(cell, cursor));
        if (names) addRecord(cells, names);
        else setHeader(cells.map((cell) => respell(cell, cells)));
      }
      rowStart = cursor;
    },
  });
  return records;
}
