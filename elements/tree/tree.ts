import type { PropertyDeclarations } from 'lit';
import { emit } from '../../src/base/emit.js';
import { TWO_WAY } from '../../src/binding/element-controls.js';
import { Items } from '../../src/items/items.js';
import { translate } from '../../src/store/settings.js';
import type { ItemSource } from '../../src/collection/source.js';
import { createElement } from '../../src/base/attributes.js';
import type { Accessor } from '../../src/items/model/accessor.js';
import { ItemsElement } from '../../src/items/items-element.js';
import { logicalKey, navigate } from '../../src/items/input/keyboard.js';
import type { Row } from '../../src/items/rows/row.js';
import { kindOf } from '../../src/store/observer.js';
import { CHECKED, UNCHECKED } from './checks.js';
import { keysAsGiven } from './given-keys.js';
import type { ChildLoader } from './lazy-children.js';
import { TreeModel } from './model.js';
import { hasDescendants, type TreeNode } from './outline.js';
import { treeRowStyles } from './tree.styles.js';

const EVENTS = { expandedKeys: 'expanded-change', checkedKeys: 'checked-change' };

/**
 * Nested items that open and close, of any number. Its templates also see `$level`, from 0, and `$expanded`.
 *
 * @tag bw-tree
 * @fires {CustomEvent<{ expandedKeys: Iterable<unknown> }>} expanded-change - It has opened or closed nodes.
 * @fires {CustomEvent<{ checkedKeys: Iterable<unknown> }>} checked-change - The user has checked or unchecked a node.
 * @cssprop [--bw-indent=1.25em] - How far each level is set in.
 */
export class BwTree<Item = unknown> extends ItemsElement<Item> {
  /** @internal */
  static override properties: PropertyDeclarations = {
    itemChildren: { attribute: 'item-children' },
    itemHasChildren: { attribute: 'item-has-children' },
    expandedKeys: { attribute: 'expanded-keys' },
    checkable: { type: Boolean },
    checkedKeys: { attribute: 'checked-keys' },
  };

  /** The path to an item's children, `children` by default. Or a function that loads them when the item first opens. */
  declare itemChildren: string | ChildLoader<Item> | undefined;
  /** Whether an item has children to load: a path, or a function. By default any item may. */
  declare itemHasChildren: Accessor<Item> | undefined;
  /** The keys of the open nodes, as an array or Set. The attribute takes JSON. Two-way. */
  declare expandedKeys: Iterable<unknown> | null | undefined;
  /** Gives each node a checkbox, which cascades down and up. */
  declare checkable: boolean;
  /** The keys of the checked nodes, as an array or Set. The attribute takes JSON. Two-way. */
  declare checkedKeys: Iterable<unknown> | null | undefined;

  /** @internal */
  readonly base: Items<Item> = new Items(this, {
    pageStyles: [treeRowStyles],
    rowShape: () => this.checkable,
    startWithRows: () => this.#model.start(),
    project: (source) => this.#model.project(source),
    describeContainer: () => ({ ...this.base.defaults.describeContainer(), role: 'tree' }),
    describeRow: (row) => this.#describeRow(row),
    fillRow: (row) => this.#fillRow(row),
    isFromControl: (event, row) => this.#isFromControl(event, row),
    handleClick: (event, row, isTouch) => this.#handleClick(event, row, isTouch),
    handleKey: (event, row) => this.#handleKey(event, row),
  });
  #model = new TreeModel<Item>(this);
  /** The key of the node that the user has closed last, until they open one. */
  #justClosed: unknown;

  constructor() {
    super();
    this.expandedKeys = [];
    this.checkedKeys = [];
    this.checkable = false;
  }

  /** @internal */
  get [TWO_WAY](): Record<string, string | string[]> {
    return { ...(super[TWO_WAY] as object), ...EVENTS };
  }

  /** Opens every node whose children are known. */
  expandAll(): void {
    this.#expand(this.#model.all.value.filter(hasDescendants));
  }

  /** Calls the `itemChildren` function again for this item, or for all: now if it is open, or when it opens. */
  reload(item?: Item): void {
    this.#model.lazy.forget(item === undefined ? item : this.base.data.shown.keyOf(item));
  }

  /** Opens an item's ancestors, and scrolls to it. */
  override scrollToItem(item: Item, options?: { block?: ScrollLogicalPosition }): void {
    const key = this.base.data.shown.keyOf(item);
    const ancestors = [];
    let node = this.#model.all.value.find((each) => each.key === key);
    while ((node = node?.parent)) ancestors.push(node);
    this.#expand(ancestors);
    super.scrollToItem(item, options);
  }

