// The grid's state that a page can bind both ways and store. All of it is plain JSON.
import { emit } from '../../src/base/emit.js';
import { twoWayEventsOf } from '../../src/base/two-way.js';
import { parseJsonAttribute } from '../../src/binding/json-attribute.js';
import { hyphenated } from '../../src/binding/property.js';
import type { GridHost } from './feature.js';

type StateName = 'sort' | 'filters' | 'groupBy' | 'collapsedGroups' | 'expandedKeys' | 'selectedRange' | 'columnLayout';

/** A property's value, with JSON from its attribute parsed. Its shape is for the caller to check. Tracked. */
export function readState<Item>(host: GridHost<Item>, name: StateName): unknown {
  const given = host[name];
  const isJson = typeof given === 'string' && /^\s*[[{]/.test(given);
  return isJson ? parseJsonAttribute(host, hyphenated(name), given) : given;
}

/** Sets a property for the user, and fires its event. */
export function changeState<Item, Name extends StateName>(
  host: GridHost<Item>,
  name: Name,
  value: GridHost<Item>[Name],
): void {
  host[name] = value;
  emit(host, twoWayEventsOf(host.constructor)[name] as string, { [name]: value });
}
