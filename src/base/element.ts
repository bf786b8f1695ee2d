import { LitElement, type PropertyDeclaration, type PropertyValues } from 'lit';
import { TWO_WAY } from '../binding/element-controls.js';
import { touchElement } from '../binding/element-signal.js';
import { ADVISE, type Adviser } from '../binding/property.js';
import { untracked } from '../store/graph.js';
import { Observer } from '../store/observer.js';
import { runtime } from '../store/runtime.js';
import { hold } from '../store/scheduler.js';
import { bindingAdvice } from './binding-advice.part.js';
import { reportOnce } from './report-once.js';
import { sheetsFor } from './sheets.js';
import { SizeObserver } from './size-observer.js';
import { Tracker } from './tracker.js';
import { twoWayEventsOf } from './two-way.js';

/** The advice is fetched only by a page that needs it. If it cannot be, the loader has reported that. */
const adviseWhenLoaded: Adviser = (...binding) => hold(bindingAdvice.load().then(({ advise }) => advise(...binding)));

const observers = new WeakMap<object, Observer>();

// The observer is not a field, since Lit sets properties before the fields of this class exist.
function observerFor(element: object): Observer {
  if (!observers.has(element)) observers.set(element, new Observer());
  return observers.get(element)!;
}

/** The elements that have tried to render, with or without success. */
const started = new WeakSet<Element>();

const renderPreludes = new WeakMap<Element, (() => void)[]>();

/** Runs `work` before each render in the page. What it reads is tracked, which is not so in `willUpdate` and `updated`. */
export function beforeEachRender(element: Element, work: () => void): void {
  renderPreludes.set(element, [...(renderPreludes.get(element) ?? []), work]);
}

/**
 * A Lit element that is part of the store's graph: its declared properties are tracked like a view model's fields, it
 * renders again when anything that `render` read changes, and `settled()` waits for it.
 *
 * @attr {boolean} defer-hydration - Keeps it from rendering until a framework has hydrated the page and removed this.
 */
export class BwElement extends LitElement {
  /** @internal */
  static override getPropertyDescriptor(
    name: PropertyKey,
    key: string | symbol,
    options: PropertyDeclaration,
  ): PropertyDescriptor {
    const { get, set, ...rest } = super.getPropertyDescriptor(name, key, options)!;
    return {
      ...rest,
      get(this: BwElement): unknown {
        if (runtime.reader) observerFor(this).track(name);
        return get!.call(this);
      },
      set(this: BwElement, value: unknown) {
        untracked(() => {
          const before: unknown = get!.call(this);
          set!.call(this, value);
          if (!(options.hasChanged?.(value, before) ?? !Object.is(value, before))) return;
          observerFor(this).trigger(name);
          touchElement(this);
        });
      },
    };
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'defer-hydration'];
  }

  #tracker: Tracker | undefined;

  /** @internal */
  get [TWO_WAY](): unknown {
    return twoWayEventsOf(this.constructor);
  }

  /** @internal */
  get [ADVISE](): unknown {
    return adviseWhenLoaded;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
    hold(this.updateComplete);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // The store would otherwise keep a removed element alive.
    this.#tracker?.dispose();
    this.#tracker = undefined;
  }

  /** @internal */
  adoptedCallback(): void {
    SizeObserver.follow(this);
    // The browser drops a shadow root's stylesheets when it comes to another document.
    if (this.shadowRoot && this.shadowRoot === this.renderRoot) this.#style(this.shadowRoot);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (this.ownerDocument === document) return super.createRenderRoot();
    const root = this.shadowRoot ?? this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions);
    this.#style(root);
    return root;
  }

  #style(root: ShadowRoot): void {
    const page = this.ownerDocument;
    const { elementStyles } = this.constructor as typeof LitElement;
    // A template's content is in a document with no window, where nothing is drawn.
    if (page.defaultView) root.adoptedStyleSheets = sheetsFor(page, elementStyles);
  }

  override requestUpdate(...args: Parameters<LitElement['requestUpdate']>): void {
    const wasPending = this.isUpdatePending;
    untracked(() => super.requestUpdate(...args));
    // The first update waits until the element is in the page, so it is `connectedCallback` that holds that one.
    if (!wasPending && this.isUpdatePending && started.has(this)) hold(this.updateComplete);
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    super.attributeChangedCallback(name, before, value);
    if (name === 'defer-hydration') this.requestUpdate();
  }

  /** A framework that has yet to hydrate the server's markup must find it untouched. */
  protected override shouldUpdate(): boolean {
    return !this.hasAttribute('defer-hydration');
  }

  /** Lit would only reject a promise that nobody awaits. The next change brings another try. */
  protected override performUpdate(): void {
    if (this.isConnected) started.add(this);
    try {
      super.performUpdate();
    } catch (error) {
      reportOnce(this, error);
    }
  }

  protected override update(changed: PropertyValues): void {
    if (!this.isConnected) return super.update(changed);
    this.#tracker ??= new Tracker(() => this.requestUpdate());
    this.#tracker.record(() => {
      for (const work of renderPreludes.get(this) ?? []) work();
      super.update(changed);
    });
  }
}
