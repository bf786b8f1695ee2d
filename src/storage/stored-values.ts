// The values that are stored whole, and never merged field by field: Dates, Blobs and other libraries' values.
import { isForeign } from '../store/foreign.js';
import { isBranch, type Fields } from '../store/objects.js';
import { isDate, isObject } from '../store/observer.js';
import { putField } from '../store/reflection.js';
import { valueTypeNamed, valueTypeOf, type PlainValue } from '../store/value-types.js';
import { unpack, type OpaqueNode } from './blobs.js';
import { persistError } from './database.js';
import { childrenOf, randomId, type Tree } from './tree.js';

/** Names for Blobs and the like, which come back from storage as new objects and cannot be compared. */
const opaqueIds = /* @__PURE__ */ new WeakMap<object, string>();

/** What each value of another library is stored as. It is worked out once, so that filling a cache is no change. */
export const storedForms = /* @__PURE__ */ new WeakMap<object, Tree>();

/** An unregistered value that holds more objects than this most likely holds itself. */
const MAX_VALUE_SIZE = 500;

export const isUnregistered = (value: unknown): boolean => isForeign(value) && !valueTypeOf(value);

/** Makes a value count as a new one. */
export function forgetStoredForm(value: object): void {
  opaqueIds.delete(value);
  if (isForeign(value)) storedForms.delete(value);
}

export const unregisteredValue = (value: object): string =>
  `A value of the class "${value.constructor?.name}" comes back from storage as its public fields alone. ` +
  'Call defineValueType for it before persist, or give its field a revive function.';

const copyDate = <T>(value: T): T => (isDate(value) ? (new Date(value) as T) : value);

/** The fields of an unregistered value, with no links: what it shares with other values is not the model's to keep. */
function fieldsOf(value: object): Tree {
  let size = 0;
  const copy = (part: unknown): Tree => {
    if (!isBranch(part) && !isUnregistered(part)) return encodeLeaf(part);
    if (++size > MAX_VALUE_SIZE) throw new RangeError('It is too large, or holds itself. Call defineValueType for it.');
    const node = (Array.isArray(part) ? [] : {}) as Fields;
    for (const [key, child] of childrenOf(part as object)) putField(node, key, copy(child));
    return node;
  };
  return copy(value);
}

function formOf(value: object): Tree {
  const type = valueTypeOf(value);
  try {
    return type ? { $value: type.name, plain: copyDate(type.toPlain(value)) } : fieldsOf(value);
  } catch (cause) {
    // Throwing here could leave a merge half done. No database takes a symbol, so it is the write that fails.
    const fault = `${type?.name ?? value.constructor.name}: ${(cause as Error)?.message}`;
    return { $opaque: Symbol(), id: randomId(), fault };
  }
}

export function encodeLeaf(value: unknown): Tree {
  if (!isObject(value)) return value;
  if (isDate(value)) return new Date(value);
  if (!storedForms.has(value) && isForeign(value)) storedForms.set(value, formOf(value));
  if (storedForms.has(value)) return storedForms.get(value);
  if (!opaqueIds.has(value)) opaqueIds.set(value, randomId());
  return { $opaque: value, id: opaqueIds.get(value) };
}

export function decodeOpaque(node: Fields): object {
  const value = unpack(node as unknown as OpaqueNode);
  opaqueIds.set(value, node.id as string);
  return value;
}

/** The value of a `$value` node. Where its type is not defined, a stand-in that is stored as the same node. */
export function decodeValue(node: Fields, warn: (message: string) => void): unknown {
  const name = node.$value as string;
  const plain = copyDate(node.plain as PlainValue);
  const type = valueTypeNamed(name);
  let value: unknown;
  if (type) {
    try {
      value = type.fromPlain(plain);
    } catch (cause) {
      throw persistError('revive', `Reading a stored "${name}" failed, and the stored data is left as it is.`, cause);
    }
  } else {
    warn(`The stored data has a value of the type "${name}", which is kept. Call defineValueType before persist.`);
    value = Object.freeze(
      Object.defineProperties(
        { type: name, plain },
        { [Symbol.toStringTag]: { value: 'StoredValue' }, toString: { value: () => String(plain) } },
      ),
    );
  }
  // Encoding it afresh might give a slightly different form, which would look like an edit.
  if (isObject(value)) storedForms.set(value, { $value: name, plain: node.plain });
  return value;
}
