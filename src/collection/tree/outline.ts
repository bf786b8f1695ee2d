import type { KeyOf } from '../sequence.js';
import { raw } from '../../store/observer.js';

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
  siblingCount: number;
  /** Its index in the outline, and the index after its last descendant. */
  index: number;
  end: number;
}

/**
 * Lists all nodes, each before its descendants, so that a subtree is a range. It does not recurse, since data may be
 * deeper than the stack. A branch that is met again is left out, and handed to `onRepeated`.
 */
export function outline<Item>(
  roots: readonly Item[],
  keyOf: KeyOf<Item>,
  childrenOf: (item: Item, key: unknown) => readonly Item[] | undefined,
  onRepeated?: (item: Item) => void,
): TreeNode<Item>[] {
  const nodes: TreeNode<Item>[] = [];
  const branches = new Set<unknown>();
  const stack: { items: readonly Item[]; next: number; parent?: TreeNode<Item> }[] = [{ items: roots, next: 0 }];
  while (stack.length) {
    const top = stack[stack.length - 1];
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
    const node = { item, stored, key, parent, level, position, siblingCount: items.length, index, end: index + 1 };
    if (children?.length) {
      if (branches.has(key)) {
        onRepeated?.(item);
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

/** A node's parent, that one's parent, and so on up to the root. */
export function ancestorsOf<Item>(node: TreeNode<Item>): TreeNode<Item>[] {
  const ancestors = [];
  for (let above = node.parent; above; above = above.parent) ancestors.push(above);
  return ancestors;
}
