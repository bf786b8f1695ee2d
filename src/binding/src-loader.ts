import { report, toFault } from '../store/diagnostics.js';
import { observable } from '../store/observable.js';
import { missingPartOf } from '../store/part.js';
import { hold } from '../store/scheduler.js';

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
      missingPartOf(error)?.whenHere(() => {
        if (!signal.aborted) this.reload();
      });
    }
    if (!signal.aborted) this.state.loading = false;
  }
}
