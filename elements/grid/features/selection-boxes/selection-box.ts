import { createElement } from '../../../../src/base/attributes.js';
import { untracked } from '../../../../src/store/graph.js';

export interface BoxState {
  checked: boolean;
  indeterminate: boolean;
  disabled: boolean;
}

/**
 * The checkbox that selects a row, or all rows. It takes the focus in place of its cell, since a screen reader says
 * only the state of what has the focus. It shows the selection and never decides it: the grid hears its clicks and keys.
 */
export class SelectionBox {
  #cell: HTMLElement;
  #input: HTMLInputElement;
  #state: BoxState = { checked: false, indeterminate: false, disabled: false };

  constructor(cell: HTMLElement, label: string) {
    // The `form` attribute keeps it out of the form around the grid, whose reset would clear it.
    const input = createElement('input', { type: 'checkbox', tabindex: -1, form: '', 'aria-label': label });
    for (const type of ['click', 'input', 'change', 'keyup']) input.addEventListener(type, this);
    cell.addEventListener('focus', this);
    cell.prepend(input);
    this.#cell = cell;
    this.#input = input;
  }

  /** A disabled checkbox cannot have the focus, so its cell stands in. */
  get focusTarget(): HTMLElement {
    return this.#input.disabled ? this.#cell : this.#input;
  }

  show(state: BoxState): void {
    this.#state = state;
    this.#showTick();
    if (state.disabled !== this.#input.disabled) untracked(() => this.#setDisabled(state.disabled));
  }

  handleEvent(event: Event): void {
    switch (event.type) {
      case 'focus':
        this.focusTarget.focus({ preventScroll: true });
        break;
      case 'keyup':
        // The grid has acted on the key going down. The browser's own click would toggle the row a second time.
        if ((event as KeyboardEvent).key === ' ') event.preventDefault();
        break;
      case 'click':
        // If the page cancels the click, the browser puts the old tick back and fires no `change`.
        setTimeout(() => this.#showTick());
        break;
      default:
        // On the grid, `input` and `change` mean that the selection has changed.
        event.stopPropagation();
        // The browser flips the tick even where the selection stays, as with Shift on a row that is selected.
        this.#showTick();
    }
  }

  #showTick(): void {
    this.#input.checked = this.#state.checked;
    this.#input.indeterminate = this.#state.indeterminate;
  }

  /** Hands the tab stop and the focus from the checkbox to its cell, or back. */
  #setDisabled(disabled: boolean): void {
    const before = this.focusTarget;
    const { tabIndex } = before;
    const hadFocus = (before.getRootNode() as Document).activeElement === before;
    this.#input.disabled = disabled;
    before.tabIndex = -1;
    this.focusTarget.tabIndex = tabIndex;
    if (hadFocus) this.focusTarget.focus({ preventScroll: true });
  }
}
