import { render } from 'lit';
import { createElement } from '../../base/attributes.js';

/** The parts of an item element's shadow tree that never change. Plain nodes cost a first paint less than a template. */
export class Shell {
  readonly header = createElement('slot', { name: 'header' });
  readonly footer = createElement('slot', { name: 'footer' });
  #viewport = createElement('div', { part: 'viewport', tabindex: -1 });

  constructor() {
    this.#viewport.append(createElement('slot', { name: 'rows' }));
  }

  /** The scrolling box, with `status` after the rows. */
  viewportWith(status: unknown): HTMLElement {
    render(status, this.#viewport);
    return this.#viewport;
  }
}
