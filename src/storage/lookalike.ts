// Stored data names no classes. Where an instance is replaced, its successor gets its classes if the data fits them.
import { isPlain } from '../store/observable.js';
import { isObject, kindOf, raw } from '../store/observer.js';
import { isCopyable } from '../store/locked-copy.js';
import { luxonDate } from './luxon-date.js';
import { dataFields, type Fields } from '../store/objects.js';
import { childAt, escapeName, kindOfTree, TAG, unescapeName, type Tree } from './tree.js';

const isInstance = (value: unknown): value is Fields => isObject(value) && !Array.isArray(value) && !isPlain(value);
const keysOf = (node: Tree): string[] => Object.keys(node as Fields).filter((key) => key !== TAG);

/** The fields by which Luxon's and Day.js's values say what they are. */
const BRANDS = ['isLuxonDateTime', 'isLuxonDuration', 'isLuxonInterval', '$isDayjsObject'];

export const isBranded = (value: object): boolean => BRANDS.some((brand) => Object.hasOwn(value, brand));

/** The sample of the class that an object's node names by its brand. */
export function sampleByBrand(node: Tree, samples: Iterable<object>): object | undefined {
  const brand = BRANDS.find((name) => childAt(node, escapeName(name)) === true);
  return brand ? [...samples].find((sample) => Object.hasOwn(sample, brand)) : undefined;
}

/** Whether a node may be another value of an instance's class, some of whose fields are optional. */
export function resembles(node: Tree, sample: object): boolean {
  if (kindOfTree(node) !== 'object') return false;
  const names = dataFields(sample).map(([name]) => escapeName(name));
  const common = names.filter((name) => Object.hasOwn(node as Fields, name)).length;
  return common * 2 > Math.max(names.length, keysOf(node).length);
}

/** Whether each instance in `sample` can lend its class to the node in the same place. */
export function fits(node: Tree, sample: unknown, isTop = true): boolean {
  if (kindOfTree(node) !== 'object' || !isObject(sample) || luxonDate(node, sample)) return true;
  if (isInstance(sample)) {
    // A part of a value may be of any of several classes, which only their fields tell apart.
    const names = dataFields(sample).map(([name]) => escapeName(name));
    const isSameShape = String(names.sort()) === String(keysOf(node).sort());
    if (!isCopyable(sample) || !(isTop || (kindOf(sample) === 'Object' && isSameShape))) return false;
  }
  return keysOf(node).every((key) => fits(childAt(node, key), raw(sample[unescapeName(key)]), false));
}

/** Gives the new objects made from `node` the classes of those in `sample`. Returns what stands for `made`. */
export function lendClasses(made: unknown, node: Tree, sample: unknown): unknown {
  if (kindOfTree(node) !== 'object' || !isObject(sample) || !isObject(made) || !isPlain(made)) return made;
  const date = luxonDate(node, sample);
  if (date) return date;
  for (const key of keysOf(node)) {
    const name = unescapeName(key);
    const part = lendClasses(made[name], childAt(node, key), raw(sample[name]));
    if (!Object.is(part, made[name])) made[name] = part;
  }
  if (!isInstance(sample)) return made;
  Object.setPrototypeOf(made, Object.getPrototypeOf(sample) as object);
  // Decimal.js keeps its settings on a constructor that each value names itself.
  if (Object.hasOwn(sample, 'constructor')) made.constructor = sample.constructor;
  return made;
}

/** A node with copies in place of its links. Format 1 has links to the zones and locales that dates share. */
export function withoutLinks(node: Tree, root: Tree, depth = 0): Tree {
  const kind = kindOfTree(node);
  if (depth > 4 || (kind !== '$link' && kind !== 'object')) return node;
  if (kind === '$link')
    return withoutLinks(((node as Fields).$link as string[]).reduce(childAt, root), root, depth + 1);
  return Object.fromEntries(
    Object.entries(node as Fields).map(([key, child]) => [key, withoutLinks(child, root, depth + 1)]),
  );
}
