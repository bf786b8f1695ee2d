// Reads the tab-separated text that spreadsheets put on the clipboard.

export type Table = readonly (readonly string[])[];

interface Field {
  value: string;
  /** Where the separator after it is. */
  end: number;
}

const endsField = (text: string, at: number): boolean => at === text.length || text[at] === '\t' || text[at] === '\n';

/**
 * Spreadsheets quote a cell only if it needs that, and copy others with their quotes as they are: `5" pipe`, `"Hi" he
 * said`, and even `"Hi"`. So quotes are taken off only where they enclose a whole field that would have needed them.
 */
function quotedField(text: string, start: number): Field | undefined {
  if (text[start] !== '"') return undefined;
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  if (close < 0 || !endsField(text, close + 1)) return undefined;
  const inner = text.slice(start + 1, close);
  return /["\t\n]/.test(inner) ? { value: inner.replaceAll('""', '"'), end: close + 1 } : undefined;
}

function plainField(text: string, start: number): Field {
  let end = start;
  while (!endsField(text, end)) end++;
  return { value: text.slice(start, end), end };
}

function linesOf(text: string): string[][] {
  const lines: string[][] = [[]];
  for (let start = 0; start <= text.length;) {
    const { value, end } = quotedField(text, start) ?? plainField(text, start);
    lines.at(-1)!.push(value);
    if (text[end] === '\n') lines.push([]);
    start = end + 1;
  }
  return lines;
}

const isRectangle = (table: Table): boolean => table.every((line) => line.length === table[0].length);

export const withPlainBreaks = (text: string): string => text.replace(/\r\n?/g, '\n');

/** Whether a field looks like whole lines of cells, which a real cell hardly ever does. */
const spansLines = (field: string): boolean => field.includes('\t') && field.includes('\n');

/** How many rows the HTML table has that a spreadsheet copies beside the text. */
export const rowCountIn = (html: string): number | undefined => html.match(/<tr[\s>]/gi)?.length;

/** Has at least one line of one field. A line break at the end adds no line. */
export function readTable(copied: string, rowCount?: number): Table {
  const text = withPlainBreaks(copied).replace(/\n$/, '');
  const table = linesOf(text);
  // One cell may start with a quote and a later one end with one. Only the shape shows that they are no pair.
  const literal = text.split('\n').map((line) => line.split('\t'));
  if (!isRectangle(literal)) return table;
  if (!isRectangle(table)) return literal;
  if (rowCount === table.length) return table;
  const hasSwallowedLines = literal[0].length === table[0].length && table.some((line) => line.some(spansLines));
  return rowCount === literal.length || hasSwallowedLines ? literal : table;
}
