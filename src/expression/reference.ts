import { fail, toFault } from '../store/diagnostics.js';
import { raw } from '../store/observer.js';
import type { Node, NodeOf } from './ast.js';
import { compile, compileKey, compileList } from './compiler.js';
import type { Environment, Evaluate } from './context.js';
import { converterNamed } from './converters.js';
import { guardSink } from './guard.js';
import { aliased, asLookup, holderOf, reportIfMissing } from './names.js';

/** A place that can be assigned. It stays with its object, even when the context moves on. */
export interface Reference {
  owner: object;
  key: PropertyKey;
  get(): unknown;
  /** Says whether the place took the value. */
  set(value: unknown): boolean;
}

/** Gives nothing where there is nothing to write to: past a null, or through a converter with no way back. */
export type Locate = Evaluate<Reference | undefined>;

function property(owner: unknown, key: PropertyKey, environment: Environment): Reference | undefined {
  if (Object(owner) !== owner) return;
  return {
    owner: raw(owner as object),
    key,
    get: () => Reflect.get(owner as object, key),
    set(value) {
      if ((raw(owner) as Partial<Element>).setAttribute) {
        guardSink(owner as Element, String(key))?.(value);
        environment.touch(owner as Element);
      }
      return Reflect.set(owner as object, key, value);
    },
  };
}

/** Compiles the object that a function is read from, which is the `this` of a call to it. */
export function compileOwner(node: Node): Evaluate {
  const lookup = asLookup(node);
  if (lookup) return (environment) => lookup.level(environment)?.item;
  return node.type === 'member' ? compile(node.object) : () => undefined;
}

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
      // What has no place would be lost.
      if (values.length > places.length) fail('unreadable', '');
      const changed = places.map((place, index) => place && !Object.is(raw(place.get()), raw(values[index])));
      return places.map((place, index) => !changed[index] || place!.set(values[index])).every(Boolean);
    };
    return { ...first, get: () => read(environment), set };
  };
}

/** Compiles the way back, for an expression that has one. */
export function compileReference(node: Node): Locate | undefined {
  const lookup = asLookup(node);
  if (lookup) {
    const { level, name } = lookup;
    if (/^\$(index|parent|root|store|refs|el|host|event|key)$/.test(name)) return;
    return (environment) => {
      const context = level(environment);
      if (!context) return;
      const row = name === '$item' ? context : aliased(context, name);
      if (row) {
        const set = (value: unknown): boolean => (row.replace?.(row, value), !!row.replace);
        return { owner: row, key: name, get: () => row.item, set };
      }
      reportIfMissing(lookup, context, environment);
      return property(holderOf(context, name), name, environment);
    };
  }
  if (node.type === 'member') {
    const owner = compile(node.object);
    const key = compileKey(node.key);
    return (environment) => property(owner(environment), key(environment), environment);
  }
  if (node.type === 'binary' && node.operator === '??') return compileReference(node.left);
  if (node.type !== 'pipe') return;

  const locate = node.input.type === 'array' ? compilePieces(node.input) : compileReference(node.input);
  const read = compile(node);
  const args = compileList(node.args);
  return (
    locate &&
    ((environment: Environment) => {
      const { from } = converterNamed(node);
      const source = from && locate(environment);
      if (!source) return;
      const set = (shown: unknown): boolean => {
        let value;
        try {
          environment.current = source.get() ?? environment.current;
          if (!environment.origins?.has(node)) environment.origins?.set(node, environment.current);
          environment.origin = environment.origins ? environment.origins.get(node) : environment.current;
          value = from.call(environment, shown, ...args(environment));
        } catch (error) {
          fail('unreadable', toFault(error).message);
        }
        return value === undefined ? fail('unreadable', '') : source.set(value);
      };
      return { ...source, get: () => read(environment), set };
    })
  );
}
