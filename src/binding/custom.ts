import { shared } from '../store/shared.js';

export interface BindingTools {
  /** Writes to the expression, through its converters. Does nothing where it cannot be assigned. */
  write(value: unknown): void;
}

/** Runs like an effect: now, and when anything that it read changes. May return a clean-up. */
export type BindingDefinition<Value = unknown, Target extends Element = HTMLElement> = (
  element: Target,
  value: Value,
  tools: BindingTools,
) => unknown;

/** The names that are the kit's own, for good. */
const RESERVED =
  /^((class|style|on)(-.*)?|(prop|attr)-.*|text|html|show|focused|command(-parameter)?|context(-type)?|ref|ignore|cloak|if|else(-if)?|each|key|as|use|when)$/;

export const customBindings = (): Map<string, BindingDefinition> => shared('bindings', () => new Map());

/** Adds the attribute `bw-name`. Call it before the markup that uses it is bound. */
export function defineBinding<Value, Target extends Element = HTMLElement>(
  name: string,
  definition: BindingDefinition<Value, Target>,
): void {
  if (!/^[a-z][a-z\d-]*$/.test(name) || RESERVED.test(name) || typeof definition !== 'function') {
    throw new TypeError(`The binding "${name}" needs a function, and a free name in lower case.`);
  }
  customBindings().set(name, definition as unknown as BindingDefinition);
}
