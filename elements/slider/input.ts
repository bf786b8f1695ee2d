import { clamp, isRightToLeft } from '../../src/base/attributes.js';
import { followDrag } from '../../src/base/drag-session.js';
import type { KeyMap } from '../../src/base/key-map.js';
import type { Scale } from './scale.js';

/** What keys and pointers need of a slider. */
export interface Thumb {
  scale(): Scale;
  value(): unknown;
  /** Goes to the step that is nearest to this place, and fires `input`. To commit is to fire `change` too. */
  choose(place: number, options: { commits: boolean }): void;
  /** Goes back to a value, which need not be one of the steps, and fires `input`. */
  revert(value: unknown): void;
  commit(): void;
}

function stepBy(thumb: Thumb, steps: number): void {
  const { last, find } = thumb.scale();
  const place = clamp(find(thumb.value()), -1, last + 1);
  // From between two steps, the first move goes to one of them.
  const from = steps > 0 ? Math.floor(place) : Math.ceil(place);
  thumb.choose(from + steps, { commits: true });
}

const stepsInPage = (thumb: Thumb): number => Math.max(2, Math.round(thumb.scale().last / 10));

export const sliderKeys: KeyMap<Thumb> = [
  { key: ['Shift?-ArrowForward', 'Shift?-ArrowUp'], run: (thumb) => stepBy(thumb, 1) },
  { key: ['Shift?-ArrowBack', 'Shift?-ArrowDown'], run: (thumb) => stepBy(thumb, -1) },
  { key: 'Shift?-PageUp', run: (thumb) => stepBy(thumb, stepsInPage(thumb)) },
  { key: 'Shift?-PageDown', run: (thumb) => stepBy(thumb, -stepsInPage(thumb)) },
  { key: 'Shift?-Home', run: (thumb) => stepBy(thumb, -Infinity) },
  { key: 'Shift?-End', run: (thumb) => stepBy(thumb, Infinity) },
];

/** Lets a pointer move the thumb. Call it from the slider's own listener for `pointerdown`. */
export function dragThumb(press: PointerEvent, track: Element, thumb: Thumb): void {
  if (!press.isPrimary || press.button !== 0) return;
  const slider = press.currentTarget as Element;
  const isReversed = isRightToLeft(slider);
  const stepsBetween = (from: number, to: number): number =>
    ((isReversed ? from - to : to - from) * thumb.scale().last) / track.getBoundingClientRect().width;
  const { left, right } = track.getBoundingClientRect();
  // A label or the thumb stands for its own step, wherever it is held.
  const heldStep = (press.composedPath()[0] as HTMLElement).dataset.step;
  const start = heldStep ? Number(heldStep) : stepsBetween(isReversed ? right : left, press.x);
  const before = thumb.value();

  function move(pointer: PointerEvent): void {
    if (slider.isConnected) thumb.choose(start + stepsBetween(press.x, pointer.x), { commits: false });
  }

  function end(isCancelled: boolean): void {
    if (isCancelled && thumb.value() !== before) thumb.revert(before);
    if (thumb.value() !== before) thumb.commit();
  }

  followDrag(press, slider.ownerDocument, { capture: slider, keepsClick: true, start: () => ({ move, end }) });
  // A finger may only be starting to scroll the page.
  if (press.pointerType !== 'touch') move(press);
}
