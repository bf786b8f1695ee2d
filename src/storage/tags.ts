// Tells apart the items of an array that have no id. An item's tag starts as a hash of its fields, so that tabs agree
// on it with nothing stored. It is written once the fields no longer give it. An inserted item gets a random one.
import { isRecord } from '../store/observable.js';
import { isObject } from '../store/observer.js';
import type { Fields } from '../store/objects.js';
import { hash, kindOfTree, randomId, TAG, type Tree } from './tree.js';

const tags = /* @__PURE__ */ new WeakMap<object, string>();
const INSERTED = '+';

const takesTag = (node: Tree): node is Fields => kindOfTree(node) === 'object' && (node as Fields).id == null;

function tagFromFields(node: Fields): string {
  let sum = 0;
  for (const key of Object.keys(node)) {
    const value = node[key];
    if (key !== TAG && typeof value !== 'object') sum += hash(`${key}:${value as string}`);
  }
  return sum.toString(36);
}

/** The tag of an item, whether stored or not. Undefined for what is no object, or has an id. */
export const tagOf = (node: Tree): string | undefined =>
  takesTag(node) ? ((node[TAG] as string | undefined) ?? tagFromFields(node)) : undefined;

/** Whether a tag is that of an inserted item, which is a version of no item with another tag. */
export const isNewTag = (tag: string | undefined): boolean => tag?.[0] === INSERTED;

/** Marks items as new, however like other items they are. One that was in an array before stays what it was. */
export function tagInserted(items: unknown[]): void {
  for (const item of items) {
    if (isRecord(item) && item.id == null && !tags.has(item)) tags.set(item, INSERTED + randomId());
  }
}

/** Adds a live item's tag to its node, where the node's fields do not give it. */
export function writeTag(item: object, node: Tree): void {
  if (!takesTag(node)) return;
  const implied = tagFromFields(node);
  if (!tags.has(item)) tags.set(item, implied);
  else if (tags.get(item) !== implied) node[TAG] = tags.get(item);
}

/** Gives a live item the tag of the stored node that it stands for. */
export function readTag(item: unknown, node: Tree): void {
  if (isObject(item) && takesTag(node)) tags.set(item, tagOf(node)!);
}

export function copyTag(from: object, to: object): void {
  if (tags.has(from)) tags.set(to, tags.get(from)!);
}
