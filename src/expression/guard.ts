import { fail } from '../store/diagnostics.js';
import { RAW } from '../store/observer.js';
import type { Environment } from './context.js';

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
  if (typeof value !== 'object' || !value || (value as Record<symbol, unknown>)[RAW]) return value;
  const { nodeType, window } = value as { nodeType?: number; window?: unknown };
  if (nodeType === 9 || window === value) fail('refused', 'An expression may not reach the window or the document.');
  if (nodeType === 1) environment.follow(value as unknown as Element);
  return value;
}

const SCRIPT_ADDRESS = /(^|;)[\0- ]*javascript:/i;

/** Refuses a write to an element's property or attribute that would turn text into markup or script. */
export function checkSink(element: Element, name: string, value?: unknown, isAttribute?: boolean): void {
  name = name.toLowerCase();
  const isHandler = name.startsWith('on') && (isAttribute || name in element);
  if (isHandler || element.localName === 'script' || /^(innerhtml|outerhtml|srcdoc)$/.test(name)) {
    fail('refused', `"${name}" on <${element.localName}> would run data as code. Use bw-text, bw-html or bw-on-….`);
  }
  if (!/^((xlink:)?href|src|(form)?action|data|to|from|values|protocol)$/.test(name)) return;
  // A custom element may take any object under these names. A built-in one makes it a string.
  if (typeof value !== 'string' && !isAttribute && element.localName.includes('-')) return;
  const address = String(value).replace(/[\t\n\r]/g, '') + (name === 'protocol' ? ':' : '');
  if (SCRIPT_ADDRESS.test(address)) fail('refused', `"${name}" may not be a javascript: address.`);
}
