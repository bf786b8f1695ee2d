import { report, toFault } from '../store/diagnostics.js';
import { effect } from '../store/effects.js';
import { observable } from '../store/observable.js';
import { missingPartOf, type Part } from '../store/part.js';
import { afterEffects, hold } from '../store/scheduler.js';

interface Source<Data> {
  fetch(address: string, signal: AbortSignal): Promise<Data>;
  receive(data: Data): void;
}

/** Loads an element's `src`. A newer address beats a slower, older one, and a failure leaves the data as it is. */
export class SrcLoader<Data = unknown> {
  readonly state = observable({ loading: false, error: '' });
  #element: Element;
  #source: Source<Data>;
  #address: string | undefined;
  #request: AbortController | undefined;

  constructor(element: Element, source: Source<Data>) {
    this.#element = element;
    this.#source = source;
  }

  follow(address: string | undefined): void {
    if (address === this.#address) return;
    this.#address = address;
    this.reload();
  }

  reload(): void {
    this.#request?.abort();
    this.#request = new AbortController();
    Object.assign(this.state, { loading: !!this.#address, error: '' });
    if (this.#address) hold(this.#load(this.#address, this.#request.signal));
  }

  async #load(address: string, signal: AbortSignal): Promise<void> {
    try {
      const data = await this.#source.fetch(address, signal);
      if (!signal.aborted) this.#source.receive(data);
    } catch (error) {
      if (signal.aborted) return;
      this.state.error = toFault(error).message;
      report({ code: 'load', message: this.state.error, element: this.#element, expression: address, error });
      const part = missingPartOf(error);
      if (part) this.#reloadWith(part, signal);
    }
    if (!signal.aborted) this.state.loading = false;
  }

  /** Tries again once the code that reads the file has come. */
  #reloadWith(part: Part<unknown>, signal: AbortSignal): void {
    const stop = effect(() => {
      if (part.get()) afterEffects(() => this.reload());
    });
    signal.addEventListener('abort', stop);
  }
}
