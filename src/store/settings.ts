import { observable } from './observable.js';
import { shared } from './shared.js';

export interface Settings {
  /** Cleans markup for `bw-html`, in place of the browser's `setHTML`. May return text, TrustedHTML or nodes. */
  sanitize?: (html: string) => unknown;
  /** Translations of the built-in strings, by name. `{name}` stands for a value. */
  strings?: Record<string, string>;
}

export const settings = (): Settings => shared('settings', () => observable({}));

/** Changes page-wide settings. What is already on the page follows. */
export function configure(changes: Settings): void {
  Object.assign(settings(), changes);
}

/** A built-in string, or its translation. Tracked. */
export const translate = (name: string, english: string, values?: Record<string, unknown>): string =>
  (settings().strings?.[name] ?? english).replace(/\{(\w+)\}/g, (text, key: string) => String(values?.[key] ?? text));
