import { planContext } from '../binding/plan-element.js';
import { awaitsDefinition } from '../binding/property.js';
import { ValueSite, type Binder } from '../binding/site.js';

/** A `<bw-scope>` inside a template is planned with that template, and takes only its context from the element. */
export function planNestedScope(scope: Element, binders: Binder[]): Binder {
  // Its braces are dealt with here. Read a second time, they would be the data's.
  scope.removeAttribute('interpolate');
  const site = new ValueSite('context', ({ element }) =>
    awaitsDefinition(element) ? undefined : (element as Element & { context: unknown }).context,
  );
  const enter = planContext(site, true);
  return (element, around) => {
    // Older bindings run first, and the scope has to get a new context before its content reads anything.
    for (const bind of binders) bind(element, around);
    enter(element, around);
  };
}
