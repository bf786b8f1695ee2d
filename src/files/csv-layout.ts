// Decides how a table was written. Each separator gives one reading of the first rows, with its own header. The reading
// that explains the rows best wins, and a doubt that remains is refused.
import { isYear, withoutNotes } from './csv-evidence.js';
import { findHeader, type Header } from './csv-header.js';
import { NONE } from './csv-rows.js';
import { sampleRows, type SampleRow } from './csv-sample.js';
import { quoted, refuse } from './load-error.js';

/** Of two that explain a file equally well, the earlier is less likely to be part of a cell. */
const DELIMITERS = ['\t', ';', ',', '|'];

export interface LayoutOptions {
  delimiter?: string;
  headerLine?: number;
  columns?: string[];
}

export interface Layout {
  delimiter: string;
  /** The line at which the table starts, counted from 1. */
  line: number;
}

interface Reading {
  delimiter: string;
  rows: SampleRow[];
  header: Header;
}

export function startOfLine(text: string, line: number): number {
  let start = 0;
  for (let passed = 1; passed < line && start < text.length; passed++) {
    start = text.indexOf('\n', start) + 1 || text.length;
  }
  return start;
}

const isSplit = ({ cells }: SampleRow): boolean => cells.length > 1;
const shareOf = (rows: SampleRow[], test: (row: SampleRow) => boolean): number =>
  rows.filter(test).length / rows.length;

/** Whether a reading is a table at all, or could be a single column that has the separator in its values. */
function shapeOf({ delimiter, rows, header }: Reading): 'table' | 'column' | 'either' {
  const table = rows.slice(header.index);
  const [names] = table;
  if (!isSplit(names)) return 'column';
  const above = rows.slice(0, header.index).filter(({ cells }) => cells[0][0] !== '#');
  if (!above.length || isSplit(above[0])) return 'table';

  const isNumber = /^[^\p{L}]*\d,\d[^\p{L}]*$/u.test(names.source) || (header.role === 'record' && names.width === 2);
  const areLabels = !names.cells[0] || names.cells.every(isYear);
  if (delimiter === ',' && isNumber && /\d,\d/.test(names.source) && !areLabels) return 'column';
  const regular = shareOf(withoutNotes(table, 3), ({ cells }) => cells.length === names.cells.length);
  const isNamed = header.role === 'names' && !names.isProse && table.slice(1).some(isSplit);
  if (isNamed) return 'table';
  if (table.length < 2 || (regular < 0.8 && !(names.followsGap && isSplit(table[1])))) return 'column';
  if (names.followsGap) return 'table';
  const isProse = names.width < 3 && table.every((row) => row.isProse || !isSplit(row));
  const couldBeName = above.length === 1 && /^[\p{Ll}_]+$/u.test(above[0].cells[0]);
  return isProse || couldBeName ? 'either' : 'table';
}

/** How many other separators stand in a row outside quotes. Commas in sentences and in numbers are none. */
function countLeftovers({ source }: SampleRow, delimiter: string): number {
  const found = source.replace(/"[^"]*"/g, '').match(/[\t|]|;(?! )|,(?![ \d])|(?<!\d),(?! )/g) ?? [];
  return found.filter((other) => other !== delimiter).length;
}

/** About 1 for a reading in which every row fits the header. */
function scoreOf({ delimiter, rows, header }: Reading): number {
  const table = rows.slice(header.index);
  const [names, firstRecord] = table;
  const { length } = names.cells;
  const dropped = rows.slice(0, header.index).filter(({ cells }) => cells[0][0] !== '#');
  const dropsLines = dropped.length > 0;
  const hasStrayQuotes = (row: SampleRow): boolean =>
    row.isBroken || row.cells.some((cell) => /[\t;,|]"|"[\t;,|]/.test(cell));
  const penalties = [
    shareOf(table, (row) => !isSplit(row) || row.width > length),
    dropped.filter((row) => countLeftovers(row, delimiter)).length / rows.length,
    0.5 * Number(dropsLines && !firstRecord),
    0.5 * shareOf(table, hasStrayQuotes),
    0.2 * Number(!!firstRecord && !isSplit(firstRecord)),
    0.15 * Number(dropsLines && header.role !== 'names'),
    0.05 * shareOf(table, (row) => row.cells.length !== length),
    0.05 * shareOf(table, (row) => row.isProse),
    0.02 * shareOf(table, (row) => countLeftovers(row, delimiter) > 0),
    0.01 * Number(dropsLines),
    0.001 * Math.min(countLeftovers(names, delimiter), 9),
    // People do not type tabs into cells, whereas they do type commas.
    -0.03 * Number(delimiter === '\t'),
    0.005 * Number(delimiter === '|'),
  ];
  return penalties.reduce((score, penalty) => score - penalty, 1);
}

