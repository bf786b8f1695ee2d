// The stored form of a value: a tree of plain objects and arrays. docs/storage-format.md describes it.
import { isMapOrSet, isPlain, isRecord, observable } from '../store/observable.js';
import { isObject, raw } from '../store/observer.js';
import { isData } from '../store/snapshot.js';
import { dataFields, isBranch, isDate, isSame, type Fields } from './objects.js';

export type Tree = unknown;

/** Names for Blobs and the like, which come back from storage as new objects and cannot be compared. */
export const opaqueIds = /* @__PURE__ */ new WeakMap<object, string>();

export const randomId = (): string => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

/** Names that start with one `$` are the format's own. */
export const escapeName = (name: string): string => (name[0] === '$' ? '$' + name : name);
export const unescapeName = (name: string): string => (name[0] === '$' ? name.slice(1) : name);

const MARKERS = ['$link', '$record', '$records', '$opaque', '$map', '$set'] as const;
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

interface Place {
  holder?: Place;
  key?: string | number;
  /** Which place holds a shared object: the longest list, so that a selection links to the item and not the reverse. */
  rank: number;
  node: Fields;
}

export interface EncodeHooks {
  /** The key of the row in which this object is stored by itself, if it is. */
  rowOf(value: object): IDBValidKey[] | undefined;
  /** Picks the fields of the root that are encoded. */
  includes?(name: string): boolean;
  /** Hears of each object that is part of the tree. */
  visit?(value: object): void;
  /** Filled with the live value behind each node. */
  origins?: Map<Tree, unknown>;
}

/** What an object holds. A Map or Set holds one made-up array, so that it needs no rules of its own. */
function childrenOf(value: object): [string | number, unknown][] {
  if (Array.isArray(value)) return Array.from(value, (item, index) => [index, isData(item) ? raw(item) : undefined]);
  if (!isMapOrSet(value)) return dataFields(value).map(([name, field]) => [escapeName(name), field]);
  if ('get' in value) return [['$map', [...value].filter((entry) => entry.every(isData))]];
  return [['$set', [...value].filter(isData)]];
}

function encodeLeaf(value: unknown): Tree {
  if (!isObject(value)) return value;
  if (isDate(value)) return new Date(value);
  if (!opaqueIds.has(value)) opaqueIds.set(value, randomId());
  return { $opaque: value, id: opaqueIds.get(value) };
}

const pathOf = ({ holder, key }: Place): unknown[] => (holder ? [...pathOf(holder), key] : []);

/** Encodes a graph. An object held in several places is written in one, and linked to from the others. */
export function encode(root: unknown, { rowOf, includes, visit, origins }: EncodeHooks): Tree {
  if (!isBranch(root)) return encodeLeaf(root);
  const top = childrenOf(root).filter(([key]) => !includes || includes(unescapeName(key as string)));
  const contents = new Map([[root, top]]);
  const shared = new Set<object>();
  for (const [value, children] of contents) {
    visit?.(value);
    // An instance's methods write to the original, which must be observed before they do.
    if (isRecord(value) && !isPlain(value)) observable(value);
    for (const [, child] of children) {
      if (!isBranch(child)) continue;
      if (contents.has(child)) shared.add(child);
      else if (!rowOf(child)) contents.set(child, childrenOf(child));
    }
  }

  const homes = new Map<object, Place>();
  const waiting = new Map<object, Omit<Place, 'node'>>();
  const mentions: [object, Fields, string | number][] = [];
  const put = (node: Fields, key: string | number, value: Tree): unknown =>
    key === '__proto__'
      ? Object.defineProperty(node, key, { value, enumerable: true, writable: true, configurable: true })
      : (node[key] = value);
  const mark = (node: Tree, value: unknown): Tree => (isObject(node) && origins?.set(node, value), node);

  function write(value: object, where: Omit<Place, 'node'>): Tree {
    const node = (Array.isArray(value) ? [] : {}) as Fields;
    const holder = { ...where, node };
    const children = contents.get(value)!;
    if (shared.has(value)) homes.set(value, holder);
    for (const [key, child] of children) {
      if (!isBranch(child)) put(node, key, mark(encodeLeaf(child), child));
      else if (!contents.has(child)) put(node, key, mark({ $record: rowOf(child) }, child));
      else {
        // The value of a Map entry counts as an item of the Map.
        const isEntry = where.holder?.key === '$map';
        const place = { holder, key, rank: isEntry ? where.rank : Array.isArray(value) ? children.length : 0 };
        put(node, key, shared.has(child) ? null : write(child, place));
        if (!shared.has(child)) continue;
        mentions.push([child, node, key]);
        if (!homes.has(child) && place.rank > (waiting.get(child)?.rank ?? -1)) waiting.set(child, place);
      }
    }
    return mark(node, value);
  }

  const tree = write(root, { rank: 0 });
  while (waiting.size) {
    const listed = [...waiting].filter(([, place]) => place.rank);
    for (const [value] of listed.length ? listed : [...waiting]) {
      const place = waiting.get(value)!;
      waiting.delete(value);
      put(place.holder!.node, place.key!, write(value, place));
    }
  }
  for (const [value, node, key] of mentions) node[key] ??= mark({ $link: pathOf(homes.get(value)!) }, value);
  return tree;
}
