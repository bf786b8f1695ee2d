import { isCustom } from '../expression/guard.js';
import { kindOf, raw } from '../store/observer.js';
import { need } from '../store/part.js';
import { sharedKey } from '../store/shared.js';
import { isSameValue, valueTypeOf } from '../store/value-types.js';
import { typedLike } from '../values/same-type.js';
import { showing } from './binding.js';
import type { Control } from './control.js';
import { followElement, touchElement, watchDescendants } from './element-signal.js';
import { radioGroup } from './forms.js';
import { editEvents } from './input-controls.js';
import { mark, marked, type Scope } from './scope.js';
import type { Binder, ValueSite } from './site.js';
import { valueInputs } from './value-inputs.part.js';

/** The value, of any type, that a checkbox, radio or option stands for. Boxed, since it may be undefined. */
const STANDS_FOR = /* @__PURE__ */ sharedKey('standsFor');

type Choice = HTMLInputElement | HTMLOptionElement;
type Members = unknown[] | Set<unknown>;

const isMembers = (value: unknown): value is Members => Array.isArray(value) || kindOf(value) === 'Set';

/** The value of a choice. A plain attribute is text, so it takes the type of what the model holds. */
function valueOf(choice: Choice, like: unknown): unknown {
  const box = marked<[unknown]>(choice, STANDS_FOR);
  if (box) return box[0];
  if (typeof choice.value !== 'string') return choice.value;
  const typed = valueTypeOf(like) && need(valueInputs).valueLike(like, choice.value);
  return typed ?? typedLike(like, choice.value);
}

function standsFor(choice: Choice, value: unknown): boolean {
  const own = valueOf(choice, value);
  return own === value || isSameValue(own, value) || (value == null && (own == null || own === ''));
}

export const planChoiceValue = (site: ValueSite): Binder =>
  showing(site, (choice, value) => {
    mark(choice, STANDS_FOR, [value]);
    // This is what a form submits.
    if (Object(value) !== value) choice.setAttribute('value', String(value ?? ''));
    else if (valueTypeOf(value)) choice.setAttribute('value', need(valueInputs).choiceTextOf(value));
    touchElement(choice.localName === 'option' ? (choice.closest('select') ?? choice) : choice);
  });

/** Builds on the control of the plain `checked` property. */
export function checkedControl(box: HTMLInputElement, plain: Control): Control {
  const isValuedRadio = (): boolean => box.type === 'radio' && (box.hasAttribute('value') || STANDS_FOR in box);
  let sample: unknown;
  let shown: unknown;
  return {
    events: plain.events,
    show(value, forced) {
      shown = value;
      const members = isValuedRadio() ? [value] : isMembers(value) && [...value];
      if (members) {
        followElement(box, false);
        sample = members[0] ?? sample;
        value = members.some((member) => standsFor(box, member));
      }
      // A custom checkbox may show null as mixed.
      plain.show(value == null ? value : !!value, forced);
    },
    take(current) {
      const { checked } = box;
      if (isValuedRadio()) {
        // After a reset, the whole group may be unchecked.
        const wasLast = current != null && standsFor(box, current) && !radioGroup(box).some((radio) => radio.checked);
        if (checked) return valueOf(box, sample);
        return wasLast ? null : current;
      }
      if (!isMembers(current)) return !checked === !current && !isCustom(box) ? current : checked;
      const held = [...current].filter((member) => standsFor(box, member));
      if (checked === held.length > 0) return current;
      // A frozen array cannot change. Any other collection changes in place, so that one with no setter works too.
      const members = Array.isArray(current) && Object.isFrozen(raw(current)) ? [...current] : current;
      if (Array.isArray(members)) {
        if (checked) members.push(valueOf(box, sample));
        else for (const member of held) members.splice(members.indexOf(member), 1);
      } else if (checked) members.add(valueOf(box, sample));
      else for (const member of held) members.delete(member);
      // A getter or converter that gives another collection each time gives copies, so the change has to be assigned.
      if (!isMembers(shown) || raw(shown) === raw(current)) return members;
      return Array.isArray(members) ? [...members] : new Set(members);
    },
  };
}

export function selectControl(select: HTMLSelectElement, scope: Scope): Control {
  watchDescendants(select, scope);
  let sample: unknown;
  return {
    events: editEvents,
    show(value) {
      followElement(select, false);
      const members = select.multiple ? [...((value ?? []) as Members)] : [value];
      const isChosen = (option: HTMLOptionElement): boolean => members.some((member) => standsFor(option, member));
      sample = members[0] ?? sample;
      if (!select.multiple) select.selectedIndex = [...select.options].findIndex(isChosen);
      else for (const option of select.options) option.selected = isChosen(option);
    },
    take(current) {
      const chosen = Array.from(select.selectedOptions, (option) => valueOf(option, sample));
      if (select.multiple) return kindOf(current) === 'Set' ? new Set(chosen) : chosen;
      // An empty option among numbers or objects means none.
      return chosen.length && (chosen[0] !== '' || typeof (sample ?? '') === 'string') ? chosen[0] : null;
    },
  };
}
