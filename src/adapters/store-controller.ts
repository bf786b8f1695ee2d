import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { Tracker } from '../base/tracker.js';
import { observable } from '../store/observable.js';
import { hold } from '../store/scheduler.js';

/** Renders a Lit element again when anything observable that its `render` read has changed. */
export class StoreController<T = undefined> implements ReactiveController {
  /** The observable form of the target. */
  readonly value: T;
  #host: ReactiveControllerHost;
  #tracker: Tracker | undefined;

  constructor(host: ReactiveControllerHost, target?: T) {
    this.value = observable(target as T);
    this.#host = host;
    // A controller is told before and after a render, but not of one that throws, so it has to wrap the call.
    const element = host as unknown as { update?(changed: unknown): void };
    const { update } = element;
    if (!update) throw new TypeError('StoreController needs a Lit element as its host.');
    element.update = (changed) => {
      const render = (): void => update.call(host, changed);
      if (this.#tracker) this.#tracker.record(render);
      else render();
    };
    host.addController(this);
  }

  hostConnected(): void {
    this.#tracker ??= new Tracker(() => this.#update());
    this.#update();
  }

  hostDisconnected(): void {
    this.#tracker?.dispose();
    this.#tracker = undefined;
  }

  #update(): void {
    this.#host.requestUpdate();
    hold(this.#host.updateComplete);
  }
}
