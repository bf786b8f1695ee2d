// The stored form of a value: a tree of plain objects and arrays. docs/storage-format.md describes it.
import { ABSENT, dataFields, isSame } from '../store/objects.js';
import { isDate, isMapOrSet, isObject, raw } from '../store/observer.js';
import { isData } from '../store/snapshot.js';

export type Tree = unknown;
export type Key = string | number;

export const randomId = (): string => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

/** Names that start with one `$` are the format's own. */
export const escapeName = (name: string): string => (name[0] === '$' ? '$' + name : name);
export const unescapeName = (name: string): string => (name[0] === '$' ? name.slice(1) : name);

/** On a tree's root: the objects that lie too deep to be written where they are held. */
export const PARTS = '$parts';
/** The key of the row that has the parts of all fields. No field's name is a number. */
export const PARTS_ROW = 0;
/** On an item with no id: what tells it from the other items of its array. */
export const TAG = '$tag';

/** The child of a node, or ABSENT. */
export const childAt = (node: Tree, key: string): Tree =>
  isObject(node) && Object.hasOwn(node, key) ? node[key] : ABSENT;

/** What an object holds. A Map or Set holds one made-up array, so that it needs no rules of its own. */
export function childrenOf(value: object): [Key, unknown][] {
  if (Array.isArray(value)) return Array.from(value, (item, index) => [index, isData(item) ? raw(item) : undefined]);
  if (!isMapOrSet(value)) return dataFields(value).map(([name, field]) => [escapeName(name), field]);
  if ('get' in value) return [['$map', [...value].filter((entry) => entry.every(isData))]];
  return [['$set', [...value].filter(isData)]];
}

const MARKERS = ['$link', '$record', '$records', '$opaque', '$value', '$map', '$set'] as const;
type Kind = (typeof MARKERS)[number] | 'array' | 'object' | 'leaf';

export function kindOfTree(node: Tree): Kind {
  if (Array.isArray(node)) return 'array';
  if (!isObject(node) || isDate(node)) return 'leaf';
  return MARKERS.find((marker) => marker in node) ?? 'object';
}

export function isEqual(a: Tree, b: Tree): boolean {
  if (!isObject(a) || !isObject(b) || isDate(a) || isDate(b)) return isSame(a, b);
  if ('$opaque' in a) return '$opaque' in b && a.id === b.id;
  const keys = Object.keys(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key]))
  );
}

/** The keys of the records that a tree links to. */
export function linkedRecords(node: Tree, found: IDBValidKey[][] = []): IDBValidKey[][] {
  if (!isObject(node) || '$opaque' in node) return found;
  if ('$record' in node) found.push(node.$record as IDBValidKey[]);
  else for (const child of Object.values(node)) linkedRecords(child, found);
  return found;
}

/** Whether a node, or any node below it, has one of these names of the format's own. */
export function hasMarker(node: Tree, markers: string[]): boolean {
  if (!isObject(node) || '$opaque' in node) return false;
  return markers.some((marker) => marker in node) || Object.values(node).some((child) => hasMarker(child, markers));
}

/** Why a value in this tree could not be encoded, if one could not. */
export function faultIn(node: Tree): string | undefined {
  if (!isObject(node)) return;
  return '$opaque' in node ? (node.fault as string | undefined) : Object.values(node).map(faultIn).find(Boolean);
}

/** A text that is the same for nodes with the same content, whatever their tags. */
export const fingerprint = (node: Tree): string =>
  JSON.stringify([node], (key, value: unknown) => {
    if (key === TAG) return undefined;
    return typeof value === 'bigint' ? [`${value}`] : value;
  });

/** The 32-bit FNV-1a hash. Stored tags depend on it, so it never changes. */
export function hash(text: string): number {
  let result = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) result = Math.imul(result ^ text.charCodeAt(index), 0x01000193);
  return result >>> 0;
}
