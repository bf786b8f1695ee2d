import type { Context } from '../expression/context.js';
import { unmasked } from '../expression/unmasked.js';
import { fail } from '../store/diagnostics.js';
import { Signal } from '../store/graph.js';
import { observable } from '../store/observable.js';
import { afterEffects } from '../store/scheduler.js';
import { shared, sharedKey } from '../store/shared.js';

/** Something that ends with its scope. The list runs through the members, which spares every row an array. */
export interface Owned {
  dispose(): void;
  nextOwned?: Owned;
}

/** What a piece of markup knows of its surroundings, apart from data. */
export interface Frame {
  /** The bound root or element that the markup stands under. */
  origin: Element | ShadowRoot;
  host?: Element;
  /** How many templates, each naming the next, lead here. */
  depth: number;
  refs?: Record<string, Element | undefined>;
  outer?: Frame;
}

/** The context and frame that bindings run in, and the owner of those bindings. */
export class Scope implements Owned {
  context: Context;
  frame: Frame;
  disposed = false;
  nextOwned: Owned | undefined;
  #firstOwned: Owned | undefined;

  constructor(context: Context, frame: Frame) {
    this.context = context;
    this.frame = frame;
  }

  own<T extends Owned>(member: T): T {
    member.nextOwned = this.#firstOwned;
    this.#firstOwned = member;
    return member;
  }

  dispose(): void {
    this.disposed = true;
    for (let member = this.#firstOwned; member; member = member.nextOwned) member.dispose();
    this.#firstOwned = undefined;
  }
}

/** A frame with refs of its own, which also sees those around it. */
export const innerFrame = (outer: Frame | undefined, changes?: Partial<Frame>): Frame =>
  ({ depth: 0, ...outer, ...changes, outer, refs: observable(Object.create(null)) }) as Frame;

const MAX_DEPTH = 200;
let overflowing = false;

/** The depth for a template that is rendered by name, and so may be rendering itself. */
export function deeper(frame: Frame | undefined): number {
  const depth = (frame?.depth ?? 0) + 1;
  // After one overflow all else that is nested gives up too, or a template that uses itself twice would never end.
  if (depth <= (overflowing ? 1 : MAX_DEPTH)) return depth;
  if (!overflowing) {
    afterEffects(() => {
      overflowing = false;
    });
  }
  overflowing = true;
  return fail('too-deep', `Templates are nested more than ${MAX_DEPTH} levels deep. Does the recursion have an end?`);
}

/** On each root node of a rendered template. */
export const RENDERED = /* @__PURE__ */ sharedKey('rendered');
/** On an element that gives its descendants a context. */
export const INSIDE = /* @__PURE__ */ sharedKey('inside');

/** A node, with the marks that bindings leave on it. */
type Marked<T> = Record<symbol, T | undefined>;

export function mark<T>(node: Node, key: symbol, value: T): T {
  (node as unknown as Marked<T>)[key] = value;
  return value;
}

export const marked = <T>(node: Node | EventTarget, key: symbol): T | undefined => (node as unknown as Marked<T>)[key];

/** The scope under a mark, unless it has ended. */
export function scopeAt<T extends Scope>(node: Node, key: symbol): T | undefined {
  const scope = marked<T>(node, key);
  return scope?.disposed ? undefined : scope;
}

/** Fires when the page's own markup gains or loses a context. */
export const scopesChanged = (): Signal => shared('scopes', () => new Signal());

/** The scope that a node stands in, if any. Tracked, since the scope around may start later. */
export function scopeAround(node: Node): Scope | undefined {
  scopesChanged().track();
  for (let at: Node | null = node; at; at = unmasked(at).parentNode) {
    const scope = (at !== node && scopeAt(at, INSIDE)) || scopeAt(at, RENDERED);
    if (scope) return scope;
  }
}
