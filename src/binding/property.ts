import { guardSink, isCustom } from '../expression/guard.js';
import { unmasked } from '../expression/unmasked.js';
import { Signal, untracked } from '../store/graph.js';
import { attributeFor, attributeSetter, isAbsent, reflectedSetter, type Setter } from './attributes.js';
import { showing } from './binding.js';
import { setDisabled } from './disabled.js';
import { touchElement } from './element-signal.js';
import { sharedKey } from '../store/shared.js';
import { marked } from './scope.js';
import type { Binder, Site, ValueSite } from './site.js';

export type Properties = Element & Record<string, unknown>;
/** `bw-prop-` and `bw-attr-` force one or the other. */
export type Forced = 'prop' | 'attr' | undefined;

/** How one place in the markup reaches a property of an element that may be defined later. */
export interface PropertyAccess {
  name: string;
  keyOn(definedElement: Element): string;
  /** Returns false while the element is not defined. */
  write(element: Element, value: unknown): boolean;
}

/** On one of the kit's elements: an `Adviser`. */
export const ADVISE = /* @__PURE__ */ sharedKey('advise');
/** Hears of a binding to a property that the element lacks, and may report to the site what to write instead. */
export type Adviser = (element: Element, name: string, site: Pick<Site, 'report'>) => void;

const ALWAYS_ATTRIBUTE = /^(aria-.*|data-.*|contenteditable|draggable|spellcheck|writingsuggestions)$/;

export const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
export const hyphenated = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

const elementDefined = /* @__PURE__ */ new Signal();
const awaited = new WeakSet<Promise<unknown>>();

/** Whether a custom element still lacks its class. If so, the current reader runs again when it gets one. */
export function awaitsDefinition(element: Element): boolean {
  if (!isCustom(element) || element.matches(':defined')) return false;
  const registry = unmasked(element.ownerDocument).defaultView?.customElements ?? customElements;
  if (registry.get(element.localName)) {
    untracked(() => registry.upgrade(element));
    return false;
  }
  const defined = registry.whenDefined(element.localName);
  if (!awaited.has(defined)) void defined.then(() => elementDefined.trigger());
  awaited.add(defined);
  elementDefined.track();
  return true;
}

interface FoundProperty {
  key?: string;
  isWritable?: boolean;
  isBuiltIn?: boolean;
}

/** Finds a property whatever its case, since HTML lower-cases attribute names. */
function findProperty(element: Element, name: string): FoundProperty {
  const camel = camelCase(name);
  const lower = camel.toLowerCase();
  // A form's own properties are its controls.
  const first = isCustom(element) ? element : (Object.getPrototypeOf(element) as object);
  for (let holder = first; Object.getPrototypeOf(holder); holder = Object.getPrototypeOf(holder) as object) {
    const keys = Object.getOwnPropertyNames(holder);
    const key = keys.includes(camel) ? camel : keys.find((candidate) => candidate.toLowerCase() === lower);
    if (!key) continue;
    const { set, writable, value } = Object.getOwnPropertyDescriptor(holder, key)!;
    const isWritable = !!set || (writable && (holder === element || typeof value !== 'function'));
    // The browser's own prototypes each have a tag, and a custom element's class only inherits one.
    return { key, isWritable, isBuiltIn: Object.hasOwn(holder, Symbol.toStringTag) };
  }
  return {};
}

function propertySetter(sample: Element, key: string): Setter {
  const check = guardSink(sample, key);
  const attribute = attributeFor(key);
  // A built-in property would show null or false as the word.
  const isBuiltIn = key in (isCustom(sample) ? HTMLElement.prototype : Object.getPrototypeOf(sample));
  return (element, value) => {
    check?.(value);
    const properties = unmasked(element as Properties);
    const kind = isBuiltIn && isAbsent(key, value) && typeof properties[key];
    if (!kind || kind === 'boolean') properties[key] = value;
    else {
      if (kind !== 'number' && properties[key] && !properties.hasAttribute(attribute)) {
        properties[key] = kind === 'string' ? '' : null;
      }
      properties.removeAttribute(attribute);
    }
  };
}

/** Decides where `bw-name` goes: to the property if there is a writable one, else to the attribute. */
function chooseSetter(site: Site, sample: Element, name: string, forced: Forced): Setter {
  if (name === 'content-editable') name = 'contenteditable';
  const { key, isWritable, isBuiltIn } = findProperty(sample, name);
  if (forced === 'prop') return propertySetter(sample, key ?? camelCase(name));
  if (ALWAYS_ATTRIBUTE.test(name)) return attributeSetter(sample, name);
  if (isWritable && !forced) {
    if (name === 'disabled') return (control, value) => setDisabled(control, name, !!value);
    return (isBuiltIn && reflectedSetter(sample, key!)) || propertySetter(sample, key!);
  }
  // SVG spells some attributes in camel case. Each has a read-only property of that name, or a pair for X and Y.
  const svgName =
    'ownerSVGElement' in unmasked(sample) &&
    !isWritable &&
    (key ?? findProperty(sample, name + '-x').key?.slice(0, -1));
  const setAttribute = attributeSetter(sample, svgName || name);
  if (forced || key || !isCustom(sample)) return setAttribute;
  marked<Adviser>(sample, ADVISE)?.(sample, name, site);
  const added = camelCase(name);
  return (element, value) => {
    // An attribute cannot hold an object.
    if (Object(value) === value || added in element) (element as Properties)[added] = value;
    else setAttribute(element, value);
  };
}

export function accessProperty(site: Site, name: string, forced: Forced): PropertyAccess {
  let key: string | undefined;
  let set: Setter | undefined;
  return {
    name,
    keyOn(element) {
      key ??= findProperty(element, name).key ?? camelCase(name);
      return key;
    },
    write(element, value) {
      if (awaitsDefinition(element)) {
        // A property set now would hide the accessor that the class brings.
        if (!forced && Object(value) !== value) attributeSetter(element, name)(element, value);
        return false;
      }
      // An element's setter may read observables that are none of this binding's business.
      untracked(() => {
        set ??= chooseSetter(site, element, name, forced);
        set(element, value);
      });
      return true;
    },
  };
}

/** A one-way binding to an attribute, or to a property of a built-in element. */
export function planProperty(site: ValueSite, sample: Element, name: string, forced?: Forced): Binder {
  const set = chooseSetter(site, sample, name, forced);
  return showing(site, (element, value, isNew) => {
    set(element, value);
    if (isNew) touchElement(element);
  });
}
