import { createElement, setAttributes } from '../../../../src/base/attributes.js';
import { translate } from '../../../../src/store/settings.js';
import type { GridContext, GridFeature } from '../../feature.js';
import type { Cell } from '../../view/cell.js';
import { isFromInside, onCells } from '../../view/input.js';
import { commandsFor } from './commands.js';
import { fitToContent } from './fit.js';
import type { Layout } from './layout.js';
import { MenuPopup } from './menu-popup.js';
import { holdsData } from './moves.js';
import { addOverlay } from './overlay.js';

let lastLabelId = 0;

const nameOfMenu = <Item>({ column }: Cell<Item>): string =>
  translate('columnMenu', 'Menu for {column}', { column: column.heading });

/** Names a header by its label alone, or a screen reader would read the button out with every cell of the column. */
function nameByLabel(header: HTMLElement): void {
  // A filter does the same, and adds its state.
  if (header.hasAttribute('aria-labelledby')) return;
  const label = header.firstElementChild!;
  label.id ||= `bw-menu-column-${++lastLabelId}`;
  setAttributes(header, { 'aria-labelledby': label.id });
}

/** `column-menu`: the button in each header, and the other ways to open its menu. */
export function columnMenu<Item>(grid: GridContext<Item>, layout: Layout<Item>): GridFeature<Item> {
  const { host, items, cursor } = grid;
  const buttons = new WeakMap<Cell<Item>, HTMLButtonElement>();
  let open: { header: Cell<Item>; popup: MenuPopup } | undefined;

  const hasMenu = ({ row, column }: Cell<Item>): boolean =>
    host.columnMenu && row.kind === 'header' && holdsData(column);

  function close(header?: Cell<Item>): void {
    if (!header || open?.header === header) open?.popup.close();
  }

  function openMenu(header: Cell<Item>): void {
    close();
    const button = buttons.get(header)!;
    cursor.moveTo(header.address);
    const popup = new MenuPopup(
      addOverlay(host, header, { role: 'menu', 'data-bw-column-menu': '', 'aria-label': nameOfMenu(header) }),
      {
        sections: commandsFor({ grid, layout, column: header.column }),
        button,
        // The button of a column of numbers stands at the header's start.
        align: header.column.isNumeric ? 'start' : 'end',
        closed(hadFocus) {
          open = undefined;
          button.ariaExpanded = 'false';
          if (hadFocus) host.focus({ preventScroll: true });
        },
      },
    );
    button.ariaExpanded = 'true';
    open = { header, popup };
  }

  function addButton(header: Cell<Item>): HTMLButtonElement {
    const button = createElement('button', {
      type: 'button',
      tabindex: -1,
      'data-bw-menu-button': '',
      'aria-haspopup': 'menu',
      'aria-expanded': false,
    });
    // With the focus, it would close the menu that its click then opened again.
    button.addEventListener('mousedown', (event) => event.preventDefault());
    button.addEventListener('click', () => (open?.header === header ? close() : openMenu(header)));
    header.own({ dispose: () => close(header) });
    buttons.set(header, button);
    return button;
  }

  function paintHeader(header: Cell<Item>): void {
    if (!hasMenu(header)) {
      close(header);
      return buttons.get(header)?.remove();
    }
    if (items.inactive) close(header);
    const button = buttons.get(header) ?? addButton(header);
    if (!button.parentNode) header.element.append(button);
    setAttributes(button, { 'aria-label': nameOfMenu(header), disabled: items.inactive ? '' : null });
    nameByLabel(header.element);
  }

  function hearContextMenu(cell: Cell<Item>, event: MouseEvent): void {
    if (!hasMenu(cell) || (isFromInside(cell, event) && event.target !== buttons.get(cell))) return;
    event.preventDefault();
    // A finger that rests on a header may be about to drag it.
    if (!host.movableColumns || (event as PointerEvent).pointerType !== 'touch') openMenu(cell);
  }

  return {
    describeGrid: () => ({ 'data-has-menus': host.columnMenu ? '' : null }),
    paintRow({ kind, cells }) {
      if (kind === 'header') cells.forEach(paintHeader);
    },
    keys: [{ key: ['Shift-F10', 'ContextMenu'], when: hasMenu, run: openMenu }],
    pointer: {
      dblclick(cell, { target }) {
        if (hasMenu(cell) && (target as Element).matches('[data-bw-resizer]')) fitToContent(grid, cell.column);
      },
    },
    start: (signal) => onCells(grid, 'contextmenu', hearContextMenu, { signal }),
  };
}
