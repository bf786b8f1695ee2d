import { html, type PropertyValues, type TemplateResult } from 'lit';
import { clamp } from '../../src/base/attributes.js';
import type { FormValue } from '../../src/base/form-control.js';
import { runKeyMap } from '../../src/base/key-map.js';
import { ResizeUpdates } from '../../src/base/resize-updates.js';
import { baseStyles } from '../../src/base/styles.js';
import type { ElementProperties } from '../../src/base/two-way.js';
import { parseJsonAttribute } from '../../src/binding/json-attribute.js';
import { toReader } from '../../src/items/model/accessor.js';
import { report } from '../../src/store/diagnostics.js';
import { isObject } from '../../src/store/observer.js';
import { translate } from '../../src/store/settings.js';
import { typedLike } from '../../src/values/same-type.js';
import { BwSimpleControl, SimpleControl } from '../shared/simple-control.js';
import { dragThumb, sliderKeys, type Thumb } from './input.js';
import { labelledSteps, layOutLabels } from './labels.js';
import { listScale, rangeScale, type Scale } from './scale.js';
import { sliderStyles } from './slider.styles.js';

/** Told apart from null and undefined, which stand for a list that has not arrived. */
const NO_LIST: readonly unknown[] = [];

/** What the browser keeps of a slider, to restore it when the user comes back to the page. */
type SavedState = [step: number, text: FormValue];

const readValue = (text: string | null): unknown => text && typedLike(0, text);

/**
 * Steps through a list of values, or through a range of numbers.
 *
 * @tag bw-slider
 * @fires {Event} input - The user has moved it to another step.
 * @fires {Event} change - The user has pressed a key, or let go at another step. Runs `bw-command`.
 * @csspart track - The line that the thumb moves along.
 * @csspart fill - The track up to the thumb.
 * @csspart thumb - The thumb. It is also the part `unlisted` while the value is none of the steps.
 * @csspart label - Each label. The one under the thumb is also the part `current`.
 * @cssprop --bw-accent - The thumb and the fill.
 * @cssprop --bw-control-border - The track.
 */
export class BwSlider extends BwSimpleControl {
  /** @internal */
  static override styles = [baseStyles, sliderStyles];

  /** @internal */
  static override properties: ElementProperties = {
    values: {},
    value: { converter: readValue, twoWay: ['input', 'change'] },
    itemLabel: { attribute: 'item-label' },
    min: { type: Number },
    max: { type: Number },
    step: { type: Number },
  };

  /** The steps, of any type: an array, Set or view, or JSON in the attribute. Once set, it wins over the range. */
  declare values: Iterable<unknown> | null | undefined;
  /** The chosen value. The attribute is what a form reset goes back to. */
  declare value: unknown;
  /** Gives a value's label: a path or, as a property, a function. Without it, a value is its own label. */
  declare itemLabel: string | ((value: never) => unknown) | undefined;
  /** The start of the range. */
  declare min: number;
  /** The end of the range. */
  declare max: number;
  /** The size of a step in the range. */
  declare step: number;

