import { stores } from '../store/stores.js';
import type { Node, NodeOf } from './ast.js';
import type { Context, Environment, Evaluate } from './context.js';
import { checkKey, checkValue } from './guard.js';
import { hints } from './hints.part.js';

/** A name, and the level that it is looked up in. */
export interface Lookup {
  level: Evaluate<Context | undefined>;
  name: string;
  node: Node;
}

const currentLevel: Evaluate<Context> = (environment) => environment.context;
const rootOf = (context?: Context): Context | undefined => context?.closest((level) => level.isRoot);

/** Sees `title` and `$parent.$parent.title` as what they both are: one name in one level. */
export function asLookup(node: Node): Lookup | undefined {
  if (node.type === 'name') return { level: currentLevel, name: checkKey(node.name) as string, node };
  if (node.type !== 'member' || node.key.type !== 'literal') return;
  const outer = asLookup(node.object);
  if (outer?.name !== '$parent' && outer?.name !== '$root') return;
  const step = outer.name === '$root' ? rootOf : (context?: Context) => context?.parent;
  return { level: (environment) => step(outer.level(environment)), name: String(checkKey(node.key.value)), node };
}

/** The level whose `bw-as` gives this name. */
export function aliased(context: Context | undefined, name: string): Context | undefined {
  while (context && context.alias !== name) context = context.parent;
  return context;
}

/** What a name is a property of: the level that adds it, as a list adds `$selected`, or else the context. */
export function holderOf(context: Context, name: string): unknown {
  const level = name[0] === '$' ? context.closest(({ locals }) => locals && name in locals) : undefined;
  return level ? level.locals : context.item;
}

export function reportIfMissing({ name, node }: Lookup, context: Context, environment: Environment): void {
  const holder = holderOf(context, name);
  if (holder == null || (node as NodeOf<'name'>).optional || name in Object(holder)) return;
  hints.whenHere(({ reportMissingName }) => reportMissingName(node, name, context, environment));
}

export function compileLookup(lookup: Lookup): Evaluate {
  const { level, name } = lookup;
  if (/^\$(el|host|event|refs)$/.test(name)) return (environment) => environment.special(name);
  if (name === '$store') return stores;
  if (name === '$item') return (environment) => checkValue(level(environment)?.item, environment);
  if (name === '$index') return (environment) => level(environment)?.index;
  if (name === '$parent') return (environment) => level(environment)?.parent?.item;
  if (name === '$root') return (environment) => rootOf(level(environment))?.item;

  return (environment) => {
    const context = level(environment);
    if (!context) return;
    const alias = aliased(context, name);
    const value = alias ? alias.item : (holderOf(context, name) as Record<string, unknown> | undefined)?.[name];
    if (value === undefined && !alias) reportIfMissing(lookup, context, environment);
    return checkValue(value, environment);
  };
}
