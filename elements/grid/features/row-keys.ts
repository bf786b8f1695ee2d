import { choiceOf, chooseAloud } from '../../../src/items/input/keyboard.js';
import type { GridContext, GridFeature } from '../feature.js';
import type { Cell } from '../view/cell.js';

/** The keys that select and activate rows. In the head, Space and Enter do nothing, and do not scroll the page. */
export function rowKeys<Item>({ items }: GridContext<Item>): GridFeature<Item> {
  const { selected } = items;

  function activate({ row }: Cell<Item>): void {
    if (row.kind === 'item') items.activate(row.scope.index);
  }

  /** A cell has no state of its own that a screen reader would say, so the count is announced. */
  function select({ row }: Cell<Item>, event: KeyboardEvent): void {
    if (row.kind === 'item') chooseAloud(items, () => selected.choose(row.scope.index, choiceOf(event, true)));
  }

  return {
    keys: [
      { key: 'Any-Enter', run: activate },
      { key: 'Any-Space', run: select },
      {
        key: 'Mod-Shift?-Alt?-a',
        when: () => selected.isMultiple,
        run: () => chooseAloud(items, () => selected.toggleAll()),
      },
    ],
  };
}
