import { html, type PropertyDeclarations, type TemplateResult } from 'lit';
import { TWO_WAY } from '../../src/binding/element-controls.js';
import { mark } from '../../src/binding/scope.js';
import type { FormValue } from '../../src/base/form-element.js';
import { isObject } from '../../src/store/observer.js';
import { BwSimpleControl } from './simple-control.js';

/** What a checkbox and a switch share. */
export abstract class BwToggle extends BwSimpleControl {
  /** @internal */
  static override properties: PropertyDeclarations = {
    checked: { type: Boolean },
    value: {},
  };

  /** Whether it is on. Two-way. A checkbox shows null as mixed. The attribute is what a form reset goes back to. */
  declare checked: boolean | null;
  /** What it submits when checked, and what it stands for in the array or Set of a `bw-checked`. */
  declare value: unknown;

  constructor() {
    super();
    this.checked = false;
    this.value = 'on';
    mark(this, TWO_WAY, { checked: 'change', value: [] });
    this.addEventListener('click', (event) => {
      const path = event.composedPath() as Element[];
      // As in a <label>, a link or a button in the text is a thing of its own.
      const isForChild = path.slice(0, path.indexOf(this)).some((node) => node.matches?.('a[href], button'));
      if (this.locked || event.defaultPrevented || isForChild) return;
      // Or Firefox lets a <label> around it click it again.
      event.preventDefault();
      this.checked = !this.checked;
      this.emitInput();
    });
    this.addEventListener('keydown', (event) => {
      const toggles = event.key === ' ' || (event.key === 'Enter' && this.role === 'switch');
      if (!toggles || event.target !== this) return;
      event.preventDefault();
      if (!event.repeat) this.click();
    });
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    this.checked = this.hasAttribute('checked');
  }

  protected override get identity(): unknown[] {
    return [...super.identity, isObject(this.value) || String(this.value), this.textContent];
  }

  protected get formState(): boolean | null {
    return this.checked === null ? null : !!this.checked;
  }

  protected restoreState(checked: boolean | null): boolean {
    if (checked === this.formState) return false;
    this.checked = checked;
    return true;
  }

  protected get formValue(): FormValue {
    return this.checked ? String(this.value ?? 'on') : null;
  }

  protected renderAs(role: string, state: boolean | 'mixed'): TemplateResult {
    this.describe({ role, 'aria-checked': state, 'aria-required': this.required || null });
    const icon = state === 'mixed' ? state : state ? 'checked' : 'unchecked';
    return html`<span part="control ${icon}"><span part="mark"><slot name="${icon}-icon"><i></i></slot></span></span
      ><slot part="label"></slot>`;
  }
}
