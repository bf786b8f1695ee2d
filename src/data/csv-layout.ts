// Finds out how a table was written: what separates its cells, and which row is its header.
import { splitRows } from './csv-rows.js';
import { refuse } from './load-error.js';

const SAMPLE_ROWS = 100;
const SAMPLE_LENGTH = 1 << 20;

export const isFilled = (cell: string): boolean => /\S/.test(cell);
const usedWidth = (row: string[]): number => row.findLastIndex(isFilled) + 1;

/** The commonest number, and how often it occurs. */
function commonest(numbers: number[]): [value: number, count: number] {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
}

/** In `a, "b, c"` the space would keep the quote from opening a cell. */
export function unpadQuotes(text: string, delimiter: string): string {
  if (!text.includes(delimiter + ' "')) return text;
  const separator = delimiter.replace(/[^\w\s]/g, '\\$&');
  return text.replace(new RegExp(`(^|${separator}) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1$2');
}

export function sampleRows(text: string, delimiter: string): string[][] {
  const sample = unpadQuotes(text.slice(0, SAMPLE_LENGTH), delimiter);
  return splitRows(sample, { delimiter, preview: SAMPLE_ROWS });
}

/** The separator that gives most rows the same number of cells. Undefined for a single column. */
export function findDelimiter(text: string, startsAtHeader: boolean): string | undefined {
  let best: { delimiter: string; score: number } | undefined;
  let doubtful = false;
  for (const delimiter of ['\t', ';', ',', '|']) {
    const all = sampleRows(text, delimiter);
    const rows = all.filter(usedWidth);
    const [width, count] = commonest(rows.map((row) => row.length).filter((length) => length > 1));
    const first = rows.findIndex((row) => row.length > 1);
    if (first < 0) continue;
    if (first) {
      // Either a title stands above a table, or a single column has this character in its values.
      const table = rows.slice(first);
      const isDecimal = /^[^\p{L}]*\d,\d[^\p{L}]*$/u.test(table[0].join(delimiter));
      if (startsAtHeader || isDecimal || table.length < 2 || count < table.length * 0.8) continue;
      const isProse = table.every((row) => row.slice(1).every((cell) => cell[0] === ' '));
      if (isProse && width < 3 && usedWidth(all[all.indexOf(table[0]) - 1])) {
        doubtful = true;
        continue;
      }
    }
    // With the wrong separator, the quotes of other cells are left standing.
    const strayQuotes = rows.filter((row) => row.some((cell) => /[\t;,|]"|"[\t;,|]/.test(cell))).length;
    const score = (count - strayQuotes / 2) / rows.length - (first ? 0.01 : 0) + (delimiter === '|' ? -0.005 : 0);
    if (!best || score > best.score) best = { delimiter, score };
  }
  // In a single column, several words that stand apart from the rest look just like a title.
  if (!best && !startsAtHeader && (doubtful || /^\s*\S+ +\S.*\n("")?\n.+\n./.test(text))) {
    const message =
      'This could be a title, or the header of a single column. Name the line of the header: headerLine: 1.';
    refuse('ambiguous', message, { line: 1 });
  }
  return best?.delimiter;
}

/** How many rows stand above the header: blank ones, and titles, which are much narrower than the table. */
export function countRowsAboveHeader(rows: string[][]): number {
  const widths = rows.map(usedWidth);
  const widest = Math.max(...widths);
  const [usual] = commonest(widths.filter((width) => width > 1));
  const header = rows.findIndex((row, index) => {
    const filled = row.filter(isFilled).length;
    if (filled === 1 && /^#.*: /.test(row[0])) return false;
    if (!filled || widths[index] === widest) return filled;
    // Mostly empty, above a row that is all names: a padded title, or the names of groups of columns.
    const next = rows[index + 1]?.slice(0, usual) ?? [];
    if (filled <= usual / 2 && next.length === usual && next.every((cell) => /\p{L}/u.test(cell))) return false;
    const standsApart = widths[index + 1] === 0;
    return filled > 1 && (widths[index] >= usual || (widths[index] > usual / 2 && !standsApart));
  });
  return Math.max(header, 0);
}
