import { readBoolean } from '../values/booleans.js';
import type { Row } from './csv.js';
import { quoted, refuse, type LoadError } from './load-error.js';
import { dateReader } from './read-date.js';
import { numberReader } from './read-number.js';

export type ColumnType = 'string' | 'number' | 'date' | 'boolean' | ((text: string) => unknown);

export interface TypeOptions {
  types?: Record<string, ColumnType>;
  locale?: string;
}

interface Origin {
  /** A table must have every column that `types` names, whereas a JSON record may lack some. */
  isTable?: boolean;
  /** Whether a point may group digits. */
  expectCommas?: boolean;
  lineOf?(index: number): number;
}

type Reader = (text: string) => unknown;

const booleanReader: Reader = (text) =>
  readBoolean(text) ?? refuse('value', 'is neither true nor false. Write true, false, yes, no, 1 or 0.');

const fieldOf = (record: unknown, name: string): unknown =>
  record && typeof record === 'object' && Object.hasOwn(record, name) ? (record as Row)[name] : undefined;

/** Converts the fields that `types` names, in place. */
export function convertRecords(
  records: unknown[],
  { types, locale }: TypeOptions,
  { isTable, expectCommas = false, lineOf }: Origin = {},
): void {
  function* textsOf(name: string): Iterable<string> {
    for (const record of records) {
      const field = fieldOf(record, name);
      if (typeof field === 'string' && field.trim()) yield field.trim();
    }
  }

  function readerFor(name: string, type: ColumnType): Reader {
    if (typeof type === 'function') return type;
    if (type === 'string') return String;
    let read = booleanReader;
    if (type === 'number') read = numberReader(locale, expectCommas);
    else if (type === 'date') read = dateReader(locale, textsOf(name));
    else if (type !== 'boolean') {
      throw new TypeError(`load: "${type}", for ${quoted(name)}, is no type. Use string, number, date or boolean.`);
    }
    return (text) => (text.trim() ? read(text.trim()) : null);
  }

  const columns = Object.entries(types ?? {}).map(([name, type]) => ({ name, type, read: readerFor(name, type) }));
  if (!columns.length || !records.length) return;
  const missing = isTable && columns.find(({ name }) => fieldOf(records[0], name) === undefined);
  if (missing) {
    const header = Object.keys(records[0] as Row).map(quoted);
    refuse('value', `There is no column ${quoted(missing.name)}. The header has ${header.join(', ')}.`);
  }
  records.forEach((record, index) => {
    for (const { name, type, read } of columns) {
      const field = fieldOf(record, name);
      const text = type === 'string' && typeof field === 'number' ? `${field}` : field;
      if (typeof text !== 'string') continue;
      try {
        (record as Row)[name] = read(text);
      } catch (cause) {
        const { name: kind, code, message } = Object(cause) as LoadError;
        const subject = `${quoted(text)} in the column ${quoted(name)}`;
        const line = lineOf?.(index);
        if (kind === 'LoadError') refuse(code, `${subject} ${message}`, { line });
        refuse('value', `${subject} was rejected: ${message ?? cause}`, { line, cause });
      }
    }
  });
}
