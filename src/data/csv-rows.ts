// The only use of Papa Parse. The build ships just its core parser: see scripts/build/papa-core.js.
import Papa from 'papaparse';

interface RowOptions {
  delimiter: string;
  quoteChar?: string;
  /** How many rows to read at most. */
  preview?: number;
  /** Is given each row by itself, in place of the caller. */
  step?(result: Papa.ParseResult<string[]>): void;
}

/** Splits text whose lines end in `\n` into rows of cells. */
export const splitRows = (text: string, options: RowOptions): string[][] =>
  new Papa.Parser({ ...options, newline: '\n', fastMode: false } as Papa.ParseConfig).parse(text, 0, false).data;
