import { createElement } from '../../../../src/base/attributes.js';
import { showPopup } from '../../../../src/base/popup.js';
import { translate } from '../../../../src/store/settings.js';
import { setCut } from './cut.js';
import type { RangeTools } from './tools.js';
import { OVERLAY_SLOT } from '../../view/overlay-slot.js';

type Action = [label: string, run: () => Promise<void> | void];

/** The buttons that come up after a finger has selected cells, since it has no keys to copy and paste with. */
export class TouchActions<Item> {
  #tools: RangeTools<Item>;
  #showing: AbortController | undefined;

  constructor(tools: RangeTools<Item>) {
    this.#tools = tools;
  }

  show(): void {
    const { grid, sheet, selection } = this.#tools;
    this.hide();
    const corner = selection.range && sheet.reveal(sheet.addressOf(selection.range.to));
    const actions = this.#actions();
    if (!corner || !actions.length) return;
    const bar = createElement('div', {
      popover: 'manual',
      role: 'group',
      'aria-label': translate('selectedCells', 'Selected cells'),
      'data-bw-range-actions': '',
      slot: OVERLAY_SLOT,
    });
    bar.append(...actions.map((action) => this.#button(action)));
    // The cell keeps the focus.
    bar.addEventListener('mousedown', (event) => event.preventDefault());
    grid.host.append(bar);
    const hidePopup = showPopup(bar, corner, 'end');
    this.#showing = new AbortController();
    const { signal } = this.#showing;
    signal.addEventListener('abort', () => {
      hidePopup();
      bar.remove();
    });
    const hideUnlessInBar = (event: Event): void => {
      if (!event.composedPath().includes(bar)) this.hide();
    };
    for (const type of ['pointerdown', 'keydown']) {
      grid.host.ownerDocument.addEventListener(type, hideUnlessInBar, { signal, capture: true });
    }
    grid.host.addEventListener('selected-range-change', hideUnlessInBar, { signal });
  }

  hide(): void {
    this.#showing?.abort();
  }

  #actions(): Action[] {
    const { grid, commands } = this.#tools;
    // A page that is not served securely has no clipboard.
    const hasClipboard = 'clipboard' in navigator;
    const canEdit = grid.columns.editable.length > 0;
    const actions: (Action | false)[] = [
      hasClipboard && [translate('copy', 'Copy'), () => this.#copy()],
      hasClipboard && canEdit && [translate('cut', 'Cut'), () => this.#copy({ isCut: true })],
      hasClipboard && canEdit && [translate('paste', 'Paste'), () => this.#paste()],
      canEdit && [translate('clearCells', 'Clear'), () => commands.clear()],
    ];
    return actions.filter((action) => !!action);
  }

  #button([label, run]: Action): HTMLElement {
    const button = createElement('button', { type: 'button' });
    button.textContent = label;
    button.addEventListener('click', () => {
      Promise.resolve(run()).then(
        () => this.hide(),
        () => this.#tellOfRefusal(button.parentElement),
      );
    });
    return button;
  }

  #tellOfRefusal(bar: Element | null): void {
    const message = translate('clipboardRefused', 'The browser did not allow the use of the clipboard.');
    bar?.replaceChildren(message);
    this.#tools.grid.items.announcer.sayAgain(message);
  }

  /** The browser may ask the user first. Meanwhile the range can end, and the bar with it. */
  async #whileShown<T>(work: Promise<T>, then: (result: T) => void): Promise<void> {
    const { signal } = this.#showing!;
    const result = await work;
    void this.#tools.selection.range;
    if (!signal.aborted) then(result);
  }

  async #copy({ isCut = false } = {}): Promise<void> {
    const text = this.#tools.commands.copy({ isCut });
    if (text === undefined) return;
    try {
      await navigator.clipboard.writeText(text);
    } catch (error) {
      setCut(undefined);
      throw error;
    }
  }

  #paste(): Promise<void> {
    return this.#whileShown(navigator.clipboard.readText(), (text) => {
      const { commands } = this.#tools;
      if (text) commands.paste(commands.read(text));
    });
  }
}
