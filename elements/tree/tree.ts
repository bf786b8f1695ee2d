import { emit } from '../../src/base/emit.js';
import type { ElementProperties } from '../../src/base/two-way.js';
import { parseJsonAttribute } from '../../src/binding/json-attribute.js';
import { Site } from '../../src/binding/site.js';
import { TreeChecks } from '../../src/collection/tree/checks.js';
import { keysAsGiven, type GivenKeys } from '../../src/collection/tree/keys.js';
import type { ChildLoader } from '../../src/collection/tree/lazy-children.js';
import { TreeModel } from '../../src/collection/tree/model.js';
import { ancestorsOf, hasDescendants } from '../../src/collection/tree/outline.js';
import { ItemsElement } from '../../src/items/items-element.js';
import { Items } from '../../src/items/items.js';
import { toReader, type Accessor } from '../../src/items/model/accessor.js';
import { report } from '../../src/store/diagnostics.js';
import { kindOf } from '../../src/store/observer.js';
import { TreeInput } from './input.js';
import { describeNodeRow, fillNodeRow, type TreeParts } from './rows.js';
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
  static override properties: ElementProperties = {
    itemChildren: { attribute: 'item-children' },
    itemHasChildren: { attribute: 'item-has-children' },
    expandedKeys: { attribute: 'expanded-keys', twoWay: 'expanded-change' },
    checkable: { type: Boolean },
    checkedKeys: { attribute: 'checked-keys', twoWay: 'checked-change' },
  };

  /** The path to an item's children, `children` by default. Or a function that loads them when the item first opens. */
  declare itemChildren: string | ChildLoader<Item> | undefined;
  /** Whether an item has children to load: a path, or a function. By default any item may. */
  declare itemHasChildren: Accessor<Item> | undefined;
  /** The keys of the open nodes, as an array or Set. The attribute takes JSON. */
  declare expandedKeys: Iterable<unknown> | null | undefined;
  /** Gives each node a checkbox, which cascades down and up. */
  declare checkable: boolean;
  /** The keys of the checked nodes, as an array or Set. The attribute takes JSON. */
  declare checkedKeys: Iterable<unknown> | null | undefined;

  #site = new Site('');
  #items: Items<Item> = new Items(this, {
    pageStyles: [treeRowStyles],
    startWithRows: () => this.#model.start(),
    project: (source) => this.#model.project(source),
    rowShape: () => this.checkable,
    describeContainer: () => ({ ...this.#items.defaults.describeContainer(), role: 'tree' }),
    describeRow: (row) => describeNodeRow(this.#parts, row),
    fillRow: (row) => fillNodeRow(this.#parts, row),
    isFromControl: (event, row) => this.#input.isFromControl(event, row),
    handleKey: (event, row) => this.#input.handleKey(event, row),
    handleClick: (event, row, isTouch) => this.#input.handleClick(event, row, isTouch),
  });
  #model: TreeModel<Item> = new TreeModel({
    roots: () => this.#items.data.source,
    keyReader: () => this.#items.data.keyOf,
    present: (item) => this.#items.data.present(item),
    children: () => this.itemChildren || 'children',
    mayHaveChildren: (item) => !this.itemHasChildren || !!toReader(this.itemHasChildren)(item),
    expandedKeys: () => this.#parseKeys('expanded-keys', this.expandedKeys),
    setExpandedKeys: (keys) => this.#changeKeys('expandedKeys', keys),
    onRepeated: (item) => {
      const label = this.#items.data.labelOf(item);
      const message = `"${label}" is inside itself, or in the tree twice. It is shown only once.`;
      this.#site.report({ code: 'cycle', message }, this);
    },
    onLoadError: (message, error) => {
      this.#items.announce(message);
      report({ code: 'load', message, element: this, error });
    },
  });
  #checks: TreeChecks<Item> = new TreeChecks(this.#model.hierarchy, {
    isDisabled: (item) => this.#items.data.isDisabled(item),
    checkedKeys: () => this.#parseKeys('checked-keys', this.checkedKeys),
    setCheckedKeys: (keys) => this.#changeKeys('checkedKeys', keys),
  });
  #parts: TreeParts<Item> = {
    items: this.#items,
    model: this.#model,
    checks: this.#checks,
    isCheckable: () => this.checkable,
  };
  #input: TreeInput<Item> = new TreeInput(this.#parts);

  constructor() {
    super();
    this.expandedKeys = [];
    this.checkedKeys = [];
    this.checkable = false;
  }

  /** Opens every node whose children are known. */
  expandAll(): void {
    this.#model.expand(this.#model.hierarchy.nodes.filter(hasDescendants));
  }

  /** Calls the `itemChildren` function again for this item, or for all: now if it is open, or when it opens. */
  reload(item?: Item): void {
    this.#model.hierarchy.lazy.forget(item === undefined ? undefined : this.#items.data.shown.keyOf(item));
  }

  /** Opens an item's ancestors, and scrolls to it. */
  override scrollToItem(item: Item, options?: { block?: ScrollLogicalPosition }): void {
    const key = this.#items.data.shown.keyOf(item);
    const node = this.#model.hierarchy.nodes.find((other) => other.key === key);
    if (node) this.#model.expand(ancestorsOf(node));
    super.scrollToItem(item, options);
  }

  /** The property holds JSON where it was set by its attribute. */
  #parseKeys(attribute: string, keys: GivenKeys): GivenKeys {
    return typeof keys === 'string' ? (parseJsonAttribute(this, attribute, keys) as GivenKeys) : keys;
  }

  #changeKeys(property: keyof typeof EVENTS, keys: Set<unknown>): void {
    const before = this[property];
    const given = keysAsGiven(this.#model.hierarchy, keys, before);
    this[property] = kindOf(before) === 'Set' ? new Set(given) : given;
    emit(this, EVENTS[property], { [property]: this[property] });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-tree': BwTree;
  }
}
