import { controlsIn, focusFirst } from '../../../src/items/input/controls.js';
import { skipOtherRows } from '../../../src/items/input/keyboard.js';
import type { GridContext, GridFeature } from '../feature.js';
import type { Cell } from '../view/cell.js';

/** The keys that lead to the page's own controls in a cell, and back. */
export function controls<Item>({ items }: GridContext<Item>): GridFeature<Item> {
  const enterControl = ({ element, column }: Cell<Item>): boolean =>
    column.content !== 'control' && focusFirst(controlsIn(element));

  /** The browser still moves the focus, so the key does not count as handled. */
  function keepTabInRow({ row }: Cell<Item>): false {
    skipOtherRows(items, row.scope);
    return false;
  }

  return {
    keys: [
      { key: 'Any-F2', run: enterControl },
      { key: 'Any-Enter', when: ({ row }) => row.kind !== 'header', run: enterControl },
      { key: ['Any-Escape', 'Any-F2'], scope: 'control', run: ({ element }) => element.focus() },
      { key: 'Any-Tab', run: keepTabInRow },
      { key: 'Any-Tab', scope: 'control', run: keepTabInRow },
    ],
  };
}
