// What to tell someone who binds a property that one of the kit's elements does not have. The elements and
// `bindwell check` both ask here, so it needs no DOM.
import { nearest } from '../expression/suggest.js';

/** What is known of the element that a binding is on. */
export interface Target {
  tag: string;
  /** What can be bound on it, with hyphens and without `bw-`. */
  names: string[];
}

export interface Advice {
  message: string;
  /** The binding that was probably meant. */
  suggestion?: string;
}

const FOR_ITEMS = [
  'rows',
  'row-data',
  'data',
  'source',
  'items-source',
  'options',
  'choices',
  'records',
  'nodes',
  'tabs',
];

/** By property: what people try for it, coming from other kits or from XAML. The first that an element has wins. */
const GUESSES: Record<string, string[]> = {
  items: FOR_ITEMS,
  values: [...FOR_ITEMS, 'items'],
  item: ['data', 'source', 'content', 'value'],
  'selected-item': ['selected', 'selected-row', 'selected-option', 'selected-node', 'selected-tab', 'current-item'],
  'selected-items': ['selected-rows', 'selected-options', 'selected-nodes'],
  checked: ['selected', 'is-checked', 'is-on'],
  value: ['selected', 'selected-value', 'selected-key'],
  'item-key': ['key-field', 'value-field', 'track-by', 'selected-value-path'],
  'item-label': ['label-field', 'text-field', 'item-text', 'display-member', 'display-member-path'],
  'item-template': ['template'],
  sort: ['sort-by', 'order-by'],
  path: ['field', 'binding'],
};

const FOR_COLUMNS = ['columns', 'cols', 'column-defs', 'headers', 'fields'];

/** The bindings that work on any element, and are long enough to be misspelt. */
const ON_ANY_ELEMENT = ['command', 'context', 'show'];

/** What every HTML element takes, as an attribute or a property, with no hyphens. */
const GLOBAL_NAMES = `accesskey autocapitalize autocorrect autofocus class classname contenteditable dir draggable
  enterkeyhint exportparts hidden id inert innertext inputmode is itemid itemprop itemref itemscope itemtype lang nonce
  part popover role scrollleft scrolltop slot spellcheck style tabindex textcontent title translate writingsuggestions`;

/** Case and hyphens do not count in a property's name. */
export const flatten = (name: string): string => name.replaceAll('-', '').toLowerCase();

export const isGlobalName = (name: string): boolean =>
  /^(data|aria)-/.test(name) || GLOBAL_NAMES.split(/\s+/).includes(flatten(name));

export const noSuchProperty = (tag: string, name: string): string => `<${tag}> has no property "${name}".`;

/**
 * What to write in place of `bw-name`. Undefined for a name that is like nothing of the element's, and so may well be
 * the page's own. `ownBindings` are the names that the page has given to `defineBinding`.
 */
export function adviceFor(target: Target, name: string, ownBindings: Iterable<string>): Advice | undefined {
  const message = noSuchProperty(target.tag, name);
  const isAmong = (guesses: string[]): boolean => guesses.map(flatten).includes(flatten(name));
  const isGrid = target.names.includes('row-class');
  if (isGrid && isAmong(FOR_COLUMNS)) {
    return { message: `${message} Give it a child for each column, such as <bw-column path="name"></bw-column>.` };
  }
  const guessed = Object.keys(GUESSES).find((real) => target.names.includes(real) && isAmong(GUESSES[real]));
  const meant = guessed ?? nearest(name, [...target.names, ...ownBindings, ...ON_ANY_ELEMENT]);
  return meant ? { message, suggestion: `bw-${meant}` } : undefined;
}
