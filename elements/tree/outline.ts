import type { KeyOf } from '../../src/collection/sequence.js';
import { raw } from '../../src/store/observer.js';

/** One item's place in the tree. */
export interface TreeNode<Item> {
  /** Undefined for a root whose page has not arrived. */
  item: Item;
  /** The item as its collection holds it, which may be as an observable. */
  stored: Item;
  key: unknown;
  parent: TreeNode<Item> | undefined;
  level: number;
  /** Its index among its siblings, and how many they are. */
  position: number;
  siblings: number;
  /** Its index in the outline, and the index after its last descendant. */
  index: number;
  end: number;
}

/**
 * Lists all nodes, each before its descendants, so that a subtree is a range. It does not recurse, since data may be
 * deeper than the stack. A branch that is met again is left out, and handed to `repeated`.
 */
export function outline<Item>(
  roots: readonly Item[],
  keyOf: KeyOf<Item>,
  childrenOf: (item: Item, key: unknown) => readonly Item[] | undefined,
  repeated?: (item: Item) => void,
): TreeNode<Item>[] {
  const nodes: TreeNode<Item>[] = [];
  const branches = new Set<unknown>();
  const stack: { items: readonly Item[]; next: number; parent?: TreeNode<Item> }[] = [{ items: roots, next: 0 }];
  for (let top; (top = stack.at(-1));) {
    const { items, parent } = top;
    const index = nodes.length;
    const position = top.next++;
    if (position >= items.length) {
      if (parent) parent.end = index;
      stack.pop();
      continue;
    }
    const stored = items[position];
    const item = raw(stored);
    const key = item == null ? item : keyOf(item);
    const children = item == null ? undefined : childrenOf(item, key);
    const level = stack.length - 1;
    const node = { item, stored, key, parent, level, position, siblings: items.length, index, end: index + 1 };
    if (children?.length) {
      if (branches.has(key)) {
        repeated?.(item);
        continue;
      }
      branches.add(key);
      stack.push({ items: children, next: 0, parent: node });
    }
    nodes.push(node);
  }
  return nodes;
}

export const hasDescendants = ({ index, end }: TreeNode<unknown>): boolean => end > index + 1;
