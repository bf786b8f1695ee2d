import { html, type TemplateResult } from 'lit';
import { setAttributes } from '../../src/base/attributes.js';
import { BwElement } from '../../src/base/element.js';
import { runKeyMap, type KeyMap } from '../../src/base/key-map.js';
import { adoptStyles } from '../../src/base/page-styles.js';
import { ResizeUpdates } from '../../src/base/resize-updates.js';
import { baseStyles } from '../../src/base/styles.js';
import { settlingObserver } from '../../src/binding/mutations.js';
import { translate } from '../../src/store/settings.js';
import { focusKeys, ringAround, type FocusRing } from './focus-keys.js';
import { OverflowMenu } from './menu.js';
import { buttonsOf, fit, isOverflowed, OVERFLOW } from './overflow.js';
import { toolbarStyles } from './toolbar.styles.js';

const canFocus = (button: Element): boolean => button.checkVisibility() && !button.matches(':disabled');

/** A toolbar writes these attributes itself. If it heard them, one inside another would wake it for ever. */
const isOwnWrite = ({ attributeName }: MutationRecord): boolean =>
  attributeName === 'tabindex' || attributeName === OVERFLOW;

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
    if (!records.every(isOwnWrite)) this.requestUpdate();
  }, this);
  #resizes = new ResizeUpdates(this);
  #menu = new OverflowMenu({ toolbar: this, popup: () => this.#part('menu'), opener: () => this.#part('more') });
  /** The buttons that the arrow keys reach. */
  #stops: HTMLElement[] = [];
  /** The one that had the focus last, which Tab comes back to. */
  #lastFocused: HTMLElement | undefined;
  #barKeys: KeyMap<FocusRing> = [
    { key: 'Shift?-ArrowDown', when: (ring) => this.#isAtMore(ring), run: () => this.#menu.open('first') },
    { key: 'Shift?-ArrowUp', when: (ring) => this.#isAtMore(ring), run: () => this.#menu.open('last') },
    ...focusKeys('ArrowBack', 'ArrowForward'),
  ];

  constructor() {
    super();
    this.#changes.observe(this, { subtree: true, childList: true, attributes: true, characterData: true });
    this.addEventListener('keydown', (event) => this.#handleKey(event));
    this.addEventListener('focusin', (event) => {
      const ring = ringAround(event, this.#stops);
      if (ring) this.#lastFocused = ring.elements[ring.index];
      this.#placeTabStop();
    });
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this, []);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#menu.close();
  }

  protected override render(): TemplateResult {
    this.role ??= 'toolbar';
    const onMoreClick = (event: Event): void => {
      // `popovertarget` is there only so that a press on the button does not count as one outside the menu.
      event.preventDefault();
      this.#menu.toggle();
    };
    const onMenuToggle = (event: ToggleEvent): void => {
      if (event.newState === 'closed') this.#menu.close();
    };
    return html`<div part="bar">
        <slot></slot>
        <button part="more" id="more" popovertarget="menu" aria-haspopup="menu" aria-expanded="false"
          aria-label=${translate('more', 'More')} @click=${onMoreClick}><slot name="more-icon">•••</slot></button>
      </div>
      <div part="menu" id="menu" role="menu" aria-labelledby="more" popover @toggle=${onMenuToggle}></div>`;
  }

  protected override updated(): void {
    // Outside the page there is nothing to measure, and coming back brings another update.
    if (!this.isConnected) return;
    const focused = this.#focused;
    const inMenu = fit(this, this.#part('bar'));
    this.#menu.fill(inMenu);
    this.#stops = this.#buttons.filter(canFocus);
    if (!inMenu.length) this.#menu.close();
    if (focused) this.#keepFocus(focused, inMenu.length > 0);
    this.#placeTabStop();
    this.#changes.takeRecords();
    this.#resizes.observe([this, ...this.children]);
  }

  #part(name: string): HTMLElement {
    return this.renderRoot.querySelector(`[part=${name}]`)!;
  }

  get #buttons(): HTMLElement[] {
    return [...buttonsOf(this), this.#part('more')];
  }

  /** It does not go by `:focus`, which a button loses the moment that it is disabled. */
  get #focused(): Element | null {
    const active = (this.getRootNode() as Document).activeElement;
    return this.shadowRoot!.activeElement ?? (this.contains(active) ? active : null);
  }

  #isAtMore({ elements, index }: FocusRing): boolean {
    return elements[index] === this.#part('more');
  }

  #handleKey(event: KeyboardEvent): void {
    if (event.defaultPrevented) return;
    const inMenu = ringAround(event, this.#menu.items);
    const inBar = ringAround(event, this.#stops);
    if (inMenu) runKeyMap(this.#menu.keys, event, inMenu);
    else if (inBar) runKeyMap(this.#barKeys, event, inBar);
  }

  #placeTabStop(): void {
    const tabStop = this.#stops.find((stop) => stop === this.#lastFocused) ?? this.#stops[0];
    for (const button of this.#buttons) setAttributes(button, { tabindex: button === tabStop ? 0 : -1 });
  }

  /** Moves the focus on, if its button has gone out of sight or been disabled. */
  #keepFocus(focused: Element, hasMenu: boolean): void {
    const last = this.#stops.at(-1);
    const isOutOfSight = this.contains(focused) ? isOverflowed(focused) : !hasMenu;
    if (isOutOfSight) last?.focus();
    else if (focused.matches(':disabled')) {
      const follows = (stop: Node): boolean =>
        focused.compareDocumentPosition(stop) === Node.DOCUMENT_POSITION_FOLLOWING;
      (this.#stops.find(follows) ?? last)?.focus();
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-toolbar': BwToolbar;
  }
}
