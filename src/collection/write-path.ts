import { isObject, raw } from '../store/observer.js';
import { isInheritedMember, Path, readField } from './path.js';

type Fields = Record<string, unknown>;

const isIndex = (key: string): boolean => /^\d+$/.test(key);
const isBlank = (value: unknown): boolean => value == null || value === '';

/** Headings such as `No. of items` and `Mass[kg]`: a space beside a dot or bracket, or a word in brackets. */
const HEADING = /\s[.[]|\.\s|\[(?!\d+\])/;

/** The keys for a part of a path that no item has. */
function guessKeys({ text, first }: Path): string[] {
  if (!first || HEADING.test(text)) return [text];
  return first.rest ? [first.key, ...guessKeys(first.rest)] : [first.key];
}

/** Whether following these keys would put an object in the place of a value, such as the `a` beside `a.b`. */
function overwritesValue(item: unknown, keys: string[]): boolean {
  let value = item;
  return keys.slice(0, -1).some((key) => {
    value = readField(value, key);
    return !isObject(value) && !isBlank(value);
  });
}

/** The keys under which an item has a path's field, or should get it: as the first of its `peers` that has it does. */
function keysFor(item: unknown, path: Path, peers: Iterable<unknown>): string[] {
  const { keys, missing } = path.trace(item);
  if (!missing) return keys;
  if (path.isItem) return [];
  const candidates = [[...keys, ...guessKeys(missing)]];
  for (const peer of path.isOneKey ? [] : peers) {
    const trace = path.trace(raw(peer));
    if (trace.missing) continue;
    candidates.unshift(trace.keys);
    break;
  }
  return candidates.find((candidate) => !overwritesValue(item, candidate)) ?? [...keys, missing.text];
}

function setField(owner: Fields, key: string, value: unknown): boolean {
  // Assigning `__proto__` would change the prototype. The store's proxy of a plain object defines it as a field.
  const definesKeys = raw(owner) !== owner && !Array.isArray(owner);
  if (key !== '__proto__' || definesKeys || !isInheritedMember(owner, key)) return Reflect.set(owner, key, value);
  return Reflect.defineProperty(owner, key, { value, writable: true, enumerable: true, configurable: true });
}

/** The object that holds the end of a path, and the name under which it does. Nothing, past a null. */
export function fieldAt(
  item: unknown,
  path: string,
  peers: Iterable<unknown> = [],
): [owner: Fields, name: string] | undefined {
  const keys = keysFor(item, new Path(path), peers);
  const name = keys.pop();
  const owner = keys.reduce(readField, item);
  if (name === undefined || !isObject(owner)) return;
  return name === '__proto__' && isInheritedMember(owner, name) ? undefined : [owner, name];
}

/**
 * Sets the field at a path, and makes the objects on the way to it that are missing. `peers` are the other items of the
 * collection, which show whether `a.b` is one key or two. Says whether it could: a read-only field stays as it is.
 */
export function writePath(item: unknown, path: string, value: unknown, peers: Iterable<unknown> = []): boolean {
  if (!isObject(item)) return false;
  const keys = keysFor(item, new Path(path), peers);
  if (!keys.length) return false;
  let owner: Fields = item;
  while (keys.length > 1) {
    const inner = readField(owner, keys[0]);
    if (!isObject(inner)) break;
    owner = inner;
    keys.shift();
  }
  const [key, ...inside] = keys;
  const wrap = (inner: unknown, name: string): unknown =>
    isIndex(name) && path.includes(`[${name}]`) ? Object.assign([], { [name]: inner }) : { [name]: inner };
  return setField(owner, key, inside.reduceRight(wrap, value));
}
