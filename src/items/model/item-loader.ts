import { recordsIn } from '../../files/json-records.js';
import { load } from '../../files/load.js';
import { fail, report, toFault } from '../../store/diagnostics.js';
import { observable } from '../../store/observable.js';
import { hold } from '../../store/scheduler.js';

/** Loads an element's `src`. A newer address beats a slower, older one, and a failure leaves the items as they are. */
export class ItemLoader {
  readonly state = observable({ loading: false, error: '' });
  #host: HTMLElement & { items: unknown };
  #address: string | undefined;
  #request: AbortController | undefined;

  constructor(host: HTMLElement & { items: unknown }) {
    this.#host = host;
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
      const items = recordsIn(await load(address, { signal }));
      if (!items)
        fail('load', `${address} holds no list, or several. Load it yourself, and set items to the right part.`);
      if (!signal.aborted) this.#host.items = items;
    } catch (error) {
      if (signal.aborted) return;
      this.state.error = toFault(error).message;
      report({ code: 'load', message: this.state.error, element: this.#host, expression: address, error });
    }
    if (!signal.aborted) this.state.loading = false;
  }
}
