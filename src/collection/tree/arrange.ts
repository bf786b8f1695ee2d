import type { KeyOf } from '../sequence.js';
import { outline, type TreeNode } from './outline.js';

export interface Arrangement<Item> {
  /** The original items that match a filter. Their ancestors stay too. */
  matches?: ReadonlySet<Item>;
  /** Each original item's place in one order of them all. Siblings that have none stay as they are. */
  ranks?: ReadonlyMap<Item, number>;
}

function withAncestors<Item>(nodes: TreeNode<Item>[], matches: ReadonlySet<Item>): TreeNode<Item>[] {
  const isKept = new Uint8Array(nodes.length);
  // Going backwards meets every node before its parent.
  for (let index = nodes.length - 1; index >= 0; index--) {
    const { item, parent } = nodes[index];
    if (matches.has(item)) isKept[index] = 1;
    if (isKept[index] && parent) isKept[parent.index] = 1;
  }
  return nodes.filter(({ index }) => isKept[index]);
}

/** A new outline of the same tree, filtered, and sorted within each level. */
export function arrange<Item>(
  nodes: TreeNode<Item>[],
  keyOf: KeyOf<Item>,
  { matches, ranks }: Arrangement<Item>,
): TreeNode<Item>[] {
  if (!matches && !ranks) return nodes;
  const kept = matches ? withAncestors(nodes, matches) : nodes;
  const rankOf = ranks && nodes.map(({ item }) => ranks.get(item) ?? -1);
  const ordered = rankOf ? kept.slice().sort((a, b) => rankOf[a.index] - rankOf[b.index]) : kept;

  const roots: Item[] = [];
  const children = new Map<Item, Item[]>();
  for (const { stored, parent } of ordered) {
    if (parent && !children.has(parent.item)) children.set(parent.item, []);
    (parent ? children.get(parent.item)! : roots).push(stored);
  }
  return outline(roots, keyOf, (item) => children.get(item));
}
