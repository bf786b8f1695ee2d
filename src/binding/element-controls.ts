import { unmasked } from '../expression/unmasked.js';
import { raw } from '../store/observer.js';
import { afterEffects } from '../store/scheduler.js';
import { sharedKey } from '../store/shared.js';
import { finiteNumberOf, isNumberObject, writeNumber } from '../values/decimals.js';
import { UNSET } from './binding.js';
import type { Control } from './control.js';
import { awaitsDefinition, type Properties, type PropertyAccess } from './property.js';
import { marked } from './scope.js';
import type { ValueSite } from './site.js';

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
        return value === finiteNumberOf(current) ? current : writeNumber(String(value), current);
      }
      // Null and undefined both mean none.
      return raw(value) === raw(current) || (value == null && current == null) ? current : value;
    },
  };
  return control;
}

/** A boolean state that can be applied only once the element is in the page and visible. */
const stateControl = (events: string[], isOn: () => boolean, turn: (on: boolean) => void): Control => {
  let wanted: boolean | undefined;
  let applying = false;
  return {
    events: () => events,
    show(value, forced) {
      if (wanted === !!value && !forced) return;
      wanted = !!value;
      applying = true;
      afterEffects(() => {
        if (isOn() !== wanted) turn(wanted!);
        applying = false;
      });
    },
    take: (current) => (applying || isOn() === !!current ? current : isOn()),
  };
};

export const openControl = (element: HTMLDialogElement): Control =>
  stateControl(
    nativeEventsOf('open'),
    () => element.open,
    (on) => {
      if (!element.showModal) element.open = on;
      else if (!on) element.close();
      else if (element.isConnected) element.showModal();
    },
  );

export function focusControl(element: HTMLElement): Control {
  // `:focus-within` would not do, since it ends when the user only looks at another window.
  const focused = (): HTMLElement => unmasked(unmasked(element).getRootNode() as Document).activeElement as HTMLElement;
  return stateControl(
    ['focusin', 'focusout'],
    () => unmasked(element).contains(focused()),
    (on) => (on ? unmasked(element).focus() : unmasked(focused()).blur()),
  );
}
