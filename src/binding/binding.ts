import type { Context, Environment } from '../expression/context.js';
import { checkValue } from '../expression/guard.js';
import { unmasked } from '../expression/unmasked.js';
import { toFault, type Diagnostic } from '../store/diagnostics.js';
import { Effect, untracked } from '../store/graph.js';
import { isObject } from '../store/observer.js';
import { followElement, touchElement } from './element-signal.js';
import { localeOf } from './locale.js';
import type { Frame, Owned, Scope } from './scope.js';
import { elementOf, type Binder, type Site, type ValueSite } from './site.js';

/** The `value` of a binding that has shown nothing yet. */
export const UNSET = {};

function findRef(frame: Frame | undefined, name: string): Element | undefined {
  return frame && (frame.refs?.[name] ?? findRef(frame.outer, name));
}

/** One expression on one node: the effect that keeps it current, and the environment that it runs in. */
export class Binding<Target extends Node = Element> extends Effect implements Environment, Owned {
  site: Site;
  node: Target;
  scope: Scope;
  /** What it last showed. */
  value: unknown = UNSET;
  nextOwned: Owned | undefined;
  // Declared and not initialized, so that they take no room in the bindings that do without.
  declare event?: Event;
  declare current?: unknown;
  declare isProvisional?: boolean;
  #update: ((binding: Binding<Target>) => void) | undefined;

  constructor(site: Site, node: Target, scope: Scope, update?: (binding: Binding<Target>) => void) {
    super();
    this.site = site;
    this.node = node;
    this.scope = scope;
    this.#update = update;
  }

  get context(): Context {
    return this.scope.context;
  }

  get element(): Element {
    return elementOf(this.node, this.scope);
  }

  get locale(): string | undefined {
    const { element } = this;
    const { isConnected } = unmasked(this.node);
    // A new row is bound before it is inserted. Its real ancestors are known a moment later.
    if (!isConnected && !this.isProvisional) this.invalidate();
    this.isProvisional = !isConnected;
    return localeOf(isConnected ? element : (unmasked(element).closest?.('[lang]') ?? this.scope.frame.origin));
  }

  special(name: string): unknown {
    const { frame } = this.scope;
    if (name === '$refs') return new Proxy({}, { get: (_, ref: string) => findRef(frame, ref) });
    if (name === '$el') return checkValue(this.element, this);
    return checkValue(name === '$host' ? frame.host : this.event, this);
  }

  follow(element: Element): void {
    followElement(element);
  }

  touch(element: Element): void {
    touchElement(element);
  }

  override report(diagnostic: Diagnostic): void {
    // A fault is reported once for its place in the markup, but what a handler throws is reported each time.
    this.site.report(diagnostic, this.element, this.event && diagnostic.code === 'exception');
  }

  /** Runs something outside the effect, untracked, and reports its failure. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return untracked(work);
    } catch (error) {
      this.report(toFault(error));
    }
  }

  /** Runs it for the first time, and ties its life to its scope's. */
  start(): void {
    this.scope.own(this).run();
  }

  protected execute(): void {
    this.#update?.(this);
  }
}

/** A binder that calls `update` now, and again when something that it read has changed. */
export const following =
  <Target extends Node>(site: Site, update: (binding: Binding<Target>) => void): Binder<Target> =>
  (node, scope) =>
    new Binding(site, node, scope, update).start();

/** A binder that hands `show` each new value of the expression. An object always counts: it may change inside. */
export const showing = <Target extends Node = Element>(
  site: ValueSite,
  show: (node: Target, value: unknown, isNew: boolean) => void,
): Binder<Target> =>
  following(site, (binding: Binding<Target>) => {
    const value = site.read(binding);
    const isNew = !Object.is(value, binding.value);
    if (!isNew && !isObject(value)) return;
    // A value that `show` throws on does not count as shown.
    binding.value = UNSET;
    show(binding.node, value, isNew);
    binding.value = value;
  });

/** Adds a listener that ends with the scope. */
export function listen(
  scope: Scope,
  target: EventTarget,
  type: string,
  listener: ((event: Event) => void) | EventListenerObject,
  capture?: boolean,
): void {
  unmasked(target).addEventListener(type, listener, capture);
  scope.own({ dispose: () => unmasked(target).removeEventListener(type, listener, capture) });
}
