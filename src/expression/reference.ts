// The way back from a two-way binding to the model, through `??` and converters.
import { fail, toFault } from '../store/diagnostics.js';
import { raw } from '../store/observer.js';
import { missingPartOf } from '../store/part.js';
import type { Node, NodeOf } from './ast.js';
import { compile, compileList, compilePlace } from './compiler.js';
import { converterNamed } from './converters.js';
import type { Locate } from './place.js';

/** Refuses what the user entered. With no reason, the control shows its usual message. */
const failUnreadable = (reason = ''): never => fail('unreadable', reason);

/**
 * The way back for `[a, b] | converter`: each value that `from` gives goes to its own place. A piece that cannot be
 * assigned, such as a literal, is passed over. The first place stands for all, as the field that shows errors.
 */
function compilePieces(node: NodeOf<'array'>): Locate | undefined {
  const locators = node.items.map(compileReference);
  if (!locators.some(Boolean) || node.items.some((item) => item.type === 'spread')) return;
  const read = compile(node);
  return (environment) => {
    const places = locators.map((locate) => locate?.(environment));
    const first = places.find(Boolean);
    if (!first) return;
    const set = (given: unknown): boolean => {
      const values = given === null ? places.map(() => null) : given;
      if (!Array.isArray(values)) fail('not-assignable', 'The "from" of a converter on an array must give an array.');
      // A value that has no place would be lost.
      if (values.length > places.length) failUnreadable();
      const changed = places.map((place, index) => place && !Object.is(raw(place.get()), raw(values[index])));
      return places.map((place, index) => !changed[index] || place!.set(values[index])).every(Boolean);
    };
    return { ...first, get: () => read(environment), set };
  };
}

/** True too while the converter's code is on its way, so that what is typed meanwhile is tied to its record. */
function mayHaveWayBack(node: NodeOf<'pipe'>): boolean {
  try {
    return !!converterNamed(node).from;
  } catch (error) {
    if (missingPartOf(error)) return true;
    throw error;
  }
}

/** The way back for `input | converter`: the converter's `from` gives the value for the input's place. */
function compileConverted(node: NodeOf<'pipe'>): Locate | undefined {
  const locate = node.input.type === 'array' ? compilePieces(node.input) : compileReference(node.input);
  if (!locate) return;
  const read = compile(node);
  const args = compileList(node.args);
  return (environment) => {
    const source = mayHaveWayBack(node) && locate(environment);
    if (!source) return;
    const set = (shown: unknown): boolean => {
      let value;
      try {
        environment.current = source.get() ?? environment.current;
        if (!environment.origins?.has(node)) environment.origins?.set(node, environment.current);
        environment.origin = environment.origins ? environment.origins.get(node) : environment.current;
        value = converterNamed(node).from?.call(environment, shown, ...args(environment));
      } catch (error) {
        if (missingPartOf(error)) throw error;
        failUnreadable(toFault(error).message);
      }
      return value === undefined ? failUnreadable() : source.set(value);
    };
    return { ...source, get: () => read(environment), set };
  };
}

/** Compiles the way back, for an expression that has one. */
export function compileReference(node: Node): Locate | undefined {
  if (node.type === 'binary' && node.operator === '??') return compileReference(node.left);
  return node.type === 'pipe' ? compileConverted(node) : compilePlace(node);
}
