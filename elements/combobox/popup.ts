import { showPopup } from '../../src/base/popup.js';
import { observable } from '../../src/store/observable.js';

/** The popover under a combobox. */
export class Popup {
  #anchor: HTMLElement;
  #onPressOutside: () => void;
  #state = observable({ isShown: false });
  #showing: AbortController | undefined;
  /** A listener on the document cannot see into a closed shadow root, so presses inside are noted on their way up. */
  #lastPressInside: Event | undefined;

  constructor(anchor: HTMLElement, onPressOutside: () => void) {
    this.#anchor = anchor;
    this.#onPressOutside = onPressOutside;
    anchor.addEventListener('pointerdown', (event) => {
      this.#lastPressInside = event;
    });
  }

  /** Whether it is on screen, which follows `open` after the next render. Tracked. */
  get isShown(): boolean {
    return this.#state.isShown;
  }

  show(popover: HTMLElement): void {
    const hide = showPopup(popover, this.#anchor);
    this.#showing = new AbortController();
    const { signal } = this.#showing;
    signal.addEventListener('abort', hide);
    // A tap elsewhere does not always take the focus away.
    const onPress = (event: Event): void => {
      if (event !== this.#lastPressInside) this.#onPressOutside();
    };
    this.#anchor.ownerDocument.addEventListener('pointerdown', onPress, { signal });
    this.#state.isShown = true;
  }

  hide(): void {
    this.#showing?.abort();
    this.#state.isShown = false;
  }
}
