import { fail } from '../store/diagnostics.js';
import { isObject, RAW } from '../store/observer.js';
import type { Environment } from './context.js';
import { DOCUMENT_NODE, ELEMENT_NODE } from './node-types.js';
import { unmasked } from './unmasked.js';

/** Refuses the keys that lead from data to code. */
export function checkKey(key: unknown): PropertyKey {
  if (typeof key === 'number' || typeof key === 'symbol') return key;
  // Made a string once, so that what is checked is what is used.
  const name = String(key);
  if (/^(__proto__|prototype|constructor|__(define|lookup).etter__)$/.test(name)) {
    fail('refused', `An expression may not use "${name}".`);
  }
  return name;
}

/** Every value that an expression reads or is handed back passes through here. */
export function checkValue<T>(value: T, environment: Environment): T {
  // Data may have a `nodeType` or a `window` of its own, so only an event target is looked at.
  if (!isObject(value) || value[RAW] || !value.addEventListener) return value;
  const { nodeType } = unmasked(value);
  if (nodeType === DOCUMENT_NODE || value.window === value) {
    fail('refused', 'The window and the document are out of reach.');
  }
  if (nodeType === ELEMENT_NODE) environment.follow(value as unknown as Element);
  return value;
}

export const isCustom = (element: Element): boolean => unmasked(element).localName.includes('-');

function runsAsCode(element: Element, name: string, isAttribute?: boolean): boolean {
  const tag = unmasked(element).localName;
  const lower = name.toLowerCase();
  if (tag === 'script' || (tag === 'style' && lower.includes('text'))) return true;
  if (/^(innerhtml|outerhtml|srcdoc)$/.test(lower)) return true;
  if (!lower.startsWith('on')) return false;
  // A custom element may have an `online` or `onSelect` of its own.
  // eslint-disable-next-line no-restricted-globals -- It is given an element, so there is a DOM.
  return isAttribute || name in (isCustom(element) ? HTMLElement.prototype : unmasked(element));
}

/**
 * Refuses a property or attribute that would turn text into markup or script. For one that holds an address, gives
 * the check that each value has to pass.
 */
export function guardSink(
  element: Element,
  name: string,
  isAttribute?: boolean,
): ((value: unknown) => void) | undefined {
  if (runsAsCode(element, name, isAttribute)) {
    fail('refused', `"${name}" on <${unmasked(element).localName}> would run data as code.`);
  }
  const lower = name.toLowerCase();
  if (!/^((xlink:)?href|src|(form)?action|data|to|from|values|protocol)$/.test(lower)) return;
  // A custom element may take any object under these names. A built-in one makes it a string.
  const takesObjects = !isAttribute && isCustom(element);
  return (value) => {
    if (takesObjects && isObject(value)) return;
    // Browsers skip these characters. An SVG animation's `values` lists addresses with semicolons.
    if (/(^|;)javascript:/i.test(String(value).replace(/[\0- ]/g, '') + (lower === 'protocol' ? ':' : ''))) {
      fail('refused', `"${name}" may not be a javascript: address.`);
    }
  };
}
