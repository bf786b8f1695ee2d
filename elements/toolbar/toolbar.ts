import { html, render, type TemplateResult } from 'lit';
import { ResizeUpdates } from '../../src/base/resize-updates.js';
import { localeOf } from '../../src/binding/locale.js';
import { settlingObserver } from '../../src/binding/mutations.js';
import { translate } from '../../src/store/settings.js';
import { setAttributes } from '../../src/base/attributes.js';
import { BwElement } from '../../src/base/element.js';
import { adoptStyles } from '../../src/base/page-styles.js';
import { baseStyles } from '../../src/base/styles.js';
import { logicalKey } from '../../src/items/input/keyboard.js';
import { languageOf } from '../../src/values/text-language.js';
import { TextSearch } from '../../src/values/text-search.js';
import { showPopup } from '../../src/base/popup.js';
import { buttonsOf, fit, isOverflowed, OVERFLOW } from './overflow.js';
import { toolbarStyles } from './toolbar.styles.js';

const canFocus = (button: Element): boolean => button.checkVisibility() && !button.matches(':disabled');
const isDisabled = (button: Element): boolean => button.matches(':disabled, [aria-disabled=true]');

/** Focuses the element that a key leads to, going round at the ends. Says whether it was such a key. */
function moveFocus(elements: HTMLElement[], from: number, key: string, back: string, forward: string): boolean {
  const to = { [back]: from - 1, [forward]: (from + 1) % elements.length, Home: 0, End: -1 }[key];
  if (to !== undefined) elements.at(to)!.focus();
  return to !== undefined;
}

/**
 * A row of buttons with one tab stop. Those that do not fit move into a menu, lowest `data-priority` first.
 *
 * @tag bw-toolbar
 * @slot - Buttons, links, checkboxes and switches, groups of them, fields, and `<hr>` between them.
 * @slot more-icon - Replaces the dots on the button that opens the menu.
 * @csspart bar - The row.
 * @csspart more - The button that opens the menu.
 * @csspart menu - The menu.
 * @csspart menu-item - Each of its items.
 * @cssprop --bw-surface - The background of the row and the menu.
 * @cssprop --bw-border - Their edge, and the separators.
 * @cssprop --bw-hover - A button under the pointer.
 * @cssprop --bw-selected - A button with `aria-pressed="true"`.
 */
export class BwToolbar extends BwElement {
  /** @internal */
  static override styles = [baseStyles, toolbarStyles];

