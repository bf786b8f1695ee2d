import type { Axis } from './axis.js';

/** A scroll has ended after this many frames with no move. */
const STILL_FRAMES = 3;
/** A scroll that starts within this many milliseconds of a wheel, a finger or a key is the user's. */
const AFTER_INPUT = 500;
const INPUT_EVENTS = ['wheel', 'touchmove', 'keydown'];
const MOUSE_EVENTS = ['mousedown', 'mouseup', 'mousemove', 'mouseleave'];

/**
 * Recognizes a scroll that the browser animates toward a fixed position, such as a smooth `scrollTo`. Any correction of
 * the scroll position would end it, and the end that it aims at is only an estimate.
 */
export class Glide {
  #stoppedShort: () => void;
  #moves = 0;
  #stillFrames = 0;
  #frame = 0;
  #lastInput = -Infinity;
  #isSteered = false;
  #holdsScrollbar = false;
  /** Outlasts a pause, since a glide's last and smallest steps may come singly. */
  #hasGlided = false;
  #axis: Axis | undefined;
  #startedAt = 0;
  #previousPosition = 0;
  #wasAdvancing = false;
  /** Safari may step back from the end as the last rows come in, so a glide's last position does not show its aim. */
  #hasTouchedEnd = false;
  /** The least that the greatest scroll position has been. A scroll that gets this far was meant to reach the end. */
  #nearestEnd = Infinity;

  /** `stoppedShort` hears of a glide that has come to rest where the end used to be. */
  constructor(stoppedShort: () => void) {
    this.#stoppedShort = stoppedShort;
  }

  get isUnderWay(): boolean {
    return this.#moves > 1 && !this.#isSteered;
  }

  hearInput(target: EventTarget, signal: AbortSignal): void {
    for (const type of INPUT_EVENTS) target.addEventListener(type, this.#heardInput, { passive: true, signal });
    for (const type of MOUSE_EVENTS) target.addEventListener(type, this.#heardMouse, { passive: true, signal });
  }

  /** Call it for each scroll event, before anything changes the length. */
  moved(axis: Axis): void {
    this.#axis = axis;
    if (!this.#moves++) {
      this.#isSteered = this.#holdsScrollbar || performance.now() - this.#lastInput < AFTER_INPUT;
      this.#startedAt = axis.position;
      this.#wasAdvancing = false;
      this.#previousPosition = Math.min(this.#previousPosition, axis.position);
      this.#frame = requestAnimationFrame(this.#countFrame);
    }
    this.#stillFrames = 0;
    this.#hasGlided = !this.#isSteered && (this.#hasGlided || this.isUnderWay);
    this.noteEnd(axis);
    const { position } = axis;
    // A glide turns back only where the browser has cut it off at an end that came nearer for a moment.
    const hasBounced = position < this.#previousPosition && this.#wasAdvancing;
    const isAtEnd = position >= this.#startedAt && position >= this.#nearestEnd - 2;
    this.#hasTouchedEnd ||= this.#hasGlided && (isAtEnd || hasBounced);
    this.#wasAdvancing = position > this.#previousPosition;
    this.#previousPosition = position;
  }

  noteEnd(axis: Axis): void {
    this.#nearestEnd = Math.min(this.#nearestEnd, axis.lastPosition);
  }

  /** With more or fewer items, what was the end is no longer. */
  forgetEnd(): void {
    this.#nearestEnd = Infinity;
    this.#hasGlided = this.#hasTouchedEnd = false;
  }

  stop(): void {
    cancelAnimationFrame(this.#frame);
    this.#moves = 0;
    this.forgetEnd();
  }

  #heardInput = (event: Event): void => {
    // These two keys aim at an end, as a script does.
    if (/^(Home|End)$/.test((event as KeyboardEvent).key)) return;
    this.#lastInput = performance.now();
    this.#isSteered = true;
  };

  /** A drag of the scrollbar gives no events on its way, and its release may give none either. */
  #heardMouse = (event: Event): void => {
    if (event.type !== 'mousedown') {
      this.#holdsScrollbar &&= (event as MouseEvent).buttons > 0;
      return;
    }
    this.#holdsScrollbar = event.target === event.currentTarget;
    this.#isSteered ||= this.#holdsScrollbar;
  };

  #countFrame = (): void => {
    if (++this.#stillFrames < STILL_FRAMES) {
      this.#frame = requestAnimationFrame(this.#countFrame);
      return;
    }
    const { position, lastPosition, view } = this.#axis!;
    // Further back than a screen, it was another scroll that took it there.
    const isNearEnd = position >= this.#nearestEnd - (view.end - view.start);
    const hasAimedAtEnd = this.#hasTouchedEnd && this.#hasGlided && isNearEnd;
    this.#moves = 0;
    this.#hasTouchedEnd = false;
    if (hasAimedAtEnd && lastPosition - position >= 1) this.#stoppedShort();
  };
}
