// Finds the cell that an event comes from, and hands both to the features.
import { hasCommandKey, runKeyMap } from '../../../src/base/key-map.js';
import { controlOf, controlsIn, isSpareArrow } from '../../../src/items/input/controls.js';
import { isFromControl } from '../../../src/items/input/keyboard.js';
import { runtime } from '../../../src/store/runtime.js';
import type { FeatureSet } from '../feature-set.js';
import type { GridContext, KeyScope, PointerEventType } from '../feature.js';
import type { Cell } from './cell.js';
import type { GridView } from './grid-view.js';

type Surroundings<Item> = Pick<GridContext<Item>, 'items' | 'view' | 'cursor'>;

/** Whether a key is a command and types nothing. AltGr, which types characters, reports both Ctrl and Alt. */
export const isShortcut = (event: KeyboardEvent): boolean => hasCommandKey(event) && !event.altKey;

/** Hears one type of event from all cells, those of the head and the foot included, unless the grid is disabled. */
export function onCells<Item, Type extends keyof HTMLElementEventMap>(
  { items, view }: Surroundings<Item>,
  type: Type,
  handle: (cell: Cell<Item>, event: HTMLElementEventMap[Type]) => void,
  options: { signal: AbortSignal; capture?: boolean },
): void {
  const listener = (event: HTMLElementEventMap[Type]): void => {
    const cell = view.cellAround(event.target);
    if (cell && !items.inactive && !event.defaultPrevented && !runtime.moving) handle(cell, event);
  };
  items.rows.container.addEventListener(type, listener, options);
}

/** Whether an event comes from a cell's editor or from a control of the page's, which keep their keys and clicks. */
export const isFromInside = <Item>(cell: Cell<Item>, event: Event): boolean =>
  cell.column.content !== 'control' && isFromControl(event, cell.element);

/** Whether an event is for a control of any kind, and so must not select or activate the row. */
export function isForCellControl<Item>(view: GridView<Item>, event: Event): boolean {
  const cell = view.cellAround(event.target);
  return !!cell && (cell.column.content === 'control' || isFromInside(cell, event));
}

function scopeOf<Item>(cell: Cell<Item>, event: KeyboardEvent): KeyScope {
  if (cell.editor) return 'editor';
  if (!isFromInside(cell, event)) return 'cell';
  if (cell.row.kind === 'detail') return 'control';
  return isSpareArrow(event, controlOf(event, controlsIn(cell.element))) ? 'cell' : 'control';
}

export function hearCells<Item>(grid: Surroundings<Item>, features: FeatureSet<Item>, signal: AbortSignal): void {
  /** The cursor keeps its column while it passes through a detail. */
  function moveCursorTo({ row, address }: Cell<Item>): void {
    grid.cursor.moveTo(row.kind === 'detail' ? { ...address, columnId: grid.cursor.column!.id } : address);
  }

  function handleKey(cell: Cell<Item>, event: KeyboardEvent): void {
    // Autofill sends an event with no key.
    if (!event.key) return;
    const scope = scopeOf(cell, event);
    const bindings = features.all('keys').flat();
    const inScope = bindings.filter((binding) => (binding.scope ?? 'cell') === scope);
    runKeyMap(inScope, event, cell);
  }

  function handlePointer(cell: Cell<Item>, event: MouseEvent): void {
    if (isFromInside(cell, event)) return;
    const type = event.type as PointerEventType;
    if (type === 'click') moveCursorTo(cell);
    for (const pointer of features.all('pointer')) pointer[type]?.(cell, event as PointerEvent);
  }

  onCells(grid, 'focusin', moveCursorTo, { signal });
  onCells(grid, 'keydown', handleKey, { signal });
  // These come before the listeners of the rows, which focus the cursor's cell and activate the row.
  for (const type of ['pointerdown', 'click', 'dblclick'] as const) {
    onCells(grid, type, handlePointer, { signal, capture: true });
  }
}
