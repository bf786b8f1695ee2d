// Tells the author of a page what to write in place of a binding that misses an element's properties.
import { customBindings } from '../binding/custom.js';
import { hyphenated, type Adviser } from '../binding/property.js';
import { didYouMean } from '../expression/suggest.js';
import { adviceFor, isGlobalName } from './first-guesses.js';

/** The properties that an element's class and its bases have added to those of HTML, and that can be set. */
function settableNames(element: Element): string[] {
  const names = [];
  // The browser's own prototypes each have a tag, and a custom element's class only inherits one.
  let level = Object.getPrototypeOf(element) as object;
  for (; !Object.hasOwn(level, Symbol.toStringTag); level = Object.getPrototypeOf(level) as object) {
    for (const [key, { set }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (set) names.push(hyphenated(key));
    }
  }
  return names;
}

export const advise: Adviser = (element, name, site) => {
  const { observedAttributes = [] } = element.constructor as { observedAttributes?: string[] };
  if (observedAttributes.includes(name) || isGlobalName(name)) return;
  const target = { tag: element.localName, names: settableNames(element) };
  const advice = adviceFor(target, name, customBindings().keys());
  if (!advice) return;
  const otherwise = ` If the name is your own, write bw-attr-${name} or bw-prop-${name}.`;
  site.report(
    { code: 'unknown-property', message: advice.message + didYouMean(advice.suggestion) + otherwise },
    element,
  );
};
