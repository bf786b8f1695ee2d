// Reads the text of inline styles.
import { IMPORTANT, longhandsOf, type Declaration } from './css-properties.js';

/** An escape, an address with no quotes, a string, a comment, or any one character. */
const TOKEN = /\\.|url\((?!\s*["'])(?:\\.|[^\\)])*\)?|"(?:\\.|[^\\"\n])*"?|'(?:\\.|[^\\'\n])*'?|\/\*.*?(?:\*\/|$)|./gis;

/**
 * Splits the text of a `style` attribute. The browser's own parser cannot be asked: it lists a shorthand that holds
 * `var()` as longhands with no values.
 */
export function parseDeclarations(text: string): Declaration[] {
  const texts = [''];
  let depth = 0;
  for (const token of text.match(TOKEN) ?? []) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token) && depth) depth--;
    if (token === ';' && !depth) texts.push('');
    else texts[texts.length - 1] += token.startsWith('/*') ? ' ' : token;
  }
  const usual: Declaration[] = [];
  const important: Declaration[] = [];
  for (const each of texts) {
    const colon = each.indexOf(':');
    const value = each.slice(colon + 1).trim();
    if (colon > 0) (IMPORTANT.test(value) ? important : usual).push([each.slice(0, colon).trim(), value]);
  }
  // The important ones are set last, so that they win as they do in the attribute.
  return [...usual, ...important];
}

/** Each element's shorthands with `var()`. Once a part of one is overridden, the browser no longer tells of it. */
const shorthandsSeen = new WeakMap<CSSStyleDeclaration, Map<string, string>>();

/** The shorthands with `var()` that set any of these longhands. */
export function shorthandsBehind(style: CSSStyleDeclaration, longhands: string[]): Declaration[] {
  const seen = shorthandsSeen.get(style) ?? new Map<string, string>();
  for (const [name, value] of parseDeclarations(style.cssText)) {
    if (value.includes('(') && longhandsOf(name).length > 1) seen.set(name, value);
  }
  shorthandsSeen.set(style, seen);
  return [...seen].filter(([shorthand]) => longhandsOf(shorthand).some((longhand) => longhands.includes(longhand)));
}
