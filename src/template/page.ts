import { Signal } from '../store/graph.js';
import { hold } from '../store/scheduler.js';

const pageLoaded = /* @__PURE__ */ new Signal();
const awaited = new WeakMap<Document, boolean>();

/**
 * Whether the parser and the deferred scripts are done, so that markup is whole and the page has defined its stores and
 * converters. If not, the current reader runs again when they are.
 */
export function isParsed(page: Document): boolean {
  if (page.readyState === 'complete' || awaited.get(page)) return true;
  const window = page.defaultView;
  const timing = window?.performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;
  if (page.readyState === 'interactive' && timing?.domContentLoadedEventStart !== 0) return true;
  if (!awaited.has(page)) {
    awaited.set(page, false);
    const loaded = new Promise((resolve) => {
      for (const type of ['DOMContentLoaded', 'load']) window?.addEventListener(type, resolve);
    });
    hold(loaded.then(() => awaited.set(page, true) && pageLoaded.trigger()));
  }
  pageLoaded.track();
  return false;
}

/** Elements in a template that a script built are in the page, but are only a pattern. */
export const isPattern = (element: Element): boolean => !!element.parentElement?.closest('template');

/** Defines a tag, unless there is no DOM or another copy of the kit already has. */
export function defineTag(name: string, element: CustomElementConstructor): void {
  if (globalThis.document && !customElements.get(name)) customElements.define(name, element);
}
