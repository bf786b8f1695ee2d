import { followAdoption } from '../../src/binding/adoption.js';
import { parseJsonAttribute } from '../../src/binding/json-attribute.js';
import { scopeAround, scopesChanged, type Scope } from '../../src/binding/scope.js';
import { unmasked } from '../../src/expression/unmasked.js';
import { fail, report, toFault } from '../../src/store/diagnostics.js';
import { effect } from '../../src/store/effects.js';
import { untracked } from '../../src/store/graph.js';
import { observable } from '../../src/store/observable.js';
import { afterEffects, hold } from '../../src/store/scheduler.js';
import { store } from '../../src/store/stores.js';
import { LiveRoot } from '../../src/template/live-root.js';
import { BaseElement, isParsed, isPattern } from '../../src/template/page.js';
import { scopeExtensions } from './extensions.js';

async function fetchJson(address: string, options: { signal: AbortSignal }): Promise<unknown> {
  const response = await fetch(address, options);
  return response.ok ? response.json() : fail('load', `${address} answered with status ${response.status}.`);
}

/**
 * Binds its subtree, including nodes that are added later.
 *
 * @tag bw-scope
 * @attr {string} store - The name of the store that is the context. The scope waits until it is defined.
 * @attr {string} data - The context, as JSON.
 * @attr {string} src - The address of the context, as JSON.
 * @attr {string} persist - Keeps the context in IndexedDB under this name. Not in the core script.
 * @attr {boolean} interpolate - Reads `{{ }}` outside templates too. Only for markup that holds no visitors' text.
 * @attr {boolean} defer-hydration - Keeps it from binding until a framework has hydrated the page and removed this.
 * @fires {CustomEvent} bw-error - A diagnostic, from the scope or any binding inside it.
 */
export class BwScope extends BaseElement {
  /** @internal */
  static observedAttributes = ['store', 'data', 'src', 'defer-hydration'];

  /** `assigned` wins over the attributes. `loading` holds the first binding back. */
  #state = observable({ assigned: undefined as unknown, given: undefined as unknown, store: '', loading: false });
  #request: AbortController | undefined;
  #stop: (() => void) | undefined;

  constructor() {
    super();
    // Set before the element was defined, it hides the accessor.
    if (!Object.hasOwn(this, 'context')) return;
    this.#state.assigned = this.context;
    delete (this as { context?: unknown }).context;
  }

  /** The observable context. Assigning it overrides the attributes. */
  get context(): unknown {
    const { assigned, given, store: name } = this.#state;
    return assigned !== undefined ? assigned : name ? store(name) : given;
  }

  set context(context: unknown) {
    this.#state.assigned = context;
  }

  /** @internal */
  attributeChangedCallback(name: string, before: string | null, text: string | null): void {
    if (text === before) return;
    if (name === 'store') this.#state.store = text ?? '';
    else if (name === 'data') this.#state.given = text === null ? undefined : parseJsonAttribute(this, name, text);
    else if (name === 'src') hold(this.#load(text));
    else afterEffects(this.#follow);
  }

  /** @internal */
  connectedCallback(): void {
    afterEffects(this.#follow);
  }

  /** @internal */
  disconnectedCallback(): void {
    afterEffects(this.#follow);
  }

  /** @internal */
  adoptedCallback(): void {
    followAdoption();
  }

  /** Runs a moment late, so that a scope can be filled once inserted, and keeps its bindings when it is moved. */
  #follow = (): void => {
    const waits = this.hasAttribute('defer-hydration') || this.closest('template, [bw-ignore]');
    if (!this.isConnected || waits) this.#stop = void this.#stop?.();
    else if (this.#stop) scopesChanged().trigger();
    else this.#stop = this.#start();
  };

  async #load(address: string | null): Promise<void> {
    this.#request?.abort();
    const { signal } = (this.#request = new AbortController());
    this.#state.loading = !!address;
    if (!address) return;
    try {
      // The full script may still be setting itself up.
      await undefined;
      const data = isPattern(this) ? undefined : await (scopeExtensions().load ?? fetchJson)(address, { signal });
      if (!signal.aborted) this.#state.given = data;
    } catch (error) {
      if (!signal.aborted) report({ ...toFault(error), code: 'load', element: this, expression: address });
    }
    if (!signal.aborted) this.#state.loading = false;
  }

  #start(): () => void {
    let root: LiveRoot | undefined;
    let around: Scope | undefined;
    const stray = this.getAttributeNames().find((name) => /^bw-(?!cloak|context-type)/.test(name));
    if (stray && !scopeAround(this) && !unmasked(this.parentElement)?.closest('bw-scope')) {
      report({ code: 'misplaced', message: `${stray} on a scope needs a scope around it.`, element: this });
    }
    const stopBinding = effect(() => {
      const { context } = this;
      const now = scopeAround(this);
      const isWaiting = context === undefined && (this.#state.loading || this.#state.store);
      if (!isParsed(this.ownerDocument) || (isWaiting && !root) || !this.isConnected) return;
      if (!root || now !== around) root = new LiveRoot(this, context, this.hasAttribute('interpolate'));
      around = now;
      root.context.item = context;
    });
    const stopSaving = effect(() => this.#persist());
    return () => {
      stopBinding();
      stopSaving();
      root?.dispose();
    };
  }

  #persist(): (() => void) | undefined {
    const name = this.getAttribute('persist');
    const context = name && (this.context as object | undefined);
    if (!context) return;
    const { persist } = scopeExtensions();
    if (!persist) return void report({ code: 'misplaced', message: 'persist needs the full kit.', element: this });
    const saving = untracked(() => persist(context, { name }));
    hold(saving.catch((error: unknown) => report({ ...toFault(error), element: this })));
    return () => void saving.then((handle) => handle.stop(), Boolean);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-scope': BwScope;
  }
}
