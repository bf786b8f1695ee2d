import { createElement } from '../../../../src/base/attributes.js';
import { runKeyMap, type KeyMap } from '../../../../src/base/key-map.js';
import { showPopup } from '../../../../src/base/popup.js';

export interface Command {
  label: string;
  /** Set for one of several choices. */
  checked?: boolean;
  disabled?: boolean;
  run(): void;
}

export interface MenuOptions {
  sections: readonly (readonly Command[])[];
  /** The menu stands beside it. A press on it is its own to answer. */
  button: HTMLElement;
  align: 'start' | 'end';
  /** Called once, before any command runs. */
  closed(hadFocus: boolean): void;
}

/** In lower case and with its accents apart, so that `a` finds `Ändern`. */
const folded = (text: string): string => text.normalize('NFD').toLowerCase();

/** An open menu, by the WAI-ARIA menu pattern. It fills the popover that it is given, and removes it in the end. */
export class MenuPopup {
  #element: HTMLElement;
  #options: MenuOptions;
  #commands = new Map<HTMLElement, Command>();
  #listening = new AbortController();
  #hide: () => void;

  #keys: KeyMap<HTMLElement> = [
    { key: 'ArrowDown', run: (item) => this.#itemsAfter(item)[0].focus() },
    { key: 'ArrowUp', run: (item) => this.#itemsAfter(item).at(-2)?.focus() },
    { key: ['Home', 'PageUp'], run: () => this.#items[0].focus() },
    { key: ['End', 'PageDown'], run: () => this.#items.at(-1)!.focus() },
    { key: ['Enter', 'Space'], run: (item) => this.#choose(item) },
    { key: ['Any-Escape', 'Any-Tab'], run: () => this.close() },
    { key: 'Character', run: (item, { key }) => this.#goToLetter(item, key) },
    // The browser would scroll the grid, or go to another page.
    { key: ['Any-ArrowLeft', 'Any-ArrowRight'], run() {} },
  ];

  constructor(element: HTMLElement, options: MenuOptions) {
    this.#element = element;
    this.#options = options;
    options.sections.forEach((commands, index) => {
      if (index) element.append(createElement('div', { role: 'separator' }));
      element.append(...commands.map((command) => this.#createItem(command)));
    });
    this.#hide = showPopup(element, options.button, options.align);
    this.#items[0].focus({ preventScroll: true });
    this.#listen();
  }

  close(): void {
    if (this.#listening.signal.aborted) return;
    this.#listening.abort();
    this.#options.closed(this.#element.matches(':focus-within'));
    this.#hide();
    this.#element.remove();
  }

  get #items(): HTMLElement[] {
    return [...this.#commands.keys()];
  }

  /** Going round, so that the item itself is the last. */
  #itemsAfter(item: HTMLElement): HTMLElement[] {
    const items = this.#items;
    const next = items.indexOf(item) + 1;
    return [...items.slice(next), ...items.slice(0, next)];
  }

  #createItem(command: Command): HTMLElement {
    const item = createElement('div', {
      role: command.checked === undefined ? 'menuitem' : 'menuitemradio',
      tabindex: -1,
      'aria-checked': command.checked,
      'aria-disabled': command.disabled || null,
    });
    item.textContent = command.label;
    item.addEventListener('click', () => this.#choose(item));
    item.addEventListener('pointermove', () => item.focus({ preventScroll: true }));
    this.#commands.set(item, command);
    return item;
  }

  #listen(): void {
    const element = this.#element;
    const { signal } = this.#listening;
    const hearKey = (event: KeyboardEvent): void => {
      // The page's own shortcuts, and a dialog's Escape, wait until the menu has closed.
      if (runKeyMap(this.#keys, event, event.target as HTMLElement)) event.stopPropagation();
    };
    const hearFocusOut = ({ relatedTarget }: FocusEvent): void => {
      if (!element.contains(relatedTarget as Node | null)) this.close();
    };
    // A touch outside need not move the focus.
    const hearPress = (event: Event): void => {
      const path = event.composedPath();
      if (!path.includes(element) && !path.includes(this.#options.button)) this.close();
    };
    element.addEventListener('keydown', hearKey, { signal });
    element.addEventListener('focusout', hearFocusOut, { signal });
    // The first would take the focus from the items. The second follows the key that has opened this menu.
    for (const type of ['mousedown', 'contextmenu']) element.addEventListener(type, (event) => event.preventDefault());
    element.getRootNode().addEventListener('pointerdown', hearPress, { signal, capture: true });
  }

  #goToLetter(from: HTMLElement, letter: string): void {
    const starts = ({ textContent }: HTMLElement): boolean => folded(textContent!).startsWith(folded(letter));
    this.#itemsAfter(from).find(starts)?.focus();
  }

  #choose(item: HTMLElement): void {
    const command = this.#commands.get(item)!;
    if (command.disabled) return;
    this.close();
    command.run();
  }
}
