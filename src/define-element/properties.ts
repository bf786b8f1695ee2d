import { parseJsonAttribute } from '../binding/json-attribute.js';
import { hyphenated } from '../binding/property.js';

/** A property of a component. It acts the same whether a binding, an attribute or an assignment sets it. */
export interface PropertyDefinition<Value = unknown, Host = HTMLElement> {
  /** What a value is converted to. For `Object` and `Array`, text is read as JSON. Null stays null. */
  type?:
    | StringConstructor
    | NumberConstructor
    | BooleanConstructor
    | ObjectConstructor
    | ArrayConstructor
    | FunctionConstructor;
  /** What undefined stands for. A function makes a value for each element, unless the type is `Function`. */
  default?: Value | (() => Value);
  /** Whether a binding to it writes back without being asked to. */
  twoWay?: boolean;
  /** Gives the value to keep in place of the one that was set. */
  coerce?(this: Host, value: Value): Value;
  changed?(this: Host, now: Value, before: Value): void;
}

export function defaultOf({ type, default: value }: PropertyDefinition): unknown {
  if (typeof value === 'function' && type !== Function) return value();
  return value === undefined && type === Boolean ? false : value;
}

/** What a property holds once it is set to `value`. */
export function valueFor(element: HTMLElement, key: string, property: PropertyDefinition, value: unknown): unknown {
  const { type, coerce } = property;
  if (type === Object || type === Array) {
    if (typeof value === 'string') value = parseJsonAttribute(element, hyphenated(key), value);
  } else if (type && type !== Function && value != null) value = (type as (value: unknown) => unknown)(value);
  if (value === undefined) return defaultOf(property);
  return coerce ? coerce.call(element, value) : value;
}
