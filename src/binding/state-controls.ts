import { unmasked } from '../expression/unmasked.js';
import { afterEffects } from '../store/scheduler.js';
import type { Control } from './control.js';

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

export function focusControl(element: HTMLElement): Control {
  // `:focus-within` would not do, since it ends when the user only looks at another window.
  const focused = (): HTMLElement => unmasked(unmasked(element).getRootNode() as Document).activeElement as HTMLElement;
  return stateControl(
    ['focusin', 'focusout'],
    () => unmasked(element).contains(focused()),
    (on) => (on ? unmasked(element).focus() : unmasked(focused()).blur()),
  );
}
