// The only use of Papa Parse.
import Papa from 'papaparse';

/** No text holds a zero, so as a separator or a quote it stands for none. */
export const NONE = '\0';

export interface Dialect {
  delimiter: string;
  quoteChar: string;
}

export function dialectOf(text: string, delimiter: string): Dialect {
  // Databases write tab-separated text with no quoting, where a cell may well begin with a quoted word.
  let isUnquoted = false;
  if (delimiter === '\t' && /(^|\t)"[^"\t\n]*" *[^"\t\n ]/m.test(text)) {
    // The inside of a rightly quoted cell can look the same.
    splitRows(text, { delimiter, quoteChar: '"' }, (_cells, _end, errors) => {
      isUnquoted = errors.some(({ code }) => code === 'InvalidQuotes');
      return !isUnquoted;
    });
  }
  return { delimiter, quoteChar: isUnquoted ? NONE : '"' };
}

/** The position of the quote that closes the one at `open`, or -1. */
function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** Removes the spaces that would keep a quote from opening a cell, as in `a, "b, c"`, or from closing the last. */
export function unpadQuotes(text: string, { delimiter, quoteChar }: Dialect): string {
  if (quoteChar === NONE || delimiter === ' ') return text;
  let end = text.length;
  while (text[end - 1] === ' ' || (text[end - 1] === '\t' && delimiter !== '\t')) end--;
  if (text[end - 1] === '"') text = text.slice(0, end);
  if (!text.includes(' "')) return text;

  const pieces: string[] = [];
  let copied = 0;
  for (let quote = text.indexOf('"'); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let start = quote;
    while (text[start - 1] === ' ') start--;
    const opensCell = !start || text[start - 1] === '\n' || text.endsWith(delimiter, start);
    if (!opensCell) continue;
    const close = closingQuote(text, quote);
    if (close < 0) break;
    if (start < quote) {
      let after = close + 1;
      while (text[after] === ' ') after++;
      // In `a, "b" or c` the quotes are part of the text.
      if (after < text.length && text[after] !== '\n' && !text.startsWith(delimiter, after)) continue;
      pieces.push(text.slice(copied, start));
      copied = quote;
    }
    quote = close;
  }
  return pieces.join('') + text.slice(copied);
}

/**
 * Splits text whose lines end in `\n` into rows of cells. `visit` learns where each row ends and what is wrong with
 * its quotes, and stops the reading by returning false.
 */
export function splitRows(
  text: string,
  dialect: Dialect,
  visit: (cells: string[], end: number, errors: Papa.ParseError[]) => boolean | void,
): void {
  const step = ({ data: [cells], errors, meta }: Papa.ParseResult<string[]>): void => {
    if (visit(cells, meta.cursor, errors) === false) parser.abort();
  };
  const parser = new Papa.Parser({ ...dialect, newline: '\n', fastMode: false, step } as Papa.ParseConfig);
  parser.parse(text, 0, false);
}
