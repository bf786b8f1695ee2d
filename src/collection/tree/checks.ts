import { Derived } from '../../store/derived.js';
import type { Hierarchy } from './hierarchy.js';
import { readKeys, type GivenKeys } from './keys.js';
import { hasDescendants, type TreeNode } from './outline.js';

export type CheckState = 'checked' | 'unchecked' | 'mixed';

/** What the functions read is tracked. */
export interface ChecksOptions<Item> {
  isDisabled(item: Item): boolean;
  checkedKeys(): GivenKeys;
  /** The owner keeps the keys, and is to give these from now on. */
  setCheckedKeys(keys: Set<unknown>): void;
}

/** Bits, so that a branch's state is the union of its children's, and both together mean mixed. */
const CHECKED = 1;
const UNCHECKED = 2;

/** Each node's state. A listed branch stands for all its descendants, unless some of them are listed too. */
function statesOf(nodes: TreeNode<unknown>[], keys: Set<unknown>): Uint8Array {
  const states = new Uint8Array(nodes.length);
  // Backwards, so that a branch comes after its descendants.
  for (let index = nodes.length - 1; index >= 0; index--) {
    const { key, end, parent } = nodes[index];
    const hasCheckedDescendant = states[index] & CHECKED;
    if (!hasCheckedDescendant && keys.has(key)) states.fill(CHECKED, index, end);
    states[index] ||= UNCHECKED;
    if (parent) states[parent.index] |= states[index];
  }
  return states;
}

/** The checkboxes of a tree, which cascade down and up. They count the nodes that a view filters out too. */
export class TreeChecks<Item> {
  #hierarchy: Hierarchy<Item>;
  #options: ChecksOptions<Item>;
  #keys = new Derived(() => readKeys(this.#options.checkedKeys()));
  #states = new Derived(() => statesOf(this.#hierarchy.unfiltered, this.#keys.value));

  constructor(hierarchy: Hierarchy<Item>, options: ChecksOptions<Item>) {
    this.#hierarchy = hierarchy;
    this.#options = options;
  }

  /** Tracked. */
  stateOf(node: TreeNode<Item>): CheckState {
    const state = this.#states.value[this.#hierarchy.inUnfiltered(node).index];
    if (state === CHECKED) return 'checked';
    return state === UNCHECKED ? 'unchecked' : 'mixed';
  }

  /** Checks the leaves under a node or, where they all are checked, unchecks them. Keys of unknown nodes stay. */
  toggle(node: TreeNode<Item>): void {
    const nodes = this.#hierarchy.unfiltered;
    const states = this.#states.value.slice();
    const reached = this.#leavesReachedFrom(this.#hierarchy.inUnfiltered(node));
    const state = reached.every((index) => states[index] === CHECKED) ? UNCHECKED : CHECKED;
    for (const index of reached) states[index] = state;

    const checkedLeaves = nodes.filter((other) => !hasDescendants(other) && states[other.index] === CHECKED);
    const cascaded = statesOf(nodes, new Set(checkedLeaves.map((leaf) => leaf.key)));
    const keys = new Set(this.#keys.value);
    for (const { key, index } of nodes) {
      if (cascaded[index] === CHECKED) keys.add(key);
      else keys.delete(key);
    }
    this.#options.setCheckedKeys(keys);
  }

  /**
   * The indexes of the leaves that a node's box stands for. What is disabled is passed over. So is a node that is
   * filtered out, unless all its siblings are too: their parent then has the only box to tick.
   */
  #leavesReachedFrom(target: TreeNode<Item>): number[] {
    const hierarchy = this.#hierarchy;
    const nodes = hierarchy.unfiltered;
    // Children that are filtered out come after the others, so the first child tells whether any is shown.
    const hasShownSibling = ({ parent }: TreeNode<Item>): boolean => !hierarchy.isFilteredOut(nodes[parent!.index + 1]);
    const reached = [];
    let index = target.index;
    while (index < target.end) {
      const node = nodes[index];
      const isHidden = node !== target && hierarchy.isFilteredOut(node) && hasShownSibling(node);
      const isPassedOver = isHidden || this.#options.isDisabled(node.item);
      if (!isPassedOver && !hasDescendants(node)) reached.push(index);
      index = isPassedOver ? node.end : index + 1;
    }
    return reached;
  }
}
