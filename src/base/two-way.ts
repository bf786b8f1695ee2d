// The one place where a property is declared to be two-way is its entry in the element's `properties`:
//
//   zoom: { type: Number, twoWay: 'zoom-change' }
//
// Bindings and the React components read that through `twoWayEventsOf`. The manifest's generator reads it from the
// source, and the checker, the editor data and the manual's tables read the manifest.
import type { PropertyDeclaration } from 'lit';

export interface ElementProperty extends PropertyDeclaration {
  /**
   * The event by which the element says that it has changed the property. Of several, React follows the first. An empty
   * list keeps a property called `value`, `checked` or `open` from being two-way by its name.
   */
  readonly twoWay?: string | string[];
}

/** Lit's `PropertyDeclarations`, with `twoWay`. */
export type ElementProperties = Readonly<Record<string, ElementProperty>>;

/** Events by property. Any copy of the kit may read this from an element, so its shape stays as it is. */
type TwoWayEvents = Record<string, string | string[]>;

const byClass = new WeakMap<object, TwoWayEvents>();

/** The two-way properties of an element's class. One that a subclass declares again stays two-way. */
export function twoWayEventsOf(elementClass: object | null): TwoWayEvents {
  if (!elementClass || !('properties' in elementClass)) return {};
  let events = byClass.get(elementClass);
  if (!events) {
    events = { ...twoWayEventsOf(Object.getPrototypeOf(elementClass) as object | null) };
    for (const [name, { twoWay }] of Object.entries((elementClass.properties ?? {}) as ElementProperties)) {
      if (twoWay) events[name] = twoWay;
    }
    byClass.set(elementClass, events);
  }
  return events;
}
