import { Signal } from '../store/graph.js';

const languageChanged = /* @__PURE__ */ new Signal();
const watchedRoots = new WeakSet<Node>();

/** The nearest `lang`, across shadow roots. Tracked. */
export function localeOf(start: Element | ShadowRoot): string | undefined {
  languageChanged.track();
  for (let node: Node | undefined = start; node;) {
    const root = node.getRootNode();
    // A detached row is its own root for a moment, and not worth an observer.
    if (node.isConnected && !watchedRoots.has(root)) {
      watchedRoots.add(root);
      new MutationObserver(() => languageChanged.trigger()).observe(root, { subtree: true, attributeFilter: ['lang'] });
    }
    const language = (node as Element).closest?.('[lang]')?.getAttribute('lang');
    // Pages write `en_US`, which Intl refuses.
    if (language != null) return language.replaceAll('_', '-') || undefined;
    node = (root as ShadowRoot).mode && (root as ShadowRoot).host;
  }
}