  #changes = settlingObserver((records) => {
    // A toolbar writes these itself, and one inside another would wake it for ever.
    if (records.some(({ attributeName }) => attributeName !== 'tabindex' && attributeName !== OVERFLOW)) {
      this.requestUpdate();
    }
  }, this);
  /** The buttons that the arrow keys reach. */
  #stops: HTMLElement[] = [];
  #current: HTMLElement | undefined;
  #hideMenu: (() => void) | undefined;
  #resizes = new ResizeUpdates(this);

  constructor() {
    super();
    this.#changes.observe(this, { subtree: true, childList: true, attributes: true, characterData: true });
    this.addEventListener('keydown', (event) => this.#press(event));
    this.addEventListener('focusin', (event) => this.#makeTabStop(this.#stops[this.#stopOf(event)]));
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this, []);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#close();
  }

  #part(name: string): HTMLElement {
    return this.renderRoot.querySelector(`[part=${name}]`)!;
  }

  get #items(): HTMLElement[] {
    return [...this.#part('menu').children] as HTMLElement[];
  }

  #stopOf(event: Event): number {
    return this.#stops.findIndex((stop) => event.composedPath().includes(stop));
  }

  #makeTabStop(wanted = this.#current): void {
    this.#current = wanted;
    const stop = this.#stops.includes(wanted!) ? wanted : this.#stops[0];
    for (const button of [...buttonsOf(this), this.#part('more')]) {
      setAttributes(button, { tabindex: button === stop ? 0 : -1 });
    }
  }

  #open(item: number): void {
    this.#hideMenu ??= showPopup(this.#part('menu'), this.#part('more'), 'end');
    this.#part('more').ariaExpanded = 'true';
    this.#items.at(item)!.focus();
  }

  #close(): void {
    if (!this.#hideMenu) return;
    const more = this.#part('more');
    if (this.#part('menu').contains(this.shadowRoot!.activeElement)) more.focus();
    more.ariaExpanded = 'false';
    this.#hideMenu = void this.#hideMenu();
  }

  #press(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    const key = logicalKey(event, this);
    const items = this.#items;
    const item = items.indexOf(event.composedPath()[0] as HTMLElement);
    const stop = this.#stopOf(event);
    if (item >= 0) {
      // Tab then goes on from the menu's button.
      if (event.code === 'Tab') return this.#close();
      if (key === 'Escape') this.#close();
      else if (!moveFocus(items, item, key, 'ArrowUp', 'ArrowDown')) {
        if ([...key].length > 1) return;
        const search = new TextSearch(key, languageOf(localeOf(this)));
        return search.firstStarted([...items.slice(item + 1), ...items], (other) => other.textContent!)?.focus();
      }
    } else if (this.#stops[stop] === this.#part('more') && /^Arrow(Up|Down)/.test(key)) {
      this.#open(key === 'ArrowUp' ? -1 : 0);
    } else if (stop < 0 || !moveFocus(this.#stops, stop, key, 'ArrowLeft', 'ArrowRight')) return;
    event.preventDefault();
  }

  /** The menu's stand-in for a button, which stays where its author put it. */
  #renderItem(button: HTMLElement): TemplateResult {
    const checked = button.ariaPressed ?? button.ariaChecked;
    const labelled = (button as HTMLButtonElement).labels?.[0] ?? button;
    const activate = (): void => {
      if (isDisabled(button)) return;
      this.#close();
      button.click();
    };
    return html`<button part="menu-item" tabindex="-1" role=${checked ? 'menuitemcheckbox' : 'menuitem'}
      .ariaChecked=${checked} aria-disabled=${isDisabled(button)} @click=${activate}
      >${button.ariaLabel || labelled.textContent!.trim() || button.title}</button>`;
  }

  protected override render(): TemplateResult {
    this.role ??= 'toolbar';
    const toggle = (event: Event): void => {
      // `popovertarget` is there only so that a press on the button does not count as one outside the menu.
      event.preventDefault();
      if (this.#hideMenu) this.#close();
      else this.#open(0);
    };
    return html`<div part="bar">
        <slot></slot>
        <button part="more" id="more" popovertarget="menu" aria-haspopup="menu" aria-expanded="false"
          aria-label=${translate('more', 'More')} @click=${toggle}><slot name="more-icon">•••</slot></button>
      </div>
      <div part="menu" id="menu" role="menu" aria-labelledby="more" popover
        @toggle=${(event: ToggleEvent) => event.newState === 'closed' && this.#close()}></div>`;
  }

  protected override updated(): void {
    const more = this.#part('more');
    // Not `:focus`, which a button loses the moment that it is disabled.
    const active = (this.getRootNode() as Document).activeElement;
    const focused = (this.shadowRoot!.activeElement ?? (this.contains(active) ? active : null)) as HTMLElement | null;
    const inMenu = fit(this, this.#part('bar'));
    render(
      inMenu.map((button) => this.#renderItem(button)),
      this.#part('menu'),
    );
    this.#stops = [...buttonsOf(this), more].filter(canFocus);
    if (!inMenu.length) this.#close();
    // The focus must not vanish with its button.
    const isLost = focused && (this.contains(focused) ? isOverflowed(focused) : !inMenu.length);
    if (isLost) this.#stops.at(-1)?.focus();
    else if (focused?.matches(':disabled')) {
      const follows = (stop: Node): unknown =>
        focused.compareDocumentPosition(stop) === Node.DOCUMENT_POSITION_FOLLOWING;
      (this.#stops.find(follows) ?? this.#stops.at(-1))?.focus();
    }
    this.#makeTabStop();
    this.#changes.takeRecords();
    this.#resizes.observe([this, ...this.children]);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-toolbar': BwToolbar;
  }
}
