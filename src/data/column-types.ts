import type { Row } from './csv.js';
import { quoted, refuse, type LoadError } from './load-error.js';
import { dateReader } from './read-date.js';
import { numberReader } from './read-number.js';

export type ColumnType = 'string' | 'number' | 'date' | 'boolean' | ((text: string) => unknown);

type Reader = (text: string) => unknown;

const readBoolean: Reader = (text) =>
  /^(true|yes|y|1)$/i.test(text) ||
  (/^(false|no|n|0)$/i.test(text)
    ? false
    : refuse('value', 'is neither true nor false. Write true, false, yes, no, 1 or 0.'));

/**
 * Gives a function that converts a record's fields in place. A table must have every column that `types` names, whereas
 * a JSON record may lack some.
 */
export function recordConverter(
  types: Record<string, ColumnType>,
  locale: string | undefined,
  { isTable, expectCommas }: { isTable: boolean; expectCommas: boolean },
): (record: Row, line?: () => number) => void {
  const readers = Object.entries(types).map(([name, type]): [string, Reader] => {
    if (typeof type === 'function') return [name, type];
    if (type === 'string') return [name, String];
    let read = readBoolean;
    if (type === 'number') read = numberReader(locale, expectCommas);
    else if (type === 'date') read = dateReader(locale);
    else if (type !== 'boolean')
      throw new TypeError(`load: "${type}" is no type. Use string, number, date or boolean.`);
    return [name, (text) => (text.trim() ? read(text.trim()) : null)];
  });
  return (record, line) => {
    for (const [name, read] of readers) {
      if (isTable && !Object.hasOwn(record, name)) {
        refuse(
          'value',
          `There is no column ${quoted(name)}. The header has ${Object.keys(record).map(quoted).join(', ')}.`,
        );
      }
      const text = record?.[name];
      if (typeof text !== 'string') continue;
      try {
        record[name] = read(text);
      } catch (cause) {
        const { name: kind, code, message } = Object(cause) as LoadError;
        const subject = `${quoted(text)} in the column ${quoted(name)}`;
        if (kind === 'LoadError') refuse(code, `${subject} ${message}`, { line: line?.() });
        refuse('value', `${subject} was rejected: ${message ?? cause}`, { line: line?.(), cause });
      }
    }
  };
}
