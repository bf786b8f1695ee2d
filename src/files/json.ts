import { findJsonFault } from '../binding/json-fault.js';
import { convertRecords, type TypeOptions } from './column-types.js';
import { listsIn } from './json-records.js';
import { hidesDetail, recoverDetail, type WrittenNumber } from './json-source.js';
import { lineAt, quoted, refuse } from './load-error.js';

function parseJson(text: string, firstLine = 1): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const position = findJsonFault(text);
    const [found] = text.slice(position, position + 41).split('\n');
    const message = found
      ? `JSON does not allow ${quoted(found)} here. Look for a missing or extra comma, quote or bracket.`
      : 'The JSON ends too early. Check that the file is complete.';
    refuse('syntax', message, { line: firstLine - 1 + lineAt(found ? text : text.trimEnd(), position), cause });
  }
}

/** Whether the first line is a whole JSON object or array, and more follows. */
export function looksLikeJsonLines(text: string): boolean {
  const [, first] = /^\s*([[{][^\n]*)\n\s*\S/.exec(text) ?? [];
  try {
    return !!first && !!JSON.parse(first);
  } catch {
    return false;
  }
}

/** Whether a number has these digits, either exactly or in its shortest form, as 1e23 has. */
function isKeptWhole(digits: string): boolean {
  const number = Number(digits);
  if (!Number.isFinite(number)) return false;
  const [shortest] = number.toExponential().replace('.', '').split('e');
  return shortest.padEnd(digits.length, '0') === digits || BigInt(number) === BigInt(digits);
}

const textKeysOf = ({ types = {} }: TypeOptions): string[] =>
  Object.keys(types).filter((key) => types[key] === 'string');

/** Puts back every digit where `types` asks for a string, and refuses any other integer that has lost some. */
function settle(
  numbers: WrittenNumber[],
  records: unknown[],
  { types = {} }: TypeOptions,
  lineOf: (position: number) => number,
): void {
  if (!numbers.length) return;
  const typed = new Set(records);
  for (const { holder, key, digits, position } of numbers) {
    if (typed.has(holder) && Object.hasOwn(types, key) && types[key] === 'string') holder[key] = digits;
    else if (!digits.includes('.') && !isKeptWhole(digits)) {
      const advice =
        typed.has(holder) && typeof key === 'string'
          ? `Read it as text: types: { ${quoted(key)}: 'string' }.`
          : 'Put quotes around it in the file.';
      refuse('value', `${quoted(digits)} has more digits than a number can hold. ${advice}`, {
        line: lineOf(position),
      });
    }
  }
}

/** What `types` applies to: the items of an array, or else an object and the one list of records inside it. */
function typedRecords(value: unknown, { types = {} }: TypeOptions): unknown[] {
  if (Array.isArray(value)) return value;
  const names = Object.keys(types);
  const isTyped = (record: unknown): boolean => names.some((name) => Object.hasOwn(Object(record), name));
  const lists = listsIn(value).filter(({ items }) => !names.length || items.some(isTyped));
  if (lists.length > 1 && names.length && !isTyped(value)) {
    const found = lists
      .slice(0, 5)
      .map(({ name }) => quoted(name))
      .join(' or ');
    refuse('ambiguous', `The types could be meant for ${found}. Load it without types, and convert the list you need.`);
  }
  return lists.length === 1 ? [value].concat(lists[0].items) : [value];
}

export function readJson(text: string, options: TypeOptions): unknown {
  const value = parseJson(text);
  const textKeys = textKeysOf(options);
  const numbers = hidesDetail(text, textKeys) ? recoverDetail(text, value, textKeys) : [];
  const records = options.types || numbers.length ? typedRecords(value, options) : [];
  settle(numbers, records, options, (position) => lineAt(text, position));
  convertRecords(records, options);
  return value;
}

export function readJsonLines(text: string, options: TypeOptions): unknown[] {
  const records: unknown[] = [];
  const lines: number[] = [];
  const textKeys = textKeysOf(options);
  const needsCare = hidesDetail(text, textKeys);
  text.split('\n').forEach((line, index) => {
    if (!line.trim()) return;
    const record = parseJson(line, index + 1);
    if (needsCare && hidesDetail(line, textKeys)) {
      settle(recoverDetail(line, record, textKeys), [record], options, () => index + 1);
    }
    records.push(record);
    lines.push(index + 1);
  });
  convertRecords(records, options, { lineOf: (index) => lines[index] });
  return records;
}
