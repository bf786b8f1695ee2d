import { html, type TemplateResult } from 'lit';
import type { ElementProperties } from '../../src/base/two-way.js';
import { isObject } from '../../src/store/observer.js';
import { BwSimpleControl, SimpleControl } from './simple-control.js';

/** What a checkbox and a switch share. */
export abstract class BwToggle extends BwSimpleControl {
  /** @internal */
  static override properties: ElementProperties = {
    checked: { type: Boolean, twoWay: 'change' },
    value: { twoWay: [] },
  };

  /** Whether it is on. A checkbox shows null as mixed. The attribute is what a form reset goes back to. */
  declare checked: boolean | null;
  /** What it submits when checked, and what it stands for in the array or Set of a `bw-checked`. */
  declare value: unknown;

  #role: 'checkbox' | 'switch';
  #control = new SimpleControl<boolean | null>(this, {
    formValue: () => (this.checked ? String(this.value ?? 'on') : null),
    formState: () => this.#state,
    identity: () => [isObject(this.value) || String(this.value), this.textContent],
    restoreState: (checked) => {
      if (checked === this.#state) return false;
      this.checked = checked;
      return true;
    },
  });

  constructor(role: 'checkbox' | 'switch') {
    super();
    this.#role = role;
    this.checked = false;
    this.value = 'on';
    this.addEventListener('click', (event) => this.#clicked(event));
    this.addEventListener('keydown', (event) => this.#keyPressed(event));
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    this.checked = this.hasAttribute('checked');
  }

  protected override render(): TemplateResult {
    const isMixed = this.#role === 'checkbox' && this.checked === null;
    this.#control.describe({
      role: this.#role,
      'aria-checked': isMixed ? 'mixed' : !!this.checked,
      'aria-required': this.required || null,
    });
    const plainIcon = this.checked ? 'checked' : 'unchecked';
    const icon = isMixed ? 'mixed' : plainIcon;
    return html`<span part="control ${icon}"><span part="mark"><slot name="${icon}-icon"><i></i></slot></span></span
      ><slot part="label"></slot>`;
  }

  /** `checked`, which a page may have set to any value, as true, false or null. */
  get #state(): boolean | null {
    return this.checked === null ? null : !!this.checked;
  }

  #clicked(event: MouseEvent): void {
    const path = event.composedPath() as Element[];
    // As in a <label>, a link or a button in the text is a thing of its own.
    const isForChild = path.slice(0, path.indexOf(this)).some((node) => node.matches?.('a[href], button'));
    if (this.#control.locked || event.defaultPrevented || isForChild) return;
    // Firefox would otherwise let a <label> around the element click it a second time.
    event.preventDefault();
    this.checked = !this.checked;
    this.#control.emitInput();
  }

  #keyPressed(event: KeyboardEvent): void {
    const toggles = event.key === ' ' || (event.key === 'Enter' && this.role === 'switch');
    if (!toggles || event.target !== this) return;
    event.preventDefault();
    if (!event.repeat) this.click();
  }
}
