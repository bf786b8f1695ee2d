import { fail } from '../store/diagnostics.js';
import { isObject, RAW } from '../store/observer.js';
import type { Environment } from './context.js';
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
  // Data may have a `nodeType` or a `window` of its own.
  if (!isObject(value) || value[RAW] || !value.addEventListener) return value;
  const { nodeType } = unmasked(value);
  if (nodeType === 9 || value.window === value) fail('refused', 'The window and the document are out of reach.');
  if (nodeType === 1) environment.follow(value as unknown as Element);
  return value;
}

export const isCustom = (element: Element): boolean => unmasked(element).localName.includes('-');

/**
 * Refuses a property or attribute that would turn text into markup or script. For one that holds an address, gives
 * the check that each value has to pass.
 */
export function guardSink(
  element: Element,
  name: string,
  isAttribute?: boolean,
): ((value: unknown) => void) | undefined {
  const tag = unmasked(element).localName;
  const lower = name.toLowerCase();
  if (
    tag === 'script' ||
    (tag === 'style' && /text/.test(lower)) ||
    /^(innerhtml|outerhtml|srcdoc)$/.test(lower) ||
    // A custom element may have an `online` or `onSelect` of its own.
    (lower.startsWith('on') && (isAttribute || name in (isCustom(element) ? HTMLElement.prototype : unmasked(element))))
  ) {
    fail('refused', `"${name}" on <${tag}> would run data as code.`);
  }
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
