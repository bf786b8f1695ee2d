// The keys of the WAI-ARIA treegrid pattern, and clicks on a row's arrow.
import { controlsIn, focusFirst } from '../../../../src/items/input/controls.js';
import { navigate } from '../../../../src/items/input/keyboard.js';
import type { CellKey, GridContext, GridFeature } from '../../feature.js';
import type { Cell } from '../../view/cell.js';
import { isInFirstColumn, isTwisty } from '../../view/twisty.js';
import type { Openers } from './openers.js';

export function outlineKeys<Item>(grid: GridContext<Item>, openers: Openers<Item>): CellKey<Item>[] {
  const { items, columns, lines, cursor, view } = grid;
  const { tree } = openers;

  const hasArrow = (cell: Cell<Item>): boolean =>
    openers.isOn && cell.row.kind === 'item' && isInFirstColumn(cell, columns);
  const isOpen = (cell: Cell<Item>): boolean | undefined =>
    hasArrow(cell) ? openers.isOpen(cell.row.scope) : undefined;
  const isDetail = ({ row }: Cell<Item>): boolean => row.kind === 'detail';
  const toggle = ({ row }: Cell<Item>): void => openers.toggle(row.scope);

  /** Goes to a row above. Passing to it must not undo the boxes that the user has ticked. */
  function goUpTo(index: number, event: KeyboardEvent): void {
    const target = items.cursor.enabledFrom(index, -1);
    if (target < 0) return;
    if (items.selected.isMultiple) cursor.moveTo({ ...lines.itemAt(target), columnId: cursor.column!.id });
    else navigate(items, target, event);
    view.revealCursor();
  }

  function goToParent({ row }: Cell<Item>, event: KeyboardEvent): boolean {
    const parent = tree.nodeOf(row.scope)?.parent;
    if (parent) goUpTo(tree.lineOf(parent), event);
    return !!parent;
  }

  /** An inner grid or list is entered at its one tab stop. */
  function enterDetail({ element }: Cell<Item>): boolean {
    const controls = controlsIn(element);
    return focusFirst([...controls.filter((control) => control.getAttribute('tabindex') !== '-1'), ...controls]);
  }

  return [
    { key: 'ArrowForward', when: (cell) => isOpen(cell) === false, run: toggle },
    { key: 'ArrowBack', when: isOpen, run: toggle },
    { key: 'ArrowBack', when: ({ row, column }) => row.kind === 'item' && column.index === 0, run: goToParent },
    { key: 'ArrowBack', when: isDetail, run: ({ row }, event) => goUpTo(row.scope.index - 1, event) },
    {
      key: ['Enter', 'ArrowForward'],
      when: (cell) => hasArrow(cell) && openers.failureOf(cell.row.scope),
      run: ({ row }) => openers.retry(row.scope),
    },
    {
      key: 'Enter',
      when: (cell) => isOpen(cell) !== undefined && !cell.column.editable && !controlsIn(cell.element).length,
      run: toggle,
    },
    {
      key: '*',
      when: (cell) => tree.isOn && hasArrow(cell) && !cell.column.editable,
      run: ({ row }) => openers.openSiblings(row.scope),
    },
    { key: ['Any-Enter', 'Any-F2'], when: isDetail, run: enterDetail },
  ];
}

export function outlinePointer<Item>(
  { view }: GridContext<Item>,
  openers: Openers<Item>,
): GridFeature<Item>['pointer'] {
  const isOnArrow = ({ row }: Cell<Item>, { target }: Event): boolean =>
    row.kind === 'item' && isTwisty(target) && openers.isOpen(row.scope) !== undefined;

  return {
    click(cell, event) {
      if (!isOnArrow(cell, event)) return;
      openers.toggle(cell.row.scope);
      // The row is not selected or activated by this click.
      event.preventDefault();
      view.cursorCell?.focusTarget.focus({ preventScroll: true });
    },
    dblclick(cell, event) {
      // Two quick clicks on the arrow must not open an editor or activate the row.
      if (isOnArrow(cell, event)) event.preventDefault();
    },
  };
}

/** The line that tells of a failure is drawn by the row itself, outside its cells. */
export function hearRetries<Item>({ items }: GridContext<Item>, openers: Openers<Item>, signal: AbortSignal): void {
  function retry({ target }: Event): void {
    const row = items.rows.around(target);
    if (row?.element === target && !items.inactive) openers.retry(row);
  }
  items.rows.container.addEventListener('click', retry, { signal });
}
