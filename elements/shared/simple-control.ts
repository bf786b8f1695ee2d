import { setAttributes } from '../../src/base/attributes.js';
import { FormControl, formControlOf, type FormHooks, type FormHost } from '../../src/base/form-control.js';
import { BwFormElement } from '../../src/base/form-element.js';
import { idOf } from '../../src/base/label.js';
import { COMMAND_EVENT } from '../../src/binding/command.js';

/** The inner part of a `BwSimpleControl`. */
export class SimpleControl<State = unknown> extends FormControl<State> {
  /** A restored value fires `change`, which would run the command. */
  hasCommand = false;
  /** The `aria-labelledby` that came from its labels, and not from the page. */
  #labelIds: string | null = null;

  constructor(element: FormHost, hooks: FormHooks<State>) {
    super(element, { ...hooks, isSafeToRestore: () => !this.hasCommand });
  }

  /** Disabled, or waiting for its command. */
  get locked(): boolean {
    return this.inactive || this.element.ariaDisabled === 'true';
  }

  /** Puts the role and states on the host, with its labels, which testing tools do not find by themselves. */
  describe(attributes: Record<string, unknown>): void {
    const { element } = this;
    if (this.inactive) attributes['aria-disabled'] = true;
    if (!element.hasAttribute('tabindex')) attributes.tabindex = 0;
    const labelledBy = element.getAttribute('aria-labelledby');
    if (labelledBy === null || labelledBy === this.#labelIds) {
      const labels = element.ariaLabel ? [] : (this.internals.labels as NodeListOf<Element>);
      this.#labelIds = Array.from(labels, idOf).join(' ') || null;
      attributes['aria-labelledby'] = this.#labelIds;
    }
    setAttributes(element, attributes);
  }
}

/**
 * A form control that carries its role and takes the focus itself, so that a page's `aria-*` need no forwarding.
 * A subclass makes its `SimpleControl`, in a field.
 */
export abstract class BwSimpleControl extends BwFormElement {
  /**
   * Only a `bw-command` asks for this, and in a template it leaves no attribute to tell by.
   * @internal
   */
  get [COMMAND_EVENT](): string {
    (formControlOf(this) as SimpleControl).hasCommand = true;
    return 'change';
  }

  /** @internal */
  override formDisabledCallback(disabled: boolean): void {
    super.formDisabledCallback(disabled);
    // The attribute is removed here and not in each render, since a running command sets it too.
    if (!disabled) this.ariaDisabled = null;
  }
}
