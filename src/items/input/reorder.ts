import { clamp, isRightToLeft } from '../../base/attributes.js';
import { followDrag, type Drag, type ScrollArea } from '../../base/drag-session.js';
import { emit } from '../../base/emit.js';
import { runKeyMap, type KeyMap } from '../../base/key-map.js';
import { move } from '../../store/observe-array.js';
import { translate } from '../../store/settings.js';
import type { ItemData } from '../model/item-data.js';
import type { Row } from '../rows/row.js';
import type { Rows } from '../rows/rows.js';
import type { VirtualWindow } from '../window/virtual-window.js';
import { distanceOf, MOVE_KEYS, type DistanceHost } from './keyboard.js';

export interface ReorderHost<Item> extends DistanceHost {
  readonly element: HTMLElement;
  readonly data: ItemData<Item>;
  readonly rows: Rows<Item>;
  readonly window: VirtualWindow<Item>;
  readonly hooks: { isFromControl(event: Event, row: Row<Item>): boolean };
  indexOfItem(item: Item): number;
  focusIndex(index: number): void;
  announce(text: string): void;
}

/** Where a dragged item would land. */
interface DropTarget<Item> {
  row: Row<Item>;
  side: 'before' | 'after';
}

/** A mouse has to move this many pixels to drag, and a finger may move this far during its long press. */
const THRESHOLD = 6;

/** The index that an item has after it has left `from` and been dropped at a target. */
function indexAfterDrop<Item>(from: number, { row, side }: DropTarget<Item>): number {
  const gap = side === 'after' ? row.index + 1 : row.index;
  return gap > from ? gap - 1 : gap;
}

/** Lets the user move items, by dragging or with Alt and an arrow key. */
export class Reorder<Item> {
  #host: ReorderHost<Item>;
  #keys: KeyMap<Row<Item>> = [
    {
      key: MOVE_KEYS.map((key) => `Alt-${key}`),
      when: (row, event) => !this.#host.hooks.isFromControl(event, row),
      run: (row, event) => this.#moveByKey(row, event),
    },
  ];

  constructor(host: ReorderHost<Item>, isEnabled: () => boolean) {
    this.#host = host;
    host.element.addEventListener('pointerdown', (event) => {
      if (isEnabled()) this.#press(event);
    });
  }

  /** Says whether the key was one for moving. */
  handleKey(event: KeyboardEvent, row: Row<Item>): boolean {
    return runKeyMap(this.#keys, event, row);
  }

  /** Returns false for an arrow that points across the items' direction. */
  #moveByKey(row: Row<Item>, event: KeyboardEvent): boolean {
    const host = this.#host;
    const distance = distanceOf(host, event);
    if (!distance) return false;
    const to = clamp(row.index + distance, 0, host.data.shown.length - 1);
    if (host.data.isEnabledAt(row.index)) this.#move(row.index, to);
    return true;
  }

  #move(from: number, to: number): void {
    const host = this.#host;
    const { shown, editable, source } = host.data;
    if (from === to || !shown.has(from)) return;
    const item = host.data.present(shown.items[from]);
    const isInSourceOrder = shown.items === source?.items();
    const isAllowed = emit(host.element, 'item-reorder', { item, from, to }, true);
    if (isAllowed && editable && isInSourceOrder) move(editable, from, to);
    // The listener may have done the move itself.
    const index = host.indexOfItem(item);
    if (index === from || index < 0) return;
    host.focusIndex(index);
    const values = { label: host.data.labelOf(item), position: index + 1, count: shown.length };
    host.announce(translate('moved', '{label}, {position} of {count}', values));
  }

  #press(press: PointerEvent): void {
    const { element, rows, data, hooks } = this.#host;
    if (!press.isPrimary || press.button !== 0) return;
    const row = rows.around(press.target);
    if (!row?.loaded || !data.isEnabledAt(row.index) || hooks.isFromControl(press, row)) return;
    followDrag(press, element.ownerDocument, {
      threshold: THRESHOLD,
      needsLongPress: true,
      scrollArea: () => this.#scrollArea(),
      start: () => this.#drag(row),
    });
  }

  #drag(row: Row<Item>): Drag {
    const { rows } = this.#host;
    let target: DropTarget<Item> | undefined;
    const aimAt = (next: DropTarget<Item> | undefined): void => {
      target?.row.element.removeAttribute('data-bw-drop');
      target = next;
      target?.row.element.setAttribute('data-bw-drop', target.side);
    };
    // The row has to go on existing when the drag scrolls it out of view.
    rows.pinned.add(row.key);
    row.element.setAttribute('data-bw-dragging', '');
    return {
      move: (pointer) => aimAt(this.#targetAt(pointer)),
      end: (isCancelled) => {
        const drop = target;
        aimAt(undefined);
        rows.pinned.delete(row.key);
        row.element.removeAttribute('data-bw-dragging');
        if (drop && !isCancelled && !row.disposed) this.#move(row.index, indexAfterDrop(row.index, drop));
      },
    };
  }

  /** The row nearest to the pointer, and the side of it that the pointer is on. */
  #targetAt({ x, y }: PointerEvent): DropTarget<Item> | undefined {
    const { element, rows, orientation } = this.#host;
    let nearest: { row: Row<Item>; box: DOMRect; distance: number } | undefined;
    for (const row of rows.inFlow) {
      const box = row.element.getBoundingClientRect();
      const distance = Math.hypot(x - clamp(x, box.left, box.right), y - clamp(y, box.top, box.bottom));
      if (!nearest || distance < nearest.distance) nearest = { row, box, distance };
    }
    if (!nearest) return;
    const { row, box } = nearest;
    const isBelowMiddle = y > box.top + box.height / 2;
    const isRightOfMiddle = x > box.left + box.width / 2;
    const isAfter = orientation === 'vertical' ? isBelowMiddle : isRightOfMiddle !== isRightToLeft(element);
    return { row, side: isAfter ? 'after' : 'before' };
  }

  #scrollArea(): ScrollArea {
    const { scroller, isPage } = this.#host.window.axis();
    return { scroller, isPage, isHorizontal: this.#host.orientation === 'horizontal' };
  }
}
