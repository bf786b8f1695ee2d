import { guardSink } from '../expression/guard.js';
import { unmasked } from '../expression/unmasked.js';

export type Setter = (element: Element, value: unknown) => void;

/** The attributes that say yes and no in words. Without the attribute, the element inherits or has a default. */
const KEYWORDS = new Map([
  ['contenteditable', ['true', 'false']],
  ['draggable', ['true', 'false']],
  ['spellcheck', ['true', 'false']],
  ['writingsuggestions', ['true', 'false']],
  ['translate', ['yes', 'no']],
  ['autocorrect', ['on', 'off']],
]);

/** What true means in attributes that otherwise hold text. Their properties would make it the text "true". */
const MEANING_OF_TRUE = new Map([
  ['download', ''],
  ['popover', ''],
  ['crossorigin', ''],
  ['sandbox', ''],
  ['preload', ''],
  ['capture', ''],
  ['autocomplete', 'on'],
  ['autocapitalize', 'on'],
]);

/** The attributes whose properties make 0 of `50%` and of empty text, and throw at numbers that are out of range. */
const NUMERIC =
  /^(width|height|(max|min)length|size|cols|rows|(col|row)?span|start|tabindex|value|min|max|low|high|optimum)$/;

const NAMESPACES = new Map([
  ['xlink', 'http://www.w3.org/1999/xlink'],
  ['xml', 'http://www.w3.org/XML/1998/namespace'],
  ['xmlns', 'http://www.w3.org/2000/xmlns/'],
]);

const IRREGULAR_NAMES = new Map([
  ['htmlFor', 'for'],
  ['className', 'class'],
  ['classList', 'class'],
  ['relList', 'rel'],
  ['acceptCharset', 'accept-charset'],
  ['httpEquiv', 'http-equiv'],
]);

/** The attribute that a built-in property reflects, if it reflects one. */
export const attributeFor = (key: string): string => IRREGULAR_NAMES.get(key) ?? key.toLowerCase();

/** An empty `src` would fetch the page itself. */
export const isAbsent = (name: string, value: unknown): boolean =>
  value == null || value === false || (value === '' && name === 'src');

/** As in the HTML parser, a prefix means a namespace only on SVG and MathML elements. */
function namespaceOf(element: Element, name: string): string | undefined {
  const isHtml = unmasked(element).namespaceURI === 'http://www.w3.org/1999/xhtml';
  return isHtml ? undefined : NAMESPACES.get(name.split(':')[0]);
}

/** The text that stands for a value in an attribute, or null for no attribute. */
function spellingFor(name: string): (value: unknown) => string | null {
  const keywords = KEYWORDS.get(name);
  const keepsFalse = !!keywords || name.startsWith('aria-');
  const textOfTrue = name.startsWith('data-') ? 'true' : (MEANING_OF_TRUE.get(name) ?? '');
  return (value) => {
    if (keepsFalse ? value == null : isAbsent(name, value)) return null;
    if (keywords && typeof value !== 'string') return value ? keywords[0] : keywords[1];
    return value === true && !keepsFalse ? textOfTrue : String(value);
  };
}

export function attributeSetter(sample: Element, name: string): Setter {
  const check = guardSink(sample, name, true);
  const spell = spellingFor(name);
  const namespace = namespaceOf(sample, name);
  return (element, value) => {
    check?.(value);
    const text = spell(value);
    if (text === null) unmasked(element).removeAttribute(name);
    else if (namespace) element.setAttributeNS(namespace, name, text);
    else unmasked(element).setAttribute(name, text);
  };
}

/** A setter of the attribute, for a built-in property that takes less than its attribute or reads it differently. */
export function reflectedSetter(sample: Element, key: string): Setter | undefined {
  const name = attributeFor(key);
  if (KEYWORDS.has(name) || MEANING_OF_TRUE.has(name)) return attributeSetter(sample, name);
  if (!NUMERIC.test(name) || typeof Reflect.get(unmasked(sample), key) !== 'number') return;
  const set = attributeSetter(sample, name);
  return (element, value) => set(element, typeof value === 'string' || isAbsent(name, value) ? value : Number(value));
}
