import { convertRecords, type ColumnType } from './column-types.js';
import { sampleRows } from './csv-sample.js';
import { parseTable, type Row } from './csv.js';
import { decode } from './decode.js';
import { checkSize, download } from './download.js';
import { looksLikeJsonLines, readJson, readJsonLines } from './json.js';
import { refuse, type LoadError } from './load-error.js';

export interface LoadOptions {
  /** By default taken from the file's extension, then its media type, then its content. */
  format?: 'json' | 'jsonl' | 'csv' | 'tsv' | 'text';
  /** What to turn the named columns into. All others stay strings. */
  types?: Record<string, ColumnType>;
  /** How the file writes numbers and dates, such as `de` or `en-GB`. */
  locale?: string;
  /** For text that is not UTF-8, UTF-16 or Windows-1252. A byte-order mark wins over it. */
  encoding?: string;
  delimiter?: string;
  /** The line that holds the column names, counted from 1. */
  headerLine?: number;
  /** The column names, for a file that has no header. */
  columns?: string[];
  signal?: AbortSignal;
}

type Format = NonNullable<LoadOptions['format']>;

const EXTENSIONS: [Format, RegExp][] = [
  ['jsonl', /\.(jsonl|ndjson)$/i],
  ['json', /\.(geo|topo)?json$/i],
  ['csv', /\.csv$/i],
  ['tsv', /\.(tsv|tab)$/i],
  ['text', /\.(txt|text|log)$/i],
];

const MEDIA_TYPES: [Format, RegExp][] = [
  ['jsonl', /^[^;]*[/-](ndjson|jsonl|jsonlines)\b/i],
  ['json', /^[^;]*[/+]json\b/i],
  ['csv', /^[^;]*[/-](csv|comma-separated)\b/i],
  ['tsv', /^[^;]*\/tab-separated/i],
];

const formatIn = (formats: [Format, RegExp][], label: string): Format | undefined =>
  formats.find(([, pattern]) => pattern.test(label))?.[0];

/** Whether the first rows all have the same number of cells, and several. */
function isRegular(text: string, delimiter: string): boolean {
  const rows = sampleRows(text, delimiter).map(({ cells }) => cells);
  return rows.length > 1 && !!rows[0][0] && rows.every(({ length }) => length > 1 && length === rows[0].length);
}

function findFormat(text: string, name: string, mediaType: string, options: LoadOptions): Format {
  const format = formatIn(EXTENSIONS, name) ?? formatIn(MEDIA_TYPES, mediaType);
  if (format === 'json' || (!format && /^\s*[[{]/.test(text))) return looksLikeJsonLines(text) ? 'jsonl' : 'json';
  if (format === 'jsonl' && /^\s*\[\s*\{/.test(text) && !looksLikeJsonLines(text)) return 'json';
  if (format && format !== 'text') return format;
  if (options.types || options.delimiter || options.headerLine || options.columns || /^"?sep=/i.test(text))
    return 'csv';
  // Spreadsheets save tab-separated tables as .txt.
  return (format ? ['\t'] : ['\t', ';', ',']).some((delimiter) => isRegular(text, delimiter)) ? 'csv' : 'text';
}

function parse(text: string, name: string, mediaType: string, options: LoadOptions): unknown {
  if (
    options.format !== 'text' &&
    /^\s*<(!doctype|!--|\?xml|(html|head|body|meta|table|div|h1|script|br)[\s/>])/i.test(text)
  ) {
    refuse('not-data', 'This is an HTML or XML page, not data. Check the address, and whether it needs a sign-in.');
  }
  // Data copied from a chat or a README comes in a code fence. Its first line stays, so that line numbers hold.
  if (options.format !== 'text' && /^```\w*\n/.test(text)) text = text.replace(/^.*|\n```\s*$/g, '');
  const format = options.format ?? findFormat(text, name, mediaType, options);
  if (format === 'text') return text.split('\n').flatMap((line) => line.trimEnd() || []);
  if (format === 'json') return readJson(text, options);
  if (format === 'jsonl') return readJsonLines(text, options);
  if (format !== 'csv' && format !== 'tsv') {
    throw new TypeError(`load: "${format}" is no format. Use json, jsonl, csv, tsv or text.`);
  }
  const { records, delimiter, lineOf } = parseTable(text, options);
  convertRecords(records, options, { isTable: true, expectCommas: delimiter === ';', lineOf });
  return records;
}

/**
 * Reads JSON, JSON Lines, CSV or TSV (an array of objects) or text (an array of lines) from an address or a file.
 * Rejects with a `LoadError`, or with the signal's reason once aborted.
 */
export async function load<T = Row[]>(source: string | URL | Blob, options: LoadOptions = {}): Promise<T> {
  const { signal } = options;
  const isBlob = typeof (source as Blob | undefined)?.arrayBuffer === 'function';
  if (!isBlob && !(source && (typeof source === 'string' || 'href' in Object(source)))) {
    throw new TypeError('load needs an address, a File or a Blob.');
  }
  // Without the query, which may hold a secret and so stays out of messages.
  const name = isBlob
    ? ((source as File).name ?? '')
    : `${source}`
        .replace(/[?#][^]*|^(data|blob):[^]*/, '')
        .split('/')
        .pop()!
        .replace(/;\w+=[^.]*$/, '');
  try {
    signal?.throwIfAborted();
    const [blob, mediaType] = isBlob
      ? [source as Blob, (source as Blob).type]
      : await download(source as string, signal);
    checkSize(blob.size);
    const bytes = new Uint8Array(await blob.arrayBuffer());
    signal?.throwIfAborted();
    return parse(
      decode(bytes, options.encoding, /;\s*charset\s*=\s*["']?([\w.:-]+)/i.exec(mediaType)?.[1]),
      name,
      mediaType,
      options,
    ) as T;
  } catch (thrown) {
    signal?.throwIfAborted();
    const error = thrown as LoadError;
    if (error.name === 'LoadError') {
      error.message = `Cannot read ${name || 'the data'}${error.line ? `, line ${error.line}` : ''}: ${error.message}`;
    }
    throw error;
  }
}