  #describeRow(row: Row<Item>): Record<string, unknown> {
    const model = this.#model;
    const node = this.#nodeOf(row);
    if (!node) return {};
    const state = this.checkable && model.checkStateOf(node);
    const load = model.lazy.get(node.key);
    row.element.style.setProperty('--_level', `${node.level}`);
    return {
      ...this.base.defaults.describeRow(row),
      role: 'treeitem',
      'aria-level': node.level + 1,
      'aria-posinset': node.position + 1,
      'aria-setsize': node.siblings,
      'aria-expanded': model.isBranch(node) ? model.isOpen(node) : null,
      'aria-checked': state ? state === CHECKED || (state !== UNCHECKED && 'mixed') : null,
      'aria-busy': load?.loading || null,
      'data-bw-failure': load?.error && model.isOpen(node) ? `${load.error} · ${translate('retry', 'Retry')}` : null,
    };
  }

  #fillRow(row: Row<Item>): void {
    Object.defineProperties(row, {
      $level: { get: () => this.#nodeOf(row)?.level },
      $expanded: { get: () => this.#model.expanded.value.has(row.key) },
    });
    const content = createElement('div');
    // They are only drawn. The row itself tells its state, and takes their keys.
    const marks = this.checkable ? ['toggle', 'check'] : ['toggle'];
    row.element.append(...marks.map((mark) => createElement('span', { ['data-bw-' + mark]: '' })), content);
    this.base.fill(content, row);
  }

  #isFromControl(event: Event, row: Row<Item>): boolean {
    // Two quick clicks on a toggle activate nothing.
    const isOnMark = (event.target as Element).matches('[data-bw-toggle], [data-bw-check]');
    return (isOnMark && event.type === 'dblclick') || this.base.defaults.isFromControl(event, row);
  }

  #handleClick(event: MouseEvent, row: Row<Item>, isTouch: boolean): void {
    const node = this.#nodeOf(row)!;
    const target = event.target as Element;
    if (target.hasAttribute('data-bw-toggle') && this.#model.isBranch(node)) this.#toggle(node);
    else if (target.hasAttribute('data-bw-check')) this.#check(node);
    else if (!this.#retry(node)) return this.base.defaults.handleClick(event, row, isTouch);
    this.base.focusIndex(row.index);
  }

  #handleKey(event: KeyboardEvent, row: Row<Item>): boolean {
    if (this.base.hooks.isFromControl(event, row) || (event.altKey && event.key.length > 1)) return false;
    const model = this.#model;
    const shown = model.shown.value;
    const node = shown[row.index];
    const key = logicalKey(event, this);
    if (key === 'ArrowRight') {
      const child = this.base.cursor.enabledFrom(row.index + 1, 1);
      if (!model.isOpen(node)) this.#open(node);
      else if (!this.#retry(node) && shown[child]?.index < node.end) navigate(this.base, child, event);
    } else if (key === 'ArrowLeft') {
      if (model.isOpen(node)) this.#toggle(node);
      else navigate(this.base, this.base.cursor.enabledFrom(shown.indexOf(node.parent!), -1), event);
    } else if (key === '*') this.#expand(shown.filter((other) => other.parent === node.parent));
    else if (key === ' ' && this.checkable && !this.base.typeAhead.takes(event)) this.#check(node);
    else return this.base.defaults.handleKey(event, row);
    return true;
  }

  #nodeOf(row: Row<Item>): TreeNode<Item> | undefined {
    return this.#model.shown.value[row.index];
  }

  #expand(nodes: TreeNode<Item>[]): void {
    const before = this.#model.expanded.value;
    const keys = new Set(before);
    for (const node of nodes) if (this.#model.isBranch(node)) keys.add(node.key);
    if (keys.size > before.size) this.#change('expandedKeys', keys);
  }

  #open(node: TreeNode<Item>): void {
    if (this.#model.isBranch(node)) this.#announceToggle(node, true);
    this.#expand([node]);
  }

  #toggle(node: TreeNode<Item>): void {
    const keys = new Set(this.#model.expanded.value);
    if (!keys.delete(node.key)) keys.add(node.key);
    this.#retry(node);
    this.#announceToggle(node, keys.has(node.key));
    this.#change('expandedKeys', keys);
  }

  /** Orca speaks only the first of several changes to one node's `aria-expanded`, in plain markup too. */
  #announceToggle({ item, key }: TreeNode<Item>, opens: boolean): void {
    const values = { label: this.base.data.labelOf(item) };
    if (!opens) this.base.announce(translate('collapsed', '{label} collapsed', values));
    else this.base.announce(key === this.#justClosed ? translate('expanded', '{label} expanded', values) : '');
    this.#justClosed = opens ? undefined : key;
  }

  /** Says whether there was a failure to try again. */
  #retry(node: TreeNode<Item>): boolean {
    const { lazy } = this.#model;
    const failed = !!lazy.get(node.key)?.error && this.#model.isOpen(node);
    if (failed) lazy.forget(node.key);
    return failed;
  }

  #check(node: TreeNode<Item>): void {
    if (node.item == null || this.base.data.isDisabled(node.item)) return;
    this.#change('checkedKeys', this.#model.toggled(node));
    // Orca says nothing of a tree item's `aria-checked`, in plain markup too.
    const values = { label: this.base.data.labelOf(node.item) };
    const state = this.#model.checkStateOf(node);
    if (state === CHECKED) this.base.announce(translate('checked', '{label} checked', values));
    else if (state === UNCHECKED) this.base.announce(translate('unchecked', '{label} not checked', values));
    else this.base.announce(translate('partlyChecked', '{label} partly checked', values));
  }

  #change(name: keyof typeof EVENTS, keys: Set<unknown>): void {
    const given = keysAsGiven(this, this.#model, [...keys], this[name]);
    this[name] = kindOf(this[name]) === 'Set' ? new Set(given) : given;
    emit(this, EVENTS[name], { [name]: this[name] });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-tree': BwTree;
  }
}
