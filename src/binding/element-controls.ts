import { unmasked } from '../expression/unmasked.js';
import { raw } from '../store/observer.js';
import { need } from '../store/part.js';
import { sharedKey } from '../store/shared.js';
import { finiteNumberOf, isNumberObject } from '../values/number-values.js';
import { UNSET } from './binding.js';
import type { Control } from './control.js';
import { awaitsDefinition, type Properties, type PropertyAccess } from './property.js';
import { marked } from './scope.js';
import type { ValueSite } from './site.js';
import { valueInputs } from './value-inputs.part.js';

/** On a custom element: its properties that are two-way by default, each with the event that announces a change. */
export const TWO_WAY = /* @__PURE__ */ sharedKey('twoWay');

/** The events by which native elements, and custom ones that are like them, tell that a property has changed. */
function nativeEventsOf(key: string): string[] {
  if (key === 'open') return ['toggle', 'close'];
  return key === 'value' || key === 'checked' ? ['input', 'change'] : [];
}

/** Any property of any element. */
export function propertyControl(element: Element, property: PropertyAccess, { options }: ValueSite): Control {
  let last: unknown = UNSET;
  const control: Control = {
    events() {
      if (awaitsDefinition(element)) return;
      const key = property.keyOn(element);
      const declared = marked<Record<string, string | string[] | undefined>>(element, TWO_WAY)?.[key];
      control.ownEventsOnly = !!declared;
      const hearsChanged = options.twoWay || options.toSource || key === 'open';
      const undeclared = [...nativeEventsOf(key), hearsChanged && property.name + '-changed'];
      return [declared ?? undeclared, options.on].flat().filter(Boolean) as string[];
    },
    show(value, forced) {
      // Between a click and its event, the element is ahead of the model.
      if (forced || !Object.is(value, last)) last = property.write(element, value) ? value : UNSET;
    },
    take(current) {
      const value = unmasked(element as Properties)[property.keyOn(element)];
      // A slider knows only numbers, and must not turn a Decimal into one.
      if (typeof value === 'number' && Number.isFinite(value) && isNumberObject(current)) {
        return value === finiteNumberOf(current) ? current : need(valueInputs).writeNumber(String(value), current);
      }
      // Null and undefined both mean none.
      return raw(value) === raw(current) || (value == null && current == null) ? current : value;
    },
  };
  return control;
}
