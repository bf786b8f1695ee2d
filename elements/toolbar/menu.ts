import { html, render, type TemplateResult } from 'lit';
import type { KeyMap } from '../../src/base/key-map.js';
import { showPopup } from '../../src/base/popup.js';
import { localeOf } from '../../src/binding/locale.js';
import { languageOf } from '../../src/values/text-language.js';
import { TextSearch } from '../../src/values/text-search.js';
import { focusKeys, type FocusRing } from './focus-keys.js';

export interface MenuParts {
  /** The element whose language the items are in. */
  toolbar: Element;
  popup(): HTMLElement;
  /** The button that opens the popup. */
  opener(): HTMLElement;
}

const isDisabled = (button: Element): boolean => button.matches(':disabled, [aria-disabled=true]');

/** The menu of the buttons that do not fit. It holds stand-ins, and the buttons stay where their author put them. */
export class OverflowMenu {
  readonly keys: KeyMap<FocusRing> = [
    {
      key: 'Shift?-Tab',
      // The browser then moves the focus on from the menu's button.
      run: () => {
        this.close();
        return false;
      },
    },
    { key: 'Shift?-Escape', run: () => this.close() },
    ...focusKeys('ArrowUp', 'ArrowDown'),
    {
      key: 'Character',
      // Space has yet to press the item.
      run: (ring, { key }) => {
        this.#focusByLetter(ring, key);
        return false;
      },
    },
  ];

  #parts: MenuParts;
  /** Set while the menu is open. */
  #hide: (() => void) | undefined;

  constructor(parts: MenuParts) {
    this.#parts = parts;
  }

  get items(): HTMLElement[] {
    return [...this.#parts.popup().children] as HTMLElement[];
  }

  /** Gives the menu an item for each of these buttons. */
  fill(buttons: HTMLElement[]): void {
    const items = buttons.map((button) => this.#renderItem(button));
    render(items, this.#parts.popup());
  }

  open(focused: 'first' | 'last'): void {
    const opener = this.#parts.opener();
    this.#hide ??= showPopup(this.#parts.popup(), opener, 'end');
    opener.ariaExpanded = 'true';
    this.items.at(focused === 'first' ? 0 : -1)!.focus();
  }

  close(): void {
    if (!this.#hide) return;
    const popup = this.#parts.popup();
    const opener = this.#parts.opener();
    if (popup.contains((popup.getRootNode() as ShadowRoot).activeElement)) opener.focus();
    opener.ariaExpanded = 'false';
    this.#hide();
    this.#hide = undefined;
  }

  toggle(): void {
    if (this.#hide) this.close();
    else this.open('first');
  }

  #focusByLetter({ elements, index }: FocusRing, letter: string): void {
    const search = new TextSearch(letter, languageOf(localeOf(this.#parts.toolbar)));
    search.firstStarted([...elements.slice(index + 1), ...elements], (item) => item.textContent!)?.focus();
  }

  #renderItem(button: HTMLElement): TemplateResult {
    const checked = button.ariaPressed ?? button.ariaChecked;
    const labelled = (button as HTMLButtonElement).labels?.[0] ?? button;
    const activate = (): void => {
      if (isDisabled(button)) return;
      this.close();
      button.click();
    };
    return html`<button part="menu-item" tabindex="-1" role=${checked ? 'menuitemcheckbox' : 'menuitem'}
      .ariaChecked=${checked} aria-disabled=${isDisabled(button)} @click=${activate}
      >${button.ariaLabel || labelled.textContent!.trim() || button.title}</button>`;
  }
}
