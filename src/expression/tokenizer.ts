import { fail } from '../store/diagnostics.js';

const TOKEN =
  /(\s*)(?:(0[xob][\da-f]+|(?:\d[\d_]*\.?\d*|\.\d+)(?:e[+-]?\d+)?)|([\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*)|([=!]==|\.\.\.|=>|\?\.(?!\d)|(?:\*\*|&&|\|\||\?\?)=?|\+\+|--|[-+*/%<>=!]=|[^]|$))/iuy;
const ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|([^]))/y;
const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0', '\n': '' };

/** Reads one token ahead. Strings are read on the parser's request, since a template literal holds expressions. */
export class Tokenizer {
  /** Empty at the end of the text. */
  token = '';
  kind: 'number' | 'name' | 'mark' = 'mark';
  start = 0;
  end: number;
  #text: string;

  constructor(text: string, offset: number) {
    this.#text = text;
    this.end = offset;
    this.next();
  }

  /** Moves on, and returns the token that was current. */
  next(): string {
    const passed = this.token;
    TOKEN.lastIndex = this.end;
    const [, space, number, name, mark] = TOKEN.exec(this.#text)!;
    this.kind = number ? 'number' : name ? 'name' : 'mark';
    this.token = number ?? name ?? mark;
    this.start = this.end + space.length;
    this.end = TOKEN.lastIndex;
    return passed;
  }

  /** Moves on if the token is this one. */
  take(token: string): boolean {
    return this.token === token && !!this.next();
  }

  expect(token: string): void {
    if (!this.take(token)) this.unexpected(`"${token}"`);
  }

  name(): string {
    return this.kind === 'name' ? this.next() : this.unexpected('a name');
  }

  unexpected(wanted: string): never {
    const found = this.token ? `"${this.token}"` : 'the end';
    return fail('syntax', `Expected ${wanted} but found ${found} at position ${this.start}.`, this.start);
  }

  /** Reads the characters after the current token, up to `quote` or a template's `${`. Says whether it was `${`. */
  characters(quote: string): [value: string, interrupted: boolean] {
    const text = this.#text;
    let value = '';
    for (let at = this.end; at < text.length; ) {
      const interrupted = quote === '`' && text.startsWith('${', at);
      if (interrupted || text[at] === quote) {
        this.end = at + (interrupted ? 2 : 1);
        this.next();
        return [value, interrupted];
      }
      ESCAPE.lastIndex = at;
      const [escape, point, unit, byte, letter] = ESCAPE.exec(text) ?? [];
      if (!escape) value += text[at];
      else value += letter ? (ESCAPED[letter] ?? letter) : String.fromCodePoint(parseInt(point ?? unit ?? byte, 16));
      at += escape?.length ?? 1;
    }
    return fail('syntax', `The string at position ${this.start} is not closed.`, this.start);
  }
}
