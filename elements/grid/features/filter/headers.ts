import { createElement, setAttributes } from '../../../../src/base/attributes.js';
import { translate } from '../../../../src/store/settings.js';
import type { GridContext } from '../../feature.js';
import type { Cell } from '../../view/cell.js';
import { FilterPopup } from './popup.js';
import type { FilterState } from './state.js';

const BUTTON = 'data-bw-filter';

/** Random, since a page may have two copies of the kit. */
const uniqueId = (): string => `bw-${Math.random().toString(36).slice(2)}`;

const buttonIn = (header: Element): HTMLElement | null => header.querySelector(`:scope > [${BUTTON}]`);

/** The buttons in the headers, and the one popup that they open. */
export class FilterHeaders<Item> {
  #grid: GridContext<Item>;
  #state: FilterState<Item>;
  #popup: FilterPopup<Item> | undefined;

  constructor(grid: GridContext<Item>, state: FilterState<Item>) {
    this.#grid = grid;
    this.#state = state;
  }

  /** Tracked. */
  offersFilter({ row, column }: Cell<Item>): boolean {
    return row.kind === 'header' && !!column.path && !!column.definition.filterable;
  }

  /** Tracked. */
  paint(header: Cell<Item>): void {
    const { element, column } = header;
    const isFiltered = !!this.#state.filterAt(column.path);
    element.toggleAttribute('data-filtered', isFiltered);
    if (!this.offersFilter(header)) return this.#removeButton(header);
    const button = buttonIn(element) ?? this.#addButton(header);
    const name = isFiltered
      ? translate('filteredColumn', 'Filter {column}, in use', { column: column.heading })
      : translate('filterColumn', 'Filter {column}', { column: column.heading });
    setAttributes(button, { 'aria-label': name, [BUTTON]: isFiltered ? 'active' : '' });
    // The header's name is spoken with each of its cells, so of the button it takes only the state.
    const label = element.firstElementChild!;
    const stateNote = button.firstElementChild!;
    label.id ||= uniqueId();
    stateNote.ariaLabel = translate('filtered', 'filtered');
    setAttributes(element, {
      'aria-labelledby': isFiltered ? `${label.id} ${stateNote.id}` : label.id,
      'aria-haspopup': 'dialog',
      'aria-keyshortcuts': 'Alt+ArrowDown',
    });
  }

  open(header: Cell<Item>): void {
    const { cursor, edits } = this.#grid;
    this.close();
    // Text that cannot be read keeps its editor open, and a filter could take that row away.
    if (edits.editor && !edits.editor.commit()) return;
    cursor.moveTo(header.address);
    const button = buttonIn(header.element)!;
    button.ariaExpanded = 'true';
    this.#popup = new FilterPopup(this.#grid, this.#state, header, {
      button,
      isWanted: () => this.offersFilter(header),
      closed: () => {
        button.ariaExpanded = 'false';
        this.#popup = undefined;
      },
    });
  }

  close(): void {
    this.#popup?.close();
  }

  #addButton(header: Cell<Item>): HTMLElement {
    const button = createElement('button', {
      type: 'button',
      tabindex: -1,
      'aria-haspopup': 'dialog',
      'aria-expanded': false,
    });
    button.append(createElement('span', { id: uniqueId(), hidden: '' }));
    // The focus stays where it is, since an open popup would close as it left, and the click would open it again.
    button.addEventListener('mousedown', (event) => event.preventDefault());
    button.addEventListener('click', () => {
      if (button.ariaExpanded === 'true') this.#popup?.finish();
      else if (!this.#grid.items.inactive) this.open(header);
    });
    header.own({ dispose: () => button.ariaExpanded === 'true' && this.close() });
    header.element.firstElementChild!.after(button);
    return button;
  }

  #removeButton({ element }: Cell<Item>): void {
    const button = buttonIn(element);
    if (!button) return;
    button.remove();
    setAttributes(element, { 'aria-labelledby': null, 'aria-haspopup': null, 'aria-keyshortcuts': null });
  }
}
