/** A scroll that starts within this many milliseconds of a wheel, a finger or a key is the user's. */
const AFTER_INPUT = 500;
const INPUT_EVENTS = ['wheel', 'touchmove', 'keydown'];
const MOUSE_EVENTS = ['mousedown', 'mouseup', 'mousemove', 'mouseleave'];

/** Tells a scroll that the user steers from one that the browser animates toward a fixed position. */
export class Steering {
  #isSteered = false;
  #lastInput = -Infinity;
  #holdsScrollbar = false;
  #listening = new AbortController();

  /** Whether the user has had a hand in the current scroll. */
  get isSteered(): boolean {
    return this.#isSteered;
  }

  hear(target: EventTarget): void {
    const options = { passive: true, signal: this.#listening.signal };
    for (const type of INPUT_EVENTS) target.addEventListener(type, this.#heardInput, options);
    for (const type of MOUSE_EVENTS) target.addEventListener(type, this.#heardMouse, options);
  }

  scrollStarted(): void {
    this.#isSteered = this.#holdsScrollbar || performance.now() - this.#lastInput < AFTER_INPUT;
  }

  stop(): void {
    this.#listening.abort();
    this.#listening = new AbortController();
  }

  #heardInput = (event: Event): void => {
    const { key } = event as KeyboardEvent;
    // These two keys aim at an end, as a script does.
    if (key === 'Home' || key === 'End') return;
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
}
