// Turns live objects into the tree that is stored. No tree is much deeper than MAX_DEPTH, however deep the data is.
import { isBranch, type Fields } from '../store/objects.js';
import { isPlain, isRecord, observable } from '../store/observable.js';
import { isObject } from '../store/observer.js';
import { putField } from '../store/reflection.js';
import { encodeLeaf, isUnregistered } from './stored-values.js';
import { writeTag } from './tags.js';
import { childrenOf, hash, PARTS, randomId, unescapeName, type Key, type Tree } from './tree.js';

/** An object below this depth starts a part of its own. Browsers cannot store a value that is thousands deep. */
const MAX_DEPTH = 32;
/** A part stays one as the data above it changes, so that other tabs know it again, until it comes this near the top. */
const MIN_PART_DEPTH = 5;

/** The names of the objects that are stored as parts. */
export const partIds = /* @__PURE__ */ new WeakMap<object, string>();

interface Place {
  holder?: Home;
  key?: Key;
  depth: number;
  /** Which place holds a shared object: the longest list, so that a selection links to the item and not the reverse. */
  rank: number;
}

interface Home extends Place {
  node: Fields;
}

export interface EncodeHooks {
  /** The key of the row in which this object is stored by itself, if it is. */
  rowOf(value: object): IDBValidKey[] | undefined;
  /** Picks the fields of the root that are encoded. */
  includes?(name: string): boolean;
  /** Hears of each object that is part of the tree. */
  visit?(value: object): void;
  /** Hears of each unregistered value of another library, with the field of the root that leads to it. */
  meetForeign?(value: object, field: string): void;
  /** Filled with the live value behind each node. */
  origins?: Map<Tree, unknown>;
}

function pathOf(place: Place): Key[] {
  const path: Key[] = [];
  for (; place.holder; place = place.holder) path.push(place.key!);
  return path.reverse();
}

/** What each object under `root` holds, and which of them are held more than once. */
function survey(root: object, hooks: EncodeHooks): { contents: Map<object, [Key, unknown][]>; shared: Set<object> } {
  const { rowOf, includes, visit, meetForeign } = hooks;
  const top = childrenOf(root).filter(([key]) => !includes || includes(unescapeName(key as string)));
  const contents = new Map([[root, top]]);
  const shared = new Set<object>();
  const fields: string[] = [''];
  let index = 0;
  for (const [value, children] of contents) {
    visit?.(value);
    // An instance's methods write to the original, which must be observed before they do.
    if (isRecord(value) && !isPlain(value)) observable(value);
    for (const [key, child] of children) {
      if (!isObject(child)) continue;
      const field = index ? fields[index] : unescapeName(String(key));
      if (!isBranch(child)) {
        if (isUnregistered(child)) meetForeign?.(child, field);
      } else if (contents.has(child)) shared.add(child);
      else if (!rowOf(child)) {
        contents.set(child, childrenOf(child));
        fields.push(field);
      }
    }
    index++;
  }
  return { contents, shared };
}

/** Encodes a graph. An object held in several places is written in one, and linked to from the others. */
export function encode(root: unknown, hooks: EncodeHooks): Tree {
  const { rowOf, origins } = hooks;
  const mark = (node: Tree, value: unknown): Tree => {
    if (isObject(node)) origins?.set(node, value);
    return node;
  };
  if (!isBranch(root)) return mark(encodeLeaf(root), root);
  const { contents, shared } = survey(root, hooks);
  const homes = new Map<object, Place>();
  /** The best place so far for each object that is yet to be written: in a list, or elsewhere. */
  const [listed, unlisted] = [new Map<object, Place>(), new Map<object, Place>()];
  const mentions: [object, Fields, Key][] = [];
  const parts: Home = { holder: { node: {}, depth: 0, rank: 0 }, key: PARTS, node: {}, depth: 0, rank: 0 };

  function isPart(value: object, { holder, key, depth }: Place): boolean {
    if (depth < MIN_PART_DEPTH) return false;
    const isMadeUp = key === '$map' || key === '$set' || holder!.key === '$map';
    return !isMadeUp && (depth > MAX_DEPTH || partIds.has(value));
  }

  function placeOfPart(value: object, place: Place): Place {
    // Named by its path, so that tabs which start with the same data agree.
    let key = partIds.get(value) ?? 'p' + hash(pathOf(place).join()).toString(36);
    if (key in parts.node) key = 'p' + randomId();
    partIds.set(value, key);
    return { holder: parts, key, depth: MIN_PART_DEPTH, rank: 0 };
  }

  function write(value: object, where: Place): Tree {
    const node = (Array.isArray(value) ? [] : {}) as Fields;
    const holder = { ...where, node };
    const children = contents.get(value)!;
    // The value of a Map entry counts as an item of the Map.
    const isEntry = where.holder?.key === '$map';
    const ownRank = Array.isArray(value) ? children.length : 0;
    const rank = isEntry ? where.rank : ownRank;
    for (const [key, child] of children) {
      if (!isBranch(child) || !contents.has(child)) {
        const row = isBranch(child) && rowOf(child);
        putField(node, key, mark(row ? { $record: row } : encodeLeaf(child), child));
        continue;
      }
      const place = { holder, key, rank, depth: where.depth + 1 };
      const isPutOff = shared.has(child) || isPart(child, place);
      putField(node, key, isPutOff ? null : write(child, place));
      if (!isPutOff) continue;
      mentions.push([child, node, key]);
      if (homes.has(child)) continue;
      if (rank > (listed.get(child)?.rank ?? 0)) listed.set(child, place);
      else if (!unlisted.has(child)) unlisted.set(child, place);
    }
    if (Array.isArray(where.holder?.node) && where.holder.holder?.key !== '$map') writeTag(value, node);
    return mark(node, value);
  }

  homes.set(root, { depth: 0, rank: 0 });
  const tree = write(root, homes.get(root)!) as Fields;
  while (listed.size || unlisted.size) {
    for (const value of [...(listed.size ? listed : unlisted).keys()]) {
      let place = listed.get(value) ?? unlisted.get(value)!;
      listed.delete(value);
      unlisted.delete(value);
      if (isPart(value, place)) place = placeOfPart(value, place);
      homes.set(value, place);
      putField(place.holder!.node, place.key!, write(value, place));
    }
  }
  for (const [value, node, key] of mentions) node[key] ??= mark({ $link: pathOf(homes.get(value)!) }, value);
  if (Object.keys(parts.node).length) tree[PARTS] = parts.node;
  return tree;
}
