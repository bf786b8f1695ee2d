import { fail } from '../store/diagnostics.js';

const MAX_LENGTH = 10_000;

/** Captures white space, and then a number, a name in ASCII, or a mark: an operator, any one character, or the end. */
const TOKEN =
  /(\s*)(?:((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|([\w$]+)|([=!]==|\.\.\.|=>|\?\.(?!\d)|(?:\*\*|&&|\|\||\?\?)=?|\+\+|--|[-+*/%<>=!]=|[^]|$))/uy;
/** Apart from TOKEN, because these classes take long to compile and few pages need them. */
const ANY_NAME = /[\p{IDS}$_][\p{IDC}$\u200c\u200d]*/uy;
const CHARACTER = /\\(?:(x\p{AHex}{2}|u\p{AHex}{4}|u\{(?:10|\p{AHex})?\p{AHex}{1,4}\})|([^ux]))|[^\\]/uy;
const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0', '\n': '' };

// Parsing calls no outside code, so only one text is ever being read, and its state can live in the module.
let text: string;
let limit: number;
let end: number;

/** The token ahead. Empty at the end of the text. */
export let token: string;
export let kind: 'number' | 'name' | 'mark';
/** Where the token ahead starts. */
export let position: number;

export function beginReading(source: string, offset: number): void {
  text = source;
  end = offset;
  limit = offset + MAX_LENGTH;
  next();
}

/** Moves on, and returns the token that was ahead. */
export function next(): string {
  const passed = token;
  TOKEN.lastIndex = end;
  const [, space, number, plainName, mark] = TOKEN.exec(text)!;
  position = end + space.length;
  ANY_NAME.lastIndex = position;
  const leavesAscii = (plainName ? text[TOKEN.lastIndex] : mark) > '~';
  const name = leavesAscii ? ANY_NAME.exec(text)?.[0] : plainName;
  if (number) kind = 'number';
  else kind = name ? 'name' : 'mark';
  token = number ?? name ?? mark;
  end = position + token.length;
  if (position > limit) fail('too-complex', `An expression may have at most ${MAX_LENGTH} characters.`, limit);
  return passed;
}

/** Moves on if the token ahead is this one. */
export function take(wanted: string): boolean {
  if (token !== wanted) return false;
  next();
  return true;
}

export const syntaxError = (problem: string, at = position): never =>
  fail('syntax', `${problem} at position ${at}.`, at);

export const unexpected = (wanted: string): never =>
  syntaxError(`Expected ${wanted} but found ${token ? `"${token}"` : 'the end'}`);

export function expect(wanted: string): void {
  if (!take(wanted)) unexpected(`"${wanted}"`);
}

export const takeName = (): string => (kind === 'name' ? next() : unexpected('a name'));

/** Reads the characters after the token ahead, up to `quote` or a template's `${`. Says whether it was `${`. */
export function takeCharacters(quote: string): [value: string, interrupted: boolean] {
  let value = '';
  while (true) {
    const interrupted = quote === '`' && text.startsWith('${', end);
    if (interrupted || text[end] === quote) {
      end += interrupted ? 2 : 1;
      next();
      return [value, interrupted];
    }
    CHARACTER.lastIndex = end;
    const [character, code, letter] = CHARACTER.exec(text) ?? syntaxError('Unclosed or malformed string');
    if (code) value += String.fromCodePoint(parseInt(code.replace(/[ux{]+/, ''), 16));
    else value += letter ? (ESCAPED[letter] ?? letter) : character;
    end = CHARACTER.lastIndex;
  }
}
