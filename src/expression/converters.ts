import { fail } from '../store/diagnostics.js';
import { untracked } from '../store/graph.js';
import { markRaw, observable } from '../store/observable.js';
import { need, type Part } from '../store/part.js';
import { shared } from '../store/shared.js';
import type { NodeOf } from './ast.js';
import { builtInConverter, builtInNames, partWith } from './built-in-converters.js';
import { hints } from './hints.part.js';

/** The `this` of a converter's functions. */
export interface ConverterContext {
  /** The nearest `lang`, or undefined for the browser's own. Reading it is tracked. */
  readonly locale: string | undefined;
  readonly element: Element;
  /** In `from`: the last value other than null that the source held, which tells what type to give back. */
  current?: unknown;
  /** `current` as it was before the user's first keystroke. @internal */
  origin?: unknown;
}

export interface Converter<Source = never, Target = never> {
  to(this: ConverterContext, value: Source, ...args: never[]): unknown;
  /** Returns undefined, or throws an error whose message is for the user, where the value cannot be read. */
  from?(this: ConverterContext, value: Target, ...args: never[]): unknown;
}

type Convert = (this: ConverterContext, value: unknown, ...args: unknown[]) => unknown;

// Observable, so that a binding recovers when its converter is defined late.
const defined = (): Record<string, unknown> => shared('converters', () => observable(Object.create(null)));

/** Adds a converter, for use as `value | name:argument`. One with no `from` makes its bindings one-way. */
export function defineConverter<Source, Target>(name: string, converter: Converter<Source, Target>): void {
  if (typeof converter?.to !== 'function') throw new TypeError(`The converter "${name}" needs a "to" function.`);
  defined()[name] = markRaw(converter);
}

/** Sends for a converter's code as soon as markup names it, so that it is there by the first event. */
export function prefetchConverter(name: string): void {
  untracked(() => {
    if (defined()[name]) return;
    if (builtInNames().includes(name)) partWith(name)?.get();
    else hints.get();
  });
}

/** A part that has yet to come, and holds a converter which this text names. */
export function missingConverterPart(text: string): Part<unknown> | undefined {
  for (const [, name] of text.matchAll(/[^|]\|\s*(\w+)/g)) {
    const part = partWith(name);
    if (part?.isHere() === false && !defined()[name]) return part;
  }
}

export function converterNamed({ name, start }: NodeOf<'pipe'>): { to: Convert; from?: Convert } {
  const converter = defined()[name] ?? builtInConverter(name);
  if (converter) return converter as { to: Convert };
  const hint = need(hints).suggest(name, [...builtInNames(), ...Object.keys(defined())]);
  return fail('unknown-converter', `There is no converter "${name}".${hint}`, start);
}
