import { isCustom } from '../expression/guard.js';
import { compileReference } from '../expression/reference.js';
import { fail } from '../store/diagnostics.js';
import { checkedControl, planChoiceValue, selectControl } from './choice-controls.js';
import type { Control } from './control.js';
import { propertyControl } from './element-controls.js';
import { Field } from './field.js';
import { textControl } from './input-controls.js';
import { accessProperty, planProperty, type Forced } from './property.js';
import { rareBindings } from './rare-bindings.part.js';
import type { Scope } from './scope.js';
import { planInPart, type Binder, type ValueSite } from './site.js';

export const isEditable = (element: Element): boolean =>
  element.matches('[contenteditable], [bw-contenteditable], [bw-content-editable]');

/** A binder that keeps a control and an expression in step, both ways unless the expression or its options say no. */
export function planField(site: ValueSite, createControl: (element: never, scope: Scope) => Control): Binder {
  const { oneWay, oneTime, twoWay, toSource } = site.options;
  const locate = oneWay || oneTime ? undefined : site.node && compileReference(site.node);
  if (!locate && (twoWay || toSource)) fail('not-assignable', 'This cannot be assigned.');
  return (element, scope) => new Field(site, element, scope, createControl(element as never, scope), locate).start();
}

const planRare = (site: ValueSite, control: 'editableControl' | 'filesControl' | 'openControl'): Binder =>
  planInPart(site, rareBindings, (controls) => planField(site, controls[control]));

function planValue(site: ValueSite, element: Element): Binder | undefined {
  const tag = element.localName;
  const choice = planChoiceValue(site);
  if (tag === 'option') return choice;
  if (tag === 'select') return planField(site, selectControl);
  if (isEditable(element)) return planRare(site, 'editableControl');
  if (tag === 'input' || tag === 'textarea') {
    const text = planField(site, textControl);
    // The type may be bound too, and is known only on the real element.
    return (input, scope) => (input.matches('[type=checkbox], [type=radio]') ? choice : text)(input, scope);
  }
  // On a custom checkbox too, the value is only what it stands for.
  if (element.hasAttribute('bw-checked')) site.options.oneWay = true;
}

/** Plans `bw-name` where the name is none of the reserved ones. */
export function planNamed(site: ValueSite, element: Element, name: string, forced?: Forced): Binder {
  const tag = element.localName;
  const { twoWay, toSource, on } = site.options;
  const property = accessProperty(site, name, forced);
  const plain = (target: Element): Control => propertyControl(target, property, site);
  if (!forced) {
    const valueBinder = name === 'value' && planValue(site, element);
    if (valueBinder) return valueBinder;
    if (name === 'files' && tag === 'input') return planRare(site, 'filesControl');
    if (name === 'open' && (tag === 'dialog' || tag === 'details')) return planRare(site, 'openControl');
    if (name === 'checked' && (tag === 'input' || isCustom(element))) {
      return planField(site, (box: HTMLInputElement) => checkedControl(box, plain(box)));
    }
  }
  const mayWriteBack = forced !== 'attr' && (twoWay || toSource || on || isCustom(element));
  return mayWriteBack ? planField(site, plain) : planProperty(site, element, name, forced);
}
