import { findJsonFault } from '../binding/json-fault.js';
import { lineAt, quoted, refuse } from './load-error.js';

export function parseJson(text: string, firstLine = 1): unknown {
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