  #control: SimpleControl<SavedState> = new SimpleControl(this, {
    formValue: () => this.#formValueOf(this.value),
    formState: () => [this.#scale.find(this.value), this.#formValueOf(this.value)],
    canRestore: () => this.values != null,
    restoreState: (state) => this.#restore(state),
  });
  #resizes = new ResizeUpdates(this);
  /** Tells which step is meant where a value is listed more than once. */
  #lastChosen = 0;
  #thumb: Thumb = {
    scale: () => this.#scale,
    value: () => this.value,
    choose: (step, { commits }) => this.#choose(step, commits),
    revert: (value) => {
      this.value = value;
      this.#control.emitInput(false);
    },
    commit: () => this.dispatchEvent(new Event('change', { bubbles: true })),
  };

  constructor() {
    super();
    this.values = NO_LIST;
    this.value = null;
    this.min = 0;
    this.max = 100;
    this.step = 1;
    this.addEventListener('keydown', (event) => runKeyMap(sliderKeys, event, this.#thumb));
    this.addEventListener('pointerdown', (event) => {
      dragThumb(event, this.renderRoot.querySelector('[part=track]')!, this.#thumb);
    });
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, text: string | null): void {
    if (name !== 'values') super.attributeChangedCallback(name, before, text);
    else this.values = text === null ? NO_LIST : (parseJsonAttribute(this, name, text) as unknown[]);
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    this.value = readValue(this.getAttribute('value'));
  }

  protected override render(): TemplateResult {
    const { last, at, find } = this.#scale;
    const isRange = this.values === NO_LIST;
    const found = find(this.value);
    const step = clamp(found, 0, last);
    const isListed = last >= 0 && found === Math.round(step);
    const hasValue = isListed || this.value != null;
    const shownValue = isListed ? at(step) : this.value;
    const text = hasValue ? this.#labelOf(shownValue) : translate('noValue', 'No value');
    // ARIA wants numbers, so a list gives the numbers of its steps.
    const numberAt = (index: number): unknown => (isRange ? at(index) : index);
    this.#control.describe({
      role: 'slider',
      'aria-valuemin': numberAt(0),
      'aria-valuemax': numberAt(Math.max(last, 0)),
      'aria-valuenow': numberAt(step),
      'aria-valuetext': text,
    });

    const place = (index: number): string => `--_at:${last > 0 ? (100 * index) / last : 50}%`;
    const labels = labelledSteps(last, isRange).map(
      (index) => html`<span part="label" data-step=${index} .style=${place(index)}>${this.#labelOf(at(index))}</span>`,
    );
    return html`<div aria-hidden="true" .style=${place(step)}>
      <div part="track">
        <div part="fill" ?hidden=${!isListed}></div>
        <div part="thumb ${isListed ? '' : 'unlisted'}" data-step=${step} ?hidden=${last < 0}></div>
      </div>
      <span part="label current" data-step=${step} ?hidden=${!hasValue}>${text}</span>${labels}
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { values } = this;
    const isIterable = isObject(values) && Symbol.iterator in values;
    if (changed.has('values') && values != null && !isIterable) {
      report({ code: 'not-iterable', message: 'values needs an array, a Set or a view.', element: this });
    }
    const [current, ...labels] = this.renderRoot.querySelectorAll('span');
    layOutLabels(labels, current);
    this.#resizes.observe([this, ...labels]);
  }

  get #scale(): Scale {
    const { values, min, max, step } = this;
    if (values === NO_LIST) return rangeScale(Number(min) || 0, max ?? 100, step > 0 ? step : 1);
    return listScale(isObject(values) ? Array.from(values) : [], this.#lastChosen);
  }

  #labelOf(value: unknown): string {
    const { itemLabel } = this;
    if (typeof itemLabel === 'function') return String(itemLabel(value as never));
    return String(toReader(itemLabel)(value) ?? value);
  }

  #formValueOf(value: unknown): FormValue {
    if (value == null || value === '') return null;
    return isObject(value) ? this.#labelOf(value) : String(value);
  }

  /** Goes to the step that is nearest to this place, as the user's act. */
  #choose(place: number, commits: boolean): void {
    const { last, at, find } = this.#scale;
    const step = clamp(Math.round(place), 0, last);
    const hasSteps = last >= 0;
    if (this.#control.locked || !hasSteps || step === find(this.value)) return;
    this.#lastChosen = step;
    this.value = at(step);
    this.#control.emitInput(commits);
  }

  /** Says whether that changed the value. */
  #restore([step, text]: SavedState): boolean {
    const { last, at, find } = this.#scale;
    // The steps may be others by now.
    const isThere = Number.isInteger(step) && step >= 0 && step <= last && this.#formValueOf(at(step)) === text;
    if (!isThere || step === find(this.value)) return false;
    this.#lastChosen = step;
    this.value = at(step);
    return true;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-slider': BwSlider;
  }
}
