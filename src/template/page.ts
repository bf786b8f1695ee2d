import { unmasked } from '../expression/unmasked.js';
import { Signal } from '../store/graph.js';
import { hold } from '../store/scheduler.js';

/**
 * Whether the parser and the deferred scripts are done, so that markup is whole and the page has defined its stores and
 * converters. If not, the current reader runs again when they are.
 */
export function isParsed(page: Document): boolean {
  const { defaultView: window, readyState } = unmasked(page);
  if (!window || readyState === 'complete') return true;
  const [timing] = window.performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (readyState !== 'loading' && timing?.domContentLoadedEventStart) return true;
  const parsed = new Signal();
  const loaded = new Promise((resolve) => {
    for (const type of ['DOMContentLoaded', 'load']) window.addEventListener(type, resolve, { once: true });
  });
  parsed.track();
  hold(loaded.then(() => parsed.trigger()));
  return false;
}

/** Elements in a template that a script built are in the page, but are only a pattern. */
export const isPattern = (element: Element): boolean => !!unmasked(element.parentElement)?.closest('template');

/** Defines a tag, unless there is no DOM or another copy of the kit already has. */
export function defineTag(name: string, element: CustomElementConstructor): void {
  if (globalThis.document && !customElements.get(name)) customElements.define(name, element);
}

/** What our elements extend. Without a DOM it is a stand-in, so that their modules can be imported anywhere. */
export const BaseElement = /* @__PURE__ */ (() => globalThis.HTMLElement ?? Object)();
