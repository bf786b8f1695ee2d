import { html, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { ResizeUpdates } from '../../src/base/resize-updates.js';
import { TWO_WAY } from '../../src/binding/element-controls.js';
import { parseJsonAttribute } from '../../src/binding/json-attribute.js';
import { mark } from '../../src/binding/scope.js';
import { translate } from '../../src/store/settings.js';
import { clamp, isRightToLeft } from '../../src/base/attributes.js';
import type { FormValue } from '../../src/base/form-control.js';
import { baseStyles } from '../../src/base/styles.js';
import { typedLike } from '../../src/values/same-type.js';
import { toReader } from '../../src/items/model/accessor.js';
import { logicalKey } from '../../src/items/input/keyboard.js';
import { report } from '../../src/store/diagnostics.js';
import { isObject } from '../../src/store/observer.js';
import { BwSimpleControl, SimpleControl } from '../shared/simple-control.js';
import { thinLabels } from './labels.js';
import { listScale, rangeScale, type Scale } from './scale.js';
import { sliderStyles } from './slider.styles.js';

/** Told apart from null and undefined, which stand for a list that has not arrived. */
const NO_LIST: readonly unknown[] = [];
/** More labels than fit any screen. */
const MAX_LABELS = 100;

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
  static override properties: PropertyDeclarations = {
    values: {},
    value: { converter: readValue },
    itemLabel: { attribute: 'item-label' },
    min: { type: Number },
    max: { type: Number },
    step: { type: Number },
  };

  /** The steps, of any type: an array, Set or view, or JSON in the attribute. Once set, it wins over the range. */
  declare values: Iterable<unknown> | null | undefined;
  /** The chosen value. Two-way. The attribute is what a form reset goes back to. */
  declare value: unknown;
  /** Gives a value's label: a path or, as a property, a function. Without it, a value is its own label. */
  declare itemLabel: string | ((value: never) => unknown) | undefined;
  /** The start of the range. */
  declare min: number;
  /** The end of the range. */
  declare max: number;
  /** The size of a step in the range. */
  declare step: number;

  #control: SimpleControl<[step: number, text: FormValue]> = new SimpleControl(this, {
    formValue: () => this.#textOf(this.value),
    formState: () => [this.#scale.find(this.value), this.#textOf(this.value)],
    canRestore: () => this.values != null,
    restoreState: (state) => this.#restore(state),
  });
  #resizes = new ResizeUpdates(this);
  #lastChosen = 0;
  #drag: { x: number; step: number; before: unknown } | undefined;

  constructor() {
    super();
    this.values = NO_LIST;
    this.value = null;
    this.min = 0;
    this.max = 100;
    this.step = 1;
    mark(this, TWO_WAY, { value: ['input', 'change'] });
    this.addEventListener('keydown', (event) => this.#press(event));
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
      this.addEventListener(type, (event) => this.#point(event));
    }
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

  #restore([step, text]: [number, FormValue]): boolean {
    const { last, at, find } = this.#scale;
    // The steps may be others by now.
    const isThere = Number.isInteger(step) && step >= 0 && step <= last && this.#textOf(at(step)) === text;
    if (!isThere || step === find(this.value)) return false;
    this.value = at((this.#lastChosen = step));
    return true;
  }

  #textOf(value: unknown): FormValue {
    return value == null || value === '' ? null : isObject(value) ? this.#labelOf(value) : String(value);
  }

  get #scale(): Scale {
    const { values, min, max, step } = this;
    if (values === NO_LIST) return rangeScale(+min || 0, max ?? 100, step > 0 ? step : 1);
    return listScale(isObject(values) ? Array.from(values) : [], this.#lastChosen);
  }

  #labelOf(value: unknown): string {
    const { itemLabel } = this;
    if (typeof itemLabel === 'function') return String(itemLabel(value as never));
    return String(toReader(itemLabel)(value) ?? value);
  }

  #choose(step: number, commits: boolean): void {
    const { last, at, find } = this.#scale;
    step = clamp(Math.round(step), 0, last);
    if (this.#control.locked || !(last >= 0) || step === find(this.value)) return;
    this.value = at((this.#lastChosen = step));
    this.#control.emitInput(commits);
  }

  #press(event: KeyboardEvent): void {
    const { last, find } = this.#scale;
    const page = Math.max(2, Math.round(last / 10));
    const moves = { ArrowRight: 1, ArrowLeft: -1, ArrowUp: 1, ArrowDown: -1, PageUp: page, PageDown: -page };
    const by = { ...moves, Home: -Infinity, End: Infinity }[logicalKey(event, this)];
    if (!by || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    // From between two steps, the first move goes to one of them.
    this.#choose((by > 0 ? Math.floor : Math.ceil)(clamp(find(this.value), -1, last + 1)) + by, true);
  }

  #point(event: PointerEvent): void {
    const { type, clientX } = event;
    const isDown = type === 'pointerdown';
    if (!event.isPrimary || (isDown ? event.button : !this.#drag)) return;
    const { left, right, width } = this.renderRoot.querySelector('[part=track]')!.getBoundingClientRect();
    const isReversed = isRightToLeft(this);
    const stepsPerPixel = (isReversed ? -this.#scale.last : this.#scale.last) / width;
    if (isDown) {
      // A label or the thumb stands for its own step, wherever it is held.
      const held = (event.composedPath()[0] as HTMLElement).dataset.step;
      const step = held ? +held : (clientX - (isReversed ? right : left)) * stepsPerPixel;
      this.#drag = { x: clientX, step, before: this.value };
      this.setPointerCapture(event.pointerId);
      // A finger may only be starting to scroll the page.
      if (event.pointerType === 'touch') return;
    }
    const { x, step, before } = this.#drag!;
    if (type !== 'pointercancel') this.#choose(step + (clientX - x) * stepsPerPixel, false);
    else if (this.value !== before) {
      this.value = before;
      this.#control.emitInput(false);
    }
    if (isDown || type === 'pointermove') return;
    this.#drag = undefined;
    if (this.value !== before) this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  protected override render(): TemplateResult {
    const { last, at, find } = this.#scale;
    const isRange = this.values === NO_LIST;
    const found = find(this.value);
    const step = clamp(found, 0, last);
    const isListed = last >= 0 && found === Math.round(step);
    const hasValue = isListed || this.value != null;
    const text = hasValue ? this.#labelOf(isListed ? at(step) : this.value) : translate('noValue', 'No value');
    const announced = (step: number): unknown => (isRange ? at(step) : step);
    this.#control.describe({
      role: 'slider',
      'aria-valuemin': announced(0),
      'aria-valuemax': announced(Math.max(last, 0)),
      'aria-valuenow': announced(step),
      'aria-valuetext': text,
    });

    const place = (step: number): string => `--_at:${last > 0 ? (100 * step) / last : 50}%`;
    const labels = [];
    for (let index = 0; index <= last; index += (isRange ? last : Math.ceil(last / MAX_LABELS)) || 1) {
      const label = this.#labelOf(at(index));
      labels.push(html`<span part="label" data-step=${index} .style=${place(index)}>${label}</span>`);
    }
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
    if (changed.has('values') && this.values != null && !(isObject(this.values) && Symbol.iterator in this.values)) {
      report({ code: 'not-iterable', message: 'values needs an array, a Set or a view.', element: this });
    }
    const [current, ...labels] = this.renderRoot.querySelectorAll('span');
    // The labels at the ends are centred too, and need room beyond the track: half their width in bold.
    const ends = [labels[0], labels.at(-1)].map((label) => label?.offsetWidth ?? 0);
    current.parentElement!.style.marginInline = ends.map((width) => `max(0.75em, ${width * 0.6}px)`).join(' ');
    thinLabels(labels, current);
    this.#resizes.observe([this, ...labels]);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-slider': BwSlider;
  }
}
