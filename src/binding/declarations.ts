import { unmasked } from '../expression/unmasked.js';

export type Declaration = [name: string, value: string];

const IMPORTANT = /!\s*important\s*$/i;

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

export function setDeclaration(style: CSSStyleDeclaration, [name, value]: Declaration): void {
  style.setProperty(name, value.replace(IMPORTANT, ''), IMPORTANT.test(value) ? 'important' : '');
}

const readDeclaration = (style: CSSStyleDeclaration, name: string): Declaration => {
  const value = style.getPropertyValue(name);
  return [name, value && style.getPropertyPriority(name) ? value + '!important' : value];
};

const longhands = new Map<string, string[]>();

/** The properties that setting this one changes. */
function longhandsOf(name: string): string[] {
  if (name.startsWith('--')) return [name];
  if (!longhands.has(name)) {
    const { style } = unmasked(document).createElement('p');
    style.setProperty(name, 'initial');
    if (!style.length) return [];
    longhands.set(name, [...style]);
  }
  return longhands.get(name)!;
}

/** Each element's shorthands with `var()`. Once a part of one is overridden, the browser no longer tells of it. */
const shorthandsSeen = new WeakMap<CSSStyleDeclaration, Map<string, string>>();

function shorthandsWithVariables(style: CSSStyleDeclaration): Declaration[] {
  const seen = shorthandsSeen.get(style) ?? new Map<string, string>();
  for (const [name, value] of parseDeclarations(style.cssText)) {
    if (value.includes('(') && longhandsOf(name).length > 1) seen.set(name, value);
  }
  shorthandsSeen.set(style, seen);
  return [...seen];
}

/** Notes what setting a property would override. Returns the function that puts it back. */
export function saveProperty(style: CSSStyleDeclaration, name: string): () => void {
  const present = style.length ? [...style] : [];
  const saved = longhandsOf(name)
    .filter((longhand) => present.includes(longhand))
    .map((longhand) => readDeclaration(style, longhand));
  const unreadable = saved.filter(([, value]) => !value).map(([longhand]) => longhand);
  const shorthands = (unreadable.length ? shorthandsWithVariables(style) : []).filter(([shorthand]) =>
    longhandsOf(shorthand).some((longhand) => unreadable.includes(longhand)),
  );
  return () => {
    style.removeProperty(name);
    // A shorthand comes back whole, and must not override what has been set beside it.
    const others = shorthands.length ? Array.from(style, (other) => readDeclaration(style, other)) : [];
    for (const declaration of [...shorthands, ...others, ...saved]) {
      if (declaration[1]) setDeclaration(style, declaration);
    }
  };
}
