import { compileReference } from '../expression/reference.js';
import { fail } from '../store/diagnostics.js';
import { listen } from './binding.js';
import { checkedControl, planChoiceValue, selectControl } from './choice-controls.js';
import { openControl, propertyControl } from './element-controls.js';
import { watchDescendants } from './element-signal.js';
import { Field, type Control } from './field.js';
import { syncRadioGroup } from './forms.js';
import { editableControl, filesControl, textControl } from './input-controls.js';
import { isCustom, planProperty, type Forced } from './property.js';
import type { Binder, ValueSite } from './site.js';

export const isEditable = (element: Element): boolean =>
  element.matches('[contenteditable], [bw-contenteditable], [bw-content-editable]');

/** A binder that keeps a control and an expression in step, both ways unless the expression or its options say no. */
export function planField(site: ValueSite, createControl: (element: never) => Control): Binder {
  const { oneWay, oneTime, twoWay, toSource } = site.options;
  const locate = oneWay || oneTime ? undefined : site.node && compileReference(site.node);
  if (!locate && (twoWay || toSource)) fail('not-assignable', 'This expression cannot be written back to.');
  return (element, scope) => {
    const field = new Field(site, element, scope, createControl(element as never), locate);
    field.start();
    if (element.localName === 'select') watchDescendants(element, scope, () => field.refresh());
    if (locate && (element as HTMLInputElement).type === 'radio') {
      listen(scope, element, 'change', () => syncRadioGroup(element as HTMLInputElement));
    }
  };
}

/** Plans `bw-name` where the name is none of the reserved ones. */
export function planNamed(site: ValueSite, element: Element, name: string, forced?: Forced): Binder {
  const oneWay = planProperty(site, element, name, forced);
  const tag = element.localName;
  const { twoWay, toSource, on } = site.options;
  if (!forced && name === 'value') {
    const choice = planChoiceValue(site);
    if (tag === 'option') return choice;
    if (tag === 'select') return planField(site, selectControl);
    if (isEditable(element)) return planField(site, editableControl);
    if (tag === 'input' || tag === 'textarea') {
      const text = planField(site, textControl);
      // The type may be bound too, and is known only on the real element.
      return (input, scope) => (input.matches('[type=checkbox], [type=radio]') ? choice : text)(input, scope);
    }
  }
  if (!forced && name === 'checked' && (tag === 'input' || isCustom(element))) return planField(site, checkedControl);
  if (name === 'files' && tag === 'input') return planField(site, filesControl);
  if (!forced && name === 'open' && (tag === 'dialog' || tag === 'details')) return planField(site, openControl);
  if (forced === 'attr' || !(twoWay || toSource || on || isCustom(element))) return oneWay;
  return planField(site, (target: Element) => propertyControl(target, name, site.options, forced));
}
