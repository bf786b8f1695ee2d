import type { Options } from '../expression/ast.js';
import { raw } from '../store/observer.js';
import { afterEffects } from '../store/scheduler.js';
import { sharedKey } from '../store/shared.js';
import { UNSET } from './binding.js';
import type { Control } from './field.js';
import { awaitsDefinition, camelCase, findProperty, setWhenDefined, type Forced, type Properties } from './property.js';
import { marked } from './scope.js';

/** On a custom element: its properties that are two-way by default, each with the event that announces a change. */
export const TWO_WAY = /* @__PURE__ */ sharedKey('twoWay');

/** Any property of any element. */
export function propertyControl(element: Element, name: string, options: Options, forced: Forced): Control {
  let key: string | undefined;
  let last: unknown = UNSET;
  const control: Control = {
    events() {
      if (awaitsDefinition(element)) return;
      key ??= findProperty(element, name)?.[0] ?? camelCase(name);
      const declared = marked<Record<string, string | string[] | undefined>>(element, TWO_WAY)?.[key];
      control.ownEventsOnly = !!declared;
      control.inForm = /^(value|selectedItems?)$/.test(key);
      if (declared) return [declared].flat();
      const announced = options.twoWay || options.toSource ? [name + '-changed'] : [];
      if (key === 'value') return ['input', 'change', ...announced];
      return key === 'open' ? ['toggle', 'close', 'open-changed'] : announced;
    },
    show(value, changedByUser) {
      if (!changedByUser && Object.is(value, last)) return;
      last = setWhenDefined(element, name, value, forced) ? value : UNSET;
    },
    take(current) {
      const value = (element as Properties)[key!];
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
    ['toggle', 'close'],
    () => element.open,
    (on) => {
      if (!element.showModal) element.open = on;
      else if (!on) element.close();
      else if (element.isConnected) element.showModal();
    },
  );

export const focusControl = (element: HTMLElement): Control =>
  stateControl(
    ['focus', 'blur'],
    // Not `:focus`, which ends when the user only looks at another window.
    () => (element.getRootNode() as Document).activeElement === element,
    (on) => (on ? element.focus() : element.blur()),
  );
