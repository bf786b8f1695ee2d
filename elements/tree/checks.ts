import { hasDescendants, type TreeNode } from './outline.js';

/** Bits, so that a branch's state is the union of its children's, and both together mean mixed. */
export const CHECKED = 1;
export const UNCHECKED = 2;

/** Each node's state. A listed branch stands for all its descendants, unless some of them are listed too. */
export function checkStates(nodes: TreeNode<unknown>[], keys: Set<unknown>): Uint8Array {
  const states = new Uint8Array(nodes.length);
  for (let index = nodes.length; index--;) {
    const { key, end, parent } = nodes[index];
    if (!(states[index] & CHECKED) && keys.has(key)) states.fill(CHECKED, index, end);
    states[index] ||= UNCHECKED;
    if (parent) states[parent.index] |= states[index];
  }
  return states;
}

/**
 * The keys after the user has toggled a node. What is disabled stays as it is, and so do keys of nodes not loaded.
 * So does a node that a filter hides, unless its parent has no other children, and so has the only box to tick.
 */
export function toggleCheck<Item>(
  nodes: TreeNode<Item>[],
  keys: Set<unknown>,
  target: TreeNode<Item>,
  isDisabled: (item: Item) => boolean,
  isHidden: (node: TreeNode<Item>) => boolean,
): Set<unknown> {
  const before = checkStates(nodes, keys);
  const reached = [];
  for (let index = target.index; index < target.end; index++) {
    const node = nodes[index];
    // Hidden children come after the others, so the first child tells whether any is shown.
    const isPassedOver = index > target.index && isHidden(node) && !isHidden(nodes[node.parent!.index + 1]);
    if (isPassedOver || isDisabled(node.item)) index = node.end - 1;
    else if (!hasDescendants(node)) reached.push(index);
  }
  const state = reached.some((index) => before[index] !== CHECKED) ? CHECKED : UNCHECKED;
  for (const index of reached) before[index] = state;
  const leaves = nodes.filter((node) => !hasDescendants(node) && before[node.index] === CHECKED);
  const after = checkStates(nodes, new Set(leaves.map((node) => node.key)));
  const result = new Set(keys);
  for (const { key, index } of nodes) result[after[index] === CHECKED ? 'add' : 'delete'](key);
  return result;
}
