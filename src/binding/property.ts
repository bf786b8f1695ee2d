import { checkSink } from '../expression/guard.js';
import { Signal, untracked } from '../store/graph.js';
import { isObject } from '../store/observer.js';
import { following, showing, UNSET } from './binding.js';
import { setDisabled } from './disabled.js';
import { touchElement } from './element-signal.js';
import type { Binder, ValueSite } from './site.js';
import { checkTextHolder } from './text.js';

export type Properties = Element & Record<string, unknown>;
export type Setter = (element: Element, value: unknown) => void;
/** `bw-prop-` and `bw-attr-` force one or the other. */
export type Forced = 'prop' | 'attr' | undefined;

const SPELLS_BOOLEANS = /^(aria-.*|contenteditable|draggable|spellcheck|writingsuggestions)$/;

export const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
export const hyphenated = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();
export const isCustom = (element: Element): boolean => element.localName.includes('-');

const elementDefined = /* @__PURE__ */ new Signal();
const awaitedTags = new Set<string>();

/** Whether a custom element still lacks its class. If so, the current reader runs again when it gets one. */
export function awaitsDefinition(element: Element): boolean {
  if (!isCustom(element) || element.matches(':defined')) return false;
  const registry = element.ownerDocument.defaultView?.customElements ?? customElements;
  const tag = element.localName;
  if (registry.get(tag)) {
    untracked(() => registry.upgrade(element));
    return false;
  }
  if (!awaitedTags.has(tag)) void registry.whenDefined(tag).then(() => elementDefined.trigger());
  awaitedTags.add(tag);
  elementDefined.track();
  return true;
}

/** Finds a property whatever its case, since HTML lower-cases attribute names. */
export function findProperty(element: Element, name: string): [key: string, writable: boolean] | undefined {
  const camel = camelCase(name);
  const lower = camel.toLowerCase();
  // A form's own properties are its controls.
  const first = isCustom(element) ? element : (Object.getPrototypeOf(element) as object);
  for (let holder = first; Object.getPrototypeOf(holder); holder = Object.getPrototypeOf(holder) as object) {
    const keys = Object.getOwnPropertyNames(holder);
    const key = keys.includes(camel) ? camel : keys.find((candidate) => candidate.toLowerCase() === lower);
    if (!key) continue;
    const { set, writable, value } = Object.getOwnPropertyDescriptor(holder, key)!;
    return [key, !!set || (!!writable && (holder === element || typeof value !== 'function'))];
  }
}

const attributeSetter =
  (name: string): Setter =>
  (element, value) => {
    checkSink(element, name, value, true);
    const spelled = SPELLS_BOOLEANS.test(name);
    const isAbsent = value == null || (value === false && !spelled) || (value === '' && name === 'src');
    if (isAbsent) element.removeAttribute(name);
    else element.setAttribute(name, value === true && !spelled && !name.startsWith('data-') ? '' : String(value));
  };

function propertySetter(sample: Element, key: string): Setter {
  if (/^(text|textContent|innerText)$/.test(key)) checkTextHolder(sample);
  const attribute = key.replace(/^html|Name$/, '').toLowerCase();
  // Built-in properties would show null as the word.
  const reflects = !isCustom(sample) || key in HTMLElement.prototype;
  return (element, value) => {
    checkSink(element, key, value);
    const properties = element as Properties;
    const kind = typeof properties[key];
    const isAbsent = value == null || value === false || (value === '' && key === 'src');
    if (!isAbsent || !reflects || (kind !== 'string' && kind !== 'number')) properties[key] = value;
    else if (element.hasAttribute(attribute)) element.removeAttribute(attribute);
    else if (kind === 'string' && properties[key]) {
      properties[key] = '';
      element.removeAttribute(attribute);
    }
  };
}

function chooseSetter(element: Element, name: string, forced: Forced): Setter {
  const [key, writable] = findProperty(element, name) ?? [];
  if (forced === 'prop') return propertySetter(element, key ?? camelCase(name));
  if (name === 'disabled' && !forced && writable) return (control, value) => setDisabled(control, name, !!value);
  if (name === 'content-editable') name = 'contenteditable';
  if (SPELLS_BOOLEANS.test(name) || name.startsWith('data-')) return attributeSetter(name);
  if (writable && !forced) return propertySetter(element, key!);
  // SVG spells some attributes in camel case. Each has a read-only property of that name, or a pair for X and Y.
  const isSvg = 'ownerSVGElement' in element && !writable;
  const svgName = isSvg && (key ?? findProperty(element, name + '-x')?.[0].slice(0, -1));
  const setAttribute = attributeSetter(svgName || name);
  if (forced || !isCustom(element)) return setAttribute;
  return (target, value) => {
    if (isObject(value) || typeof value === 'function') (target as Properties)[camelCase(name)] = value;
    else setAttribute(target, value);
  };
}

const setters = new WeakMap<object, Map<string, Setter>>();

/** Writes `bw-name` to an element: its property if it has a writable one, else the attribute. */
export function setByName(element: Element, name: string, value: unknown, forced?: Forced): void {
  const prototype = Object.getPrototypeOf(element) as object;
  const key = `${element.localName} ${forced} ${name}`;
  let known = setters.get(prototype);
  if (!known) setters.set(prototype, (known = new Map()));
  if (!known.has(key)) known.set(key, chooseSetter(element, name, forced));
  // An element's setter may read observables that are none of this binding's business.
  untracked(() => known.get(key)!(element, value));
}

/** Like `setByName`, for an element that may be defined later. Returns false while it is not. */
export function setWhenDefined(element: Element, name: string, value: unknown, forced?: Forced): boolean {
  const waits = forced !== 'attr' && awaitsDefinition(element);
  // A property set now would hide the accessor that the class brings.
  if (!waits) setByName(element, name, value, forced);
  else if (!forced && Object(value) !== value) setByName(element, name, value, 'attr');
  return !waits;
}

export function planProperty(site: ValueSite, element: Element, name: string, forced?: Forced): Binder {
  checkSink(element, forced === 'attr' ? name : name.replaceAll('-', ''), '', forced === 'attr');
  if (!isCustom(element)) {
    return showing(site, (node, value, before) => {
      setByName(node, name, value, forced);
      if (value !== before) touchElement(node);
    });
  }
  return following(site, (binding) => {
    const value = site.read(binding);
    if (Object.is(value, binding.value)) return;
    binding.value = setWhenDefined(binding.node, name, value, forced) ? value : UNSET;
    touchElement(binding.node);
  });
}
