import { createElement } from '../../src/base/attributes.js';
import type { TreeChecks } from '../../src/collection/tree/checks.js';
import type { TreeModel } from '../../src/collection/tree/model.js';
import type { Attributes } from '../../src/items/hooks.js';
import type { NavigationHost } from '../../src/items/input/keyboard.js';
import type { Items } from '../../src/items/items.js';
import type { Row } from '../../src/items/rows/row.js';
import { translate } from '../../src/store/settings.js';

export interface TreeParts<Item> {
  items: NavigationHost<Item> & Pick<Items<Item>, 'defaults' | 'typeAhead' | 'fill' | 'announce'>;
  model: TreeModel<Item>;
  checks: TreeChecks<Item>;
  isCheckable(): boolean;
}

const ARIA_CHECKED = { checked: 'true', unchecked: 'false', mixed: 'mixed' };

/** Gives a row's attributes, and sets it in by its level. Tracked. */
export function describeNodeRow<Item>(parts: TreeParts<Item>, row: Row<Item>): Attributes {
  const { items, model, checks } = parts;
  const node = model.shown[row.index];
  if (!node) return {};
  const failure = model.failureOf(node);
  row.element.style.setProperty('--_level', String(node.level));
  return {
    ...items.defaults.describeRow(row),
    role: 'treeitem',
    'aria-level': node.level + 1,
    'aria-posinset': node.position + 1,
    'aria-setsize': node.siblingCount,
    'aria-expanded': model.isBranch(node) ? model.isOpen(node) : null,
    'aria-checked': parts.isCheckable() ? ARIA_CHECKED[checks.stateOf(node)] : null,
    'aria-busy': model.hierarchy.lazy.get(node.key)?.loading || null,
    'data-bw-failure': failure ? `${failure} · ${translate('retry', 'Retry')}` : null,
  };
}

/** Gives a new row its toggle, its checkbox and its content, and the names that its template sees. */
export function fillNodeRow<Item>({ items, model, isCheckable }: TreeParts<Item>, row: Row<Item>): void {
  Object.defineProperties(row, {
    $level: { get: () => model.shown[row.index]?.level },
    $expanded: { get: () => model.expanded.has(row.key) },
  });
  // The toggle and the checkbox are only drawn. The row itself tells their state, and takes their keys.
  row.element.append(createElement('span', { 'data-bw-toggle': '' }));
  if (isCheckable()) row.element.append(createElement('span', { 'data-bw-check': '' }));
  const content = createElement('div');
  row.element.append(content);
  items.fill(content, row);
}
