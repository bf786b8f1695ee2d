import { formOf } from '../binding/held-edits.js';
import { holdFormUntil } from '../binding/unsent-edits.js';
import { unmasked } from '../expression/unmasked.js';
import type { Part } from '../store/part.js';
import { rootListeners } from './roots.js';

/** Fetches the part that defines a tag as soon as the tag is in the page, or in a shadow root that the kit fills. */
export function loadTagsOnSight(parts: Record<string, Part<unknown>>): void {
  if (!globalThis.document) return;
  const selector = `:is(${Object.keys(parts)}):not(:defined)`;

  function loadTagsIn(node: Node): void {
    const parent = unmasked(node as Element);
    if (!parent.querySelectorAll) return;
    const found = [...parent.querySelectorAll(selector)];
    if (parent.matches?.(selector)) found.push(parent);
    // An element that is outside the page is not upgraded, though another script may have defined its tag.
    for (const element of found.filter(({ localName }) => !customElements.get(localName))) {
      const part = parts[element.localName];
      void part.load();
      if (element.hasAttribute('form') || formOf(element)) holdFormUntil(element, part);
    }
  }

  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) addedNodes.forEach(loadTagsIn);
  });

  function watch(root: Node): void {
    observer.observe(root, { subtree: true, childList: true });
    loadTagsIn(root);
  }

  /** A classic script runs before this module, and may have filled shadow roots already. */
  function watchWithShadowRoots(root: Document | ShadowRoot): void {
    watch(root);
    for (const element of unmasked(root).querySelectorAll('*')) {
      const { shadowRoot } = unmasked(element);
      if (shadowRoot) watchWithShadowRoots(shadowRoot);
    }
  }

  watchWithShadowRoots(document);
  rootListeners().add((root) => {
    if (!unmasked(document).contains(root)) watch(root);
  });
}
