import { followAdoption } from '../../src/binding/adoption.js';
import { parseJsonAttribute } from '../../src/binding/json-attribute.js';
import { scopeAround, scopesChanged, type Scope } from '../../src/binding/scope.js';
import type { SrcLoader } from '../../src/binding/src-loader.js';
import { unmasked } from '../../src/expression/unmasked.js';
import { report } from '../../src/store/diagnostics.js';
import { effect } from '../../src/store/effects.js';
import { observable } from '../../src/store/observable.js';
import { afterEffects } from '../../src/store/scheduler.js';
import { store } from '../../src/store/stores.js';
import { LiveRoot } from '../../src/template/live-root.js';
import { BaseElement, isParsed } from '../../src/template/page.js';
import { scopeExtensions } from './extensions.js';
import { outsideData } from './outside-data.part.js';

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

  /** `assigned` wins over the attributes. */
  #state = observable({
    assigned: undefined as unknown,
    given: undefined as unknown,
    store: '',
    awaitsSrcLoader: false,
  });
  #src: SrcLoader | undefined;
  #stop: (() => void) | undefined;

  constructor() {
    super();
    // A context that was set before the element was defined would hide the accessor.
    if (!Object.hasOwn(this, 'context')) return;
    this.#state.assigned = this.context;
    delete (this as { context?: unknown }).context;
  }

  /** The observable context. Assigning it overrides the attributes. */
  get context(): unknown {
    const { assigned, given, store: name } = this.#state;
    if (assigned !== undefined) return assigned;
    return name ? store(name) : given;
  }

  set context(context: unknown) {
    this.#state.assigned = context;
  }

  /** @internal */
  attributeChangedCallback(name: string, before: string | null, text: string | null): void {
    if (text === before) return;
    if (name === 'store') this.#state.store = text ?? '';
    else if (name === 'data') this.#state.given = text === null ? undefined : parseJsonAttribute(this, name, text);
    else if (name === 'src') this.#load(text ?? undefined);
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
    if (!this.isConnected || waits) {
      this.#stop?.();
      this.#stop = undefined;
    } else if (this.#stop) scopesChanged().trigger();
    else this.#stop = this.#start();
  };

  #load(address: string | undefined): void {
    this.#state.awaitsSrcLoader = true;
    outsideData.whenHere(({ srcLoaderFor }) => {
      this.#src ??= srcLoaderFor(this, (data) => {
        this.#state.given = data;
      });
      this.#src.follow(address);
      this.#state.awaitsSrcLoader = false;
    });
  }

  #isLoading(): boolean {
    return this.#state.awaitsSrcLoader || !!this.#src?.state.loading;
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
      const lacksData = context === undefined && (this.#isLoading() || this.#state.store);
      const isWaiting = lacksData || this.#awaitsStorage();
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

  /** What the user changed before the storage code came would be overwritten by the stored data. Tracked. */
  #awaitsStorage(): boolean {
    if (!this.getAttribute('persist')) return false;
    const { persist, storage } = scopeExtensions();
    // Beside the core script, a loader or a bundle that has yet to run may bring it.
    if (!persist) return !isParsed(this.ownerDocument) || !outsideData.get();
    const lacksStorage = !!storage && !storage.get();
    return !outsideData.get() || lacksStorage;
  }

  #persist(): (() => void) | undefined {
    const name = this.getAttribute('persist');
    const context = name && (this.context as object | undefined);
    if (context && !this.#awaitsStorage()) return outsideData.get()!.keepStored(this, context, name);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-scope': BwScope;
  }
}
