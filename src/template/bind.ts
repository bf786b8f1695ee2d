import { untracked } from '../store/graph.js';
import { observable } from '../store/observable.js';
import { LiveRoot } from './live-root.js';

export interface BoundRoot<T> {
  /** The observable context. Assign another to replace it. */
  context: T;
  /** Ends all bindings, and removes what the templates rendered. */
  dispose(): void;
}

/** Binds an element and everything under it, including nodes that are added later. */
export function bind<T>(root: Element | ShadowRoot, context: T): BoundRoot<T> {
  if (!root?.ownerDocument) throw new TypeError('bind needs an element or a shadow root.');
  const live = new LiveRoot(root, context);
  return {
    get context() {
      return live.context.item as T;
    },
    set context(value) {
      live.context.item = observable(value);
    },
    dispose: () => untracked(() => live.dispose()),
  };
}
