import { lineAt, quoted, refuse } from './load-error.js';

const TOKEN = /[ \t\n]*("(?:[ !#-[\]-\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"|[\w.+-]+|[^]|$)/y;
const SCALAR = /^(".|(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$)/;

/** The first token that breaks the grammar. Engines word their errors differently, and some name no place. */
function findFault(text: string): [position: number, token: string] {
  const closers: string[] = [];
  let expected = 'value';
  let previous = '';
  for (TOKEN.lastIndex = 0; ;) {
    const token = TOKEN.exec(text)![1];
    const closer = closers.at(-1);
    if (token === closer && (expected === ',' || previous === '[' || previous === '{')) {
      closers.pop();
      expected = ',';
    } else if (expected === 'value' && (token === '[' || token === '{')) {
      closers.push(token === '[' ? ']' : '}');
      expected = token === '[' ? 'value' : 'key';
    } else if (expected === 'value' && SCALAR.test(token)) expected = ',';
    else if (expected === 'key' && /^"./.test(token)) expected = ':';
    else if (closer && token === expected && token.length === 1) expected = token + closer === ',}' ? 'key' : 'value';
    else return [token ? TOKEN.lastIndex - token.length : text.trimEnd().length, token];
    previous = token;
  }
}

export function parseJson(text: string, firstLine = 1): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const [position, token] = findFault(text);
    const message = token
      ? `JSON does not allow ${quoted(text.slice(position, position + 41).split('\n')[0])} here. ` +
        'Look for a missing or extra comma, quote or bracket.'
      : 'The JSON ends too early. Check that the file is complete.';
    refuse('syntax', message, { line: firstLine - 1 + lineAt(text, position), cause });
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
