import { followDrag, type Drag } from '../../../../src/base/drag-session.js';
import type { CellPosition } from '../../../../src/items/grid-types.js';
import type { Cell } from '../../view/cell.js';
import { isFromInside, onCells } from '../../view/input.js';
import { contains, type Area } from './area.js';
import type { Direction } from './fill.js';
import { positionAt, scrollSideways } from './hit-test.js';
import type { RangePainter } from './painter.js';
import type { RangeTools } from './tools.js';

/** How many pixels a press has to move to become a drag. A resting finger wanders more than a mouse. */
const THRESHOLD = { mouse: 4, touch: 10 };

interface Stretching {
  area: Area;
  direction: Direction;
}

/** The area stretched towards a cell, along the axis on which that lies further out. Undefined for a cell within. */
function stretched(area: Area, position: CellPosition): Stretching | undefined {
  if (contains(area, position)) return undefined;
  const { row, column } = position;
  if (Math.max(row - area.bottom, area.top - row) >= Math.max(column - area.end, area.start - column)) {
    if (row > area.bottom) return { area: { ...area, bottom: row }, direction: 'down' };
    return { area: { ...area, top: row }, direction: 'up' };
  }
  if (column > area.end) return { area: { ...area, end: column }, direction: 'forward' };
  return { area: { ...area, start: column }, direction: 'back' };
}

const sizeOf = (area: Area | undefined): string => (area ? `${area.bottom - area.top} ${area.end - area.start}` : '');

/** Selects by click, Shift+click, drag and long press, and fills by the handle. */
export function hearPointer<Item>(
  { grid, sheet, selection, commands }: RangeTools<Item>,
  { painter, touched, signal }: { painter: RangePainter<Item>; touched(): void; signal: AbortSignal },
): void {
  const { host, items, cursor, edits, view } = grid;

  /** Undefined where the event is not about selecting cells. */
  function positionFor(cell: Cell<Item>, event: MouseEvent): CellPosition | undefined {
    if (!host.cellSelection || event.button !== 0 || isFromInside(cell, event)) return undefined;
    return sheet.positionOf(cell.address);
  }

  function focusCursor(): void {
    view.cursorCell?.focusTarget.focus({ preventScroll: true });
  }

  function drag(press: PointerEvent, start: () => Drag, needsLongPress: boolean): void {
    followDrag(press, host.ownerDocument, {
      start,
      needsLongPress,
      signal,
      threshold: press.pointerType === 'touch' ? THRESHOLD.touch : THRESHOLD.mouse,
      // The pressed element may be scrolled out of the page.
      capture: items.rows.container,
      scrollArea() {
        const { scroller, isPage } = items.window.axis();
        return { scroller, isPage, isHorizontal: false };
      },
    });
  }

  function reach(pointer: PointerEvent): CellPosition | undefined {
    scrollSideways(items.viewport!, pointer);
    return positionAt(grid, sheet, pointer);
  }

  function selectAt(cell: Cell<Item>): void {
    cursor.moveTo(cell.address);
    selection.selectCursor();
  }

  function startSelecting(cell: Cell<Item>, press: PointerEvent): Drag {
    const isTouch = press.pointerType === 'touch';
    if (isTouch) {
      selectAt(cell);
      focusCursor();
    }
    return {
      move(pointer) {
        const position = reach(pointer);
        if (position && selection.range) selection.extendTo(position);
      },
      end(isCancelled) {
        if (isCancelled && selection.range) selection.selectCursor();
        selection.announce();
        if (isTouch && !isCancelled) touched();
      },
    };
  }

  function startFilling(): Drag {
    const size = sizeOf(selection.area);
    let reached: CellPosition | undefined;
    /** Undefined too once a feed has broken the range up. */
    const stretching = (): Stretching | undefined => {
      const { area } = selection;
      return area && reached && sizeOf(area) === size ? stretched(area, reached) : undefined;
    };
    return {
      move(pointer) {
        reached = reach(pointer);
        painter.preview(stretching()?.area);
      },
      end(isCancelled) {
        painter.preview(undefined);
        const result = isCancelled ? undefined : stretching();
        if (result) commands.fillTo(result.area, result.direction);
      },
    };
  }

  function hearPress(cell: Cell<Item>, press: PointerEvent): void {
    const position = positionFor(cell, press);
    if (!position || !press.isPrimary) return;
    const isHandle = press.target === painter.handle;
    if (!isHandle && press.pointerType === 'touch') return drag(press, () => startSelecting(cell, press), true);
    // These two presses leave the focus where it is, so an editor would not commit by itself.
    if ((isHandle || press.shiftKey) && edits.editor && !edits.editor.commit()) return;
    if (isHandle) return drag(press, startFilling, false);
    if (press.shiftKey) {
      selection.extendTo(position);
      selection.announce();
    } else selectAt(cell);
    drag(press, () => startSelecting(cell, press), false);
  }

  /** Keeps the focus and the cursor where the range began, and the rows' selection as it is. */
  function hearMouse(event: MouseEvent): void {
    const cell = view.cellAround(event.target);
    if (!cell || items.inactive || !positionFor(cell, event)) return;
    if (event.shiftKey || event.target === painter.handle) {
      event.preventDefault();
      if (!sheet.cursor) cursor.moveTo(cell.address);
      if (!edits.editor) focusCursor();
    } else if (event.type === 'click') selectAt(cell);
  }

  onCells(grid, 'pointerdown', hearPress, { signal });
  for (const type of ['mousedown', 'click'] as const) host.addEventListener(type, hearMouse, { signal, capture: true });
}
