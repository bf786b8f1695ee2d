import { COMMAND_EVENT } from '../../src/binding/command.js';
import { setAttributes } from '../../src/base/attributes.js';
import { BwFormElement } from '../../src/base/form-element.js';
import { idOf } from '../../src/base/label.js';

/** A form control that carries its role and takes the focus itself, so that a page's `aria-*` need no forwarding. */
export abstract class BwSimpleControl extends BwFormElement {
  /** The `aria-labelledby` that came from its labels, and not from the page. */
  #labelIds: string | null = null;
  #hasCommand = false;

  /**
   * Only a `bw-command` asks for this, and in a template it leaves no attribute to tell by.
   * @internal
   */
  get [COMMAND_EVENT](): string {
    this.#hasCommand = true;
    return 'change';
  }

  /** @internal */
  override formDisabledCallback(disabled: boolean): void {
    super.formDisabledCallback(disabled);
    // Only now, since a running command sets the attribute too.
    if (!disabled) this.ariaDisabled = null;
  }

  protected get focusTarget(): undefined {
    return undefined;
  }

  protected override get isSafeToRestore(): boolean {
    return !this.#hasCommand;
  }

  /** Disabled, or waiting for its command. */
  protected get locked(): boolean {
    return this.inactive || this.ariaDisabled === 'true';
  }

  /** Puts the role and states on the host, with its labels, which testing tools do not find by themselves. */
  protected describe(attributes: Record<string, unknown>): void {
    if (this.inactive) attributes['aria-disabled'] = true;
    if (!this.hasAttribute('tabindex')) attributes.tabindex = 0;
    if ((this.getAttribute('aria-labelledby') ?? this.#labelIds) === this.#labelIds) {
      const labels = this.ariaLabel ? [] : (this.labels as NodeListOf<Element>);
      attributes['aria-labelledby'] = this.#labelIds = Array.from(labels, idOf).join(' ') || null;
    }
    setAttributes(this, attributes);
  }
}
