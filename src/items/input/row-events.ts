import { isComposing } from '../../binding/keys.js';
import { runtime } from '../../store/runtime.js';
import type { Cursor } from '../model/cursor.js';
import type { ItemData } from '../model/item-data.js';
import type { Row } from '../rows/row.js';
import type { Rows } from '../rows/rows.js';

export interface RowEventsHost<Item> {
  readonly element: { readonly selection: string };
  readonly inactive: boolean;
  readonly data: ItemData<Item>;
  readonly cursor: Cursor<Item>;
  readonly rows: Rows<Item>;
  readonly window: { reveal(index: number): void };
  readonly typeAhead: { reset(): void };
  readonly hooks: {
    isFromControl(event: Event, row: Row<Item>): boolean;
    handleKey(event: KeyboardEvent, row: Row<Item>): boolean;
    handleClick(event: MouseEvent, row: Row<Item>, isTouch: boolean): void;
  };
  activate(index: number): void;
}

/** Hears the events of all rows on their container, and hands them to the element with the row that they came from. */
export function hearRows<Item>(host: RowEventsHost<Item>, container: HTMLElement): void {
  const { element, hooks } = host;
  // Safari's click does not say what kind of pointer made it.
  let isTouch = false;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    handle: (event: HTMLElementEventMap[Type], row: Row<Item>) => unknown,
  ): void =>
    container.addEventListener(type, (event) => {
      const row = host.rows.around(event.target);
      if (row && !host.inactive && !event.defaultPrevented && !runtime.moving) handle(event, row);
    });

  on('pointerdown', (event) => {
    isTouch = event.pointerType === 'touch';
  });
  on('mousedown', (event, row) => {
    // Shift would select the text between two rows.
    if (event.shiftKey && element.selection === 'multiple' && !hooks.isFromControl(event, row)) event.preventDefault();
  });
  on('click', (event, row) => {
    host.typeAhead.reset();
    if (!hooks.isFromControl(event, row) && host.data.isEnabledAt(row.index)) hooks.handleClick(event, row, isTouch);
  });
  on('dblclick', (event, row) => {
    if (!hooks.isFromControl(event, row) && element.selection !== 'none') host.activate(row.index);
  });
  on('keydown', (event, row) => {
    // Autofill sends an event with no key.
    if (!event.key) return;
    if (event.key.length > 1 && event.key !== 'Shift') host.typeAhead.reset();
    if (!isComposing(event) && hooks.handleKey(event, row)) event.preventDefault();
  });
  // Where nothing had the focus before, only the key's release tells Tab from a window that regains the focus.
  on('keyup', (event, row) => {
    if (event.code === 'Tab' && event.target === row.element) host.window.reveal(row.index);
  });
  on('focusin', (event, row) => {
    // The items may have changed a moment ago, and the rows not yet.
    const { shown } = host.data;
    const index = shown.keyAt(row.index) === row.key ? row.index : shown.indexOf(row.key);
    if (index >= 0) host.cursor.moveTo(index);
    // Tab has come to a row that is out of view. A window that regains the focus should stay as it is scrolled.
    if (event.relatedTarget && row.element.hasAttribute('data-bw-parked')) host.window.reveal(row.index);
  });
}
