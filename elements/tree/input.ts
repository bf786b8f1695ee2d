import { runKeyMap, type KeyMap } from '../../src/base/key-map.js';
import type { CheckState } from '../../src/collection/tree/checks.js';
import type { TreeNode } from '../../src/collection/tree/outline.js';
import { navigate } from '../../src/items/input/keyboard.js';
import type { Row } from '../../src/items/rows/row.js';
import { translate } from '../../src/store/settings.js';
import type { TreeParts } from './rows.js';

function describeCheck(state: CheckState, label: string): string {
  if (state === 'checked') return translate('checked', '{label} checked', { label });
  if (state === 'unchecked') return translate('unchecked', '{label} not checked', { label });
  return translate('partlyChecked', '{label} partly checked', { label });
}

/** What keys and clicks do in a tree, beyond what they do in a list. */
export class TreeInput<Item> {
  #parts: TreeParts<Item>;
  /** The key of the node that the user has closed last, until they open one. */
  #justClosed: unknown;
  #keys: KeyMap<Row<Item>> = [
    { key: 'Mod?-Shift?-ArrowForward', run: (row, event) => this.#openOrEnter(row, event) },
    { key: 'Mod?-Shift?-ArrowBack', run: (row, event) => this.#closeOrLeave(row, event) },
    { key: 'Any-*', run: (row) => this.#openSiblings(this.#nodeOf(row)) },
    {
      key: 'Any-Space',
      when: (_, event) => this.#parts.isCheckable() && !this.#parts.items.typeAhead.takes(event),
      run: (row) => this.#check(this.#nodeOf(row)),
    },
  ];

  constructor(parts: TreeParts<Item>) {
    this.#parts = parts;
  }

  isFromControl(event: Event, row: Row<Item>): boolean {
    // Two quick clicks on a toggle or a checkbox must not activate the row.
    const isOnMark = (event.target as Element).matches('[data-bw-toggle], [data-bw-check]');
    return (isOnMark && event.type === 'dblclick') || this.#parts.items.defaults.isFromControl(event, row);
  }

  handleKey(event: KeyboardEvent, row: Row<Item>): boolean {
    if (this.isFromControl(event, row)) return false;
    return runKeyMap(this.#keys, event, row) || this.#parts.items.defaults.handleKey(event, row);
  }

  handleClick(event: MouseEvent, row: Row<Item>, isTouch: boolean): void {
    const { items, model } = this.#parts;
    const node = this.#nodeOf(row);
    const target = event.target as Element;
    if (target.hasAttribute('data-bw-toggle') && model.isBranch(node)) this.#toggle(node);
    else if (target.hasAttribute('data-bw-check')) this.#check(node);
    else if (model.failureOf(node)) model.retry(node);
    else return items.defaults.handleClick(event, row, isTouch);
    items.focusIndex(row.index);
  }

  #nodeOf(row: Row<Item>): TreeNode<Item> {
    return this.#parts.model.shown[row.index];
  }

  #openOrEnter(row: Row<Item>, event: KeyboardEvent): void {
    const { items, model } = this.#parts;
    const node = this.#nodeOf(row);
    if (!model.isBranch(node)) return;
    if (!model.isOpen(node)) return this.#toggle(node);
    if (model.failureOf(node)) return model.retry(node);
    const next = items.cursor.enabledFrom(row.index + 1, 1);
    const isDescendant = next >= 0 && model.shown[next].index < node.end;
    if (isDescendant) navigate(items, next, event);
  }

  #closeOrLeave(row: Row<Item>, event: KeyboardEvent): void {
    const { items, model } = this.#parts;
    const node = this.#nodeOf(row);
    if (model.isOpen(node)) this.#toggle(node);
    else if (node.parent) navigate(items, items.cursor.enabledFrom(model.shown.indexOf(node.parent), -1), event);
  }

  #openSiblings({ parent }: TreeNode<Item>): void {
    const { model } = this.#parts;
    model.expand(model.shown.filter((node) => node.parent === parent));
  }

  /** It announces the change, since Orca speaks only the first of several to one node's `aria-expanded`. */
  #toggle(node: TreeNode<Item>): void {
    const { items, model } = this.#parts;
    const values = { label: items.data.labelOf(node.item) };
    if (model.isOpen(node)) {
      items.announce(translate('collapsed', '{label} collapsed', values));
      this.#justClosed = node.key;
      model.collapse(node);
    } else {
      items.announce(node.key === this.#justClosed ? translate('expanded', '{label} expanded', values) : '');
      this.#justClosed = undefined;
      model.expand([node]);
    }
  }

  /** It announces the change, since Orca says nothing of a tree item's `aria-checked`, in plain markup too. */
  #check(node: TreeNode<Item>): void {
    const { items, checks } = this.#parts;
    if (node.item == null || items.data.isDisabled(node.item)) return;
    checks.toggle(node);
    items.announce(describeCheck(checks.stateOf(node), items.data.labelOf(node.item)));
  }
}
