import { createElement } from './attributes.js';

/** Has screen readers say things. Its owner renders `element`, and hides the class `unseen` from the eye. */
export class Announcer {
  readonly element = createElement('div', { class: 'unseen', 'aria-live': 'polite' });

  /** Stays silent if this is what it said last. An empty text clears that. */
  say(text: string): void {
    if (this.element.textContent !== text) this.element.textContent = text;
  }

  /** Speaks even if this is what it said last. A live region is silent unless its text changes, so a space is added. */
  sayAgain(text: string): void {
    this.say(this.element.textContent === text ? `${text}\u00a0` : text);
  }
}
