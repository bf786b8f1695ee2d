import { choiceOf, chooseAloud } from '../../../src/items/input/keyboard.js';
import { translate } from '../../../src/store/settings.js';
import type { GridContext, GridFeature } from '../feature.js';
import type { ColumnDefinition } from '../model/column-definition.js';
import { ExtraLine } from '../model/lines.js';
import type { CellRow } from '../view/cell-row.js';
import type { Cell } from '../view/cell.js';
import { ownerOf } from '../view/declared-columns.js';
import { SelectionBox, type BoxState } from './selection-boxes/selection-box.js';

/** The column of checkboxes that a grid with `selection="multiple"` starts with. */
export function selectionBoxes<Item>({ host, items }: GridContext<Item>): GridFeature<Item> {
  const { selected, data } = items;
  const definition: ColumnDefinition = { owner: ownerOf(host), width: '2.5em', frozen: true, holdsControls: true };
  const isBoxCell = (cell: Cell<Item>): boolean => cell.column.definition === definition;

  function stateOfAll(): BoxState {
    const { entries } = selected;
    const { shown } = data;
    const isSettled = (at: number): boolean =>
      entries.has(shown.keyAt(at)) || !data.isEnabledAt(at) || shown.items[at] instanceof ExtraLine;
    let index = 0;
    while (entries.size && index < shown.length && isSettled(index)) index++;
    const checked = index > 0 && index === shown.length;
    return { checked, indeterminate: !checked && entries.size > 0, disabled: items.inactive || !shown.length };
  }

  function paintRow({ kind, scope, cells }: CellRow<Item>): void {
    const cell = cells.find(isBoxCell);
    if (!cell || (kind !== 'header' && kind !== 'item')) return;
    if (kind === 'header') return boxIn(cell).show(stateOfAll());
    const disabled = items.inactive || data.isDisabled(scope.item);
    boxIn(cell).show({ checked: scope.selected, indeterminate: false, disabled });
  }

  function boxIn(cell: Cell<Item>): SelectionBox {
    cell.control ??= new SelectionBox(
      cell.element,
      cell.row.kind === 'header' ? translate('selectAll', 'Select all') : translate('selectRow', 'Select row'),
    );
    return cell.control as SelectionBox;
  }

  /** Orca goes on calling a checkbox partly checked once it has been so. The count says what is true. */
  const toggleAll = (): void => chooseAloud(items, () => selected.toggleAll());

  function click(cell: Cell<Item>, event: MouseEvent): void {
    if (!isBoxCell(cell)) return;
    const { kind, scope } = cell.row;
    if (kind === 'header') toggleAll();
    if (kind !== 'item') return;
    cell.element.focus({ preventScroll: true });
    selected.choose(scope.index, event.shiftKey ? 'add-range' : 'toggle');
  }

  return {
    columns: () => (selected.isMultiple ? [definition] : []),
    dressCell(element, column) {
      if (column.definition === definition) element.setAttribute('data-bw-cell', 'select');
    },
    paintRow,
    pointer: { click },
    keys: [
      {
        key: ['Any-Enter', 'Any-Space'],
        when: (cell) => isBoxCell(cell) && cell.row.kind === 'header',
        run: toggleAll,
      },
      // The checkbox says its new state itself, so nothing is announced.
      {
        key: 'Mod?-Alt?-Space',
        when: (cell) => isBoxCell(cell) && cell.row.kind === 'item',
        run: ({ row }, event) => selected.choose(row.scope.index, choiceOf(event, true)),
      },
    ],
  };
}
