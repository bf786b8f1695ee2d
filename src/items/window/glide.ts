import type { Axis } from './axis.js';
import { EndAim } from './end-aim.js';
import type { Steering } from './steering.js';

/** A scroll has ended after this many frames with no move. */
const STILL_FRAMES = 3;

/**
 * Recognizes a glide: a scroll that the browser animates toward a fixed position, such as a smooth `scrollTo`. It takes
 * several steps, and the user does not steer it. Any correction of the scroll position would end it.
 */
export class Glide {
  #steering: Steering;
  #stoppedShort: () => void;
  #aim = new EndAim();
  /** The scroll that is going on, of whatever kind. */
  #scroll: { axis: Axis; steps: number; stillFrames: number } | undefined;
  #frame = 0;
  /** Outlasts a pause, since a glide's last and smallest steps may come singly. */
  #hasGlided = false;

  /** `stoppedShort` hears of a glide that has come to rest where the end used to be. */
  constructor(steering: Steering, stoppedShort: () => void) {
    this.#steering = steering;
    this.#stoppedShort = stoppedShort;
  }

  get isUnderWay(): boolean {
    return !!this.#scroll && this.#scroll.steps > 1 && !this.#steering.isSteered;
  }

  /** Call it for each scroll event, before anything changes the length. */
  moved(axis: Axis): void {
    if (!this.#scroll) {
      this.#scroll = { axis, steps: 0, stillFrames: 0 };
      this.#steering.scrollStarted();
      this.#aim.startPath(axis.position);
      this.#frame = requestAnimationFrame(this.#countFrame);
    }
    this.#scroll.axis = axis;
    this.#scroll.steps++;
    this.#scroll.stillFrames = 0;
    this.#hasGlided = !this.#steering.isSteered && (this.#hasGlided || this.isUnderWay);
    this.#aim.step(axis, this.#hasGlided);
  }

  noteEnd(axis: Axis): void {
    this.#aim.noteEnd(axis);
  }

  /** With more or fewer items, what was the end is no longer. */
  forgetEnd(): void {
    this.#aim.forget();
    this.#hasGlided = false;
  }

  stop(): void {
    cancelAnimationFrame(this.#frame);
    this.#scroll = undefined;
    this.forgetEnd();
  }

  #countFrame = (): void => {
    const scroll = this.#scroll!;
    scroll.stillFrames++;
    if (scroll.stillFrames < STILL_FRAMES) {
      this.#frame = requestAnimationFrame(this.#countFrame);
      return;
    }
    this.#scroll = undefined;
    const isShortOfEnd = this.#aim.endPath(scroll.axis);
    if (isShortOfEnd && this.#hasGlided) this.#stoppedShort();
  };
}
