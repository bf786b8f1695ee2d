import { FRAGMENT_NODE } from '../expression/node-types.js';
import { unmasked } from '../expression/unmasked.js';
import { Signal } from '../store/graph.js';
import { settlingObserver } from './mutations.js';

const languageChanged = /* @__PURE__ */ new Signal();
const watchedRoots = new WeakSet<Node>();

const usableTags = new Map<string, string | undefined>();

function isWellFormed(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}

/**
 * Pages write `en_US.UTF-8` or `x-default`, at which Intl throws. This gives the longest start of the tag that Intl
 * takes, or undefined for the browser's own language.
 */
function usableTag(language: string): string | undefined {
  if (!usableTags.has(language)) {
    const subtags = language
      .trim()
      .split(/[.@,;\s]/)[0]
      .split(/[-_]/);
    while (subtags.length && !isWellFormed(subtags.join('-'))) subtags.pop();
    usableTags.set(language, subtags.join('-') || undefined);
  }
  return usableTags.get(language);
}

/** Call it when bound markup has moved into another document. */
export const rereadLanguages = (): void => languageChanged.trigger();

/** The nearest `lang`, across shadow roots. Tracked. */
export function localeOf(start: Element | ShadowRoot): string | undefined {
  languageChanged.track();
  for (let node: Node | undefined = start; node;) {
    const root: Node = unmasked(node).getRootNode();
    // A detached row is its own root for a moment, and not worth an observer.
    if (unmasked(node).isConnected && !watchedRoots.has(root)) {
      watchedRoots.add(root);
      settlingObserver(() => languageChanged.trigger()).observe(root, { subtree: true, attributeFilter: ['lang'] });
    }
    const language = unmasked(unmasked(node as Element).closest?.('[lang]'))?.getAttribute('lang');
    if (language != null) return usableTag(language);
    node = unmasked(root).nodeType === FRAGMENT_NODE ? (root as ShadowRoot).host : undefined;
  }
}