function refuseTitleOrColumn(line: number): never {
  const advice = `Name the line of the header: headerLine: ${line}.`;
  refuse('ambiguous', `This could be a title, or the header of a single column. ${advice}`, { line });
}

/** `firstLine` is the line of the file at which the text starts. */
function chooseReading(
  text: string,
  firstLine: number,
  read: (delimiter: string) => Reading,
  isFixed: boolean,
): Reading {
  const readings = DELIMITERS.filter((delimiter) => text.includes(delimiter))
    .map(read)
    .filter(({ rows }) => rows.length);
  const [best, second] = readings
    .filter((reading) => shapeOf(reading) === 'table')
    .map((reading) => ({ ...reading, score: scoreOf(reading) }))
    .sort((a, b) => b.score - a.score);
  if (best && best.score === second?.score && best.delimiter === ';' && !best.rows[best.header.index].isBroken) {
    const message = `Both ";" and ${quoted(second.delimiter)} could separate the cells. Name one: delimiter: ';'.`;
    refuse('ambiguous', message, { line: firstLine + best.rows[best.header.index].linesAbove });
  }
  if (best) return best;

  const column = read(NONE);
  if (isFixed || !column.rows.length) return column;
  const [first, next, more] = column.rows.slice(column.header.index);
  // In a single column, several words that stand apart from the rest look just like a title.
  const standsApart = first.cells[0].includes(' ') && next?.followsGap && more && !more.followsGap;
  if (standsApart || readings.some((reading) => shapeOf(reading) === 'either')) {
    refuseTitleOrColumn(firstLine + first.linesAbove);
  }
  return column;
}

export function findLayout(whole: string, { delimiter: given, headerLine, columns }: LayoutOptions): Layout {
  const [hint, hinted] = /^"?sep=(.)"?[,;\t ]*\n/i.exec(whole) ?? [];
  const firstLine = headerLine || (hint ? 2 : 1);
  const text = whole.slice(startOfLine(whole, firstLine));
  const isFixed = !!(headerLine || columns);

  function read(delimiter: string): Reading {
    const rows = sampleRows(text, delimiter);
    if (!isFixed && rows.length) return { delimiter, rows, header: findHeader(rows) };
    // With `columns`, only a comment that does not fit them is no record.
    const isRecord = ({ cells }: SampleRow): boolean => !/^#+ /.test(cells[0]) || cells.length === columns?.length;
    const index = headerLine ? 0 : Math.max(rows.findIndex(isRecord), 0);
    return { delimiter, rows, header: { index, role: 'unknown' } };
  }

  const known = given || hinted;
  const { delimiter, rows, header } = known ? read(known) : chooseReading(text, firstLine, read, isFixed);
  const lineOf = (index: number): number => firstLine + (rows[index]?.linesAbove ?? 0);
  const line = lineOf(header.index);
  if (header.rival !== undefined) {
    const rival = lineOf(header.rival);
    const message = `The header could be this line or line ${line}. Name it: headerLine: ${rival} or ${line}.`;
    refuse('ambiguous', message, { line: rival });
  }
  if (header.role === 'record') {
    const advice = `If there is no header, name the columns: columns: ['a', 'b']. If this is it, say headerLine: ${line}.`;
    refuse('ambiguous', `This looks like a record, not like the names of columns. ${advice}`, { line });
  }
  return { delimiter, line };
}
