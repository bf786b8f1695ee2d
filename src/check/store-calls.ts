// Finds the calls of `store('name', value)` in a script, and a name by which the compiler can be asked for each type.
import { STRING_OR_COMMENT } from './scripts.js';

export interface StoreCall {
  store: string;
  /** The class in `store('shop', new Shop())`, or the variable in a top-level `store('shop', shop)`. */
  source?: string;
  /** The top-level constant that holds the result. `nameStores` adds one where the call is a statement by itself. */
  constant?: string;
  /** Where that statement starts. */
  statementAt?: number;
}

const CALL = /(?:\b(?:const|let|var)\s+([\w$]+)\s*=\s*)?(?:[\w$]+\.)*\bstore\s*(?:<[^()]*>)?\(\s*(['"`])(.+?)\2\s*,/g;
const INSTANCE = /^\s*new\s+([\w$]+)\s*\([^()]*\)\s*,?\s*\)/;
const VARIABLE = /^\s*([\w$]+)\s*,?\s*\)/;
/** What stands before a statement: nothing, the end of another, or a line that is complete without a semicolon. */
const STATEMENT_END = /^$|^[;}]|^[\w$)\]'"`]\n/;

const blank = (text: string): string => text.replace(/[^\n]/g, ' ');
const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Whether the call whose arguments begin at `start` ends its statement, which `store(…).count++` does not. */
function endsStatement(outline: string, start: number): boolean {
  let end = start;
  for (let depth = 1; depth && end < outline.length; end++) {
    if (outline[end] === '(') depth++;
    else if (outline[end] === ')') depth--;
  }
  return /^\s*(;|$)|^[ \t\r]*\n\s*[\w$]/.test(outline.slice(end));
}

export function storeCalls(text: string): StoreCall[] {
  // Both keep every place of the text: `code` has no comments, and `outline` no strings either.
  const code = text.replace(STRING_OR_COMMENT, (found, string?: string) => string ?? blank(found));
  const outline = code.replace(STRING_OR_COMMENT, blank);
  const calls = [...code.matchAll(CALL)].filter(({ index }) => outline[index] === code[index]);
  return calls.map(({ 0: start, 1: constant, 3: store, index }) => {
    const rest = code.slice(index + start.length);
    const className = INSTANCE.exec(rest)?.[1];
    const before = outline.slice(0, index);
    const isTopLevel = count(before, /[{([]/g) === count(before, /[})\]]/g);
    if (!isTopLevel) return { store, source: className };
    const source = className ?? VARIABLE.exec(rest)?.[1];
    if (!endsStatement(outline, index + start.length)) return { store, source };
    if (constant) return { store, source, constant };
    const lead = code.slice(0, index);
    const trimmed = lead.trimEnd();
    const ending = trimmed && trimmed.slice(-1) + (lead.includes('\n', trimmed.length) ? '\n' : '');
    if (!STATEMENT_END.test(ending)) return { store, source };
    return { store, source, constant: `$store_${Buffer.from(store).toString('hex')}`, statementAt: index };
  });
}

/** The script with the result of each `store(…)` statement kept in a constant. */
export function nameStores(text: string): string {
  let named = text;
  for (const { constant, statementAt: at } of storeCalls(text).reverse()) {
    if (at !== undefined) named = `${named.slice(0, at)}const ${constant} = ${named.slice(at)}`;
  }
  return named;
}
