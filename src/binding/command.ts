import { compile } from '../expression/compiler.js';
import type { Environment } from '../expression/context.js';
import { compileOwner } from '../expression/reference.js';
import { parseBinding } from '../expression/parser.js';
import type { Command } from '../store/command.js';
import { fail } from '../store/diagnostics.js';
import { sharedKey } from '../store/shared.js';
import { Binding, listen } from './binding.js';
import { setDisabled } from './disabled.js';
import { watchDescendants } from './element-signal.js';
import { act } from './events.js';
import { awaitsDefinition, isCustom } from './property.js';
import { marked } from './scope.js';
import type { Binder, ValueSite } from './site.js';

/** On a custom element: the event that runs its `bw-command`, where that is not `click`. */
export const COMMAND_EVENT = /* @__PURE__ */ sharedKey('commandEvent');

function triggerOf(element: Element): string {
  const declared = marked<string>(element, COMMAND_EVENT);
  if (declared) return declared;
  if (element.localName === 'form') return 'submit';
  const isToggle = isCustom(element)
    ? 'checked' in element
    : element.matches('select, [type=checkbox], [type=radio], [type=file]');
  return isToggle ? 'change' : 'click';
}

const submitButtons = (form: HTMLFormElement): Element[] =>
  Array.from(form.elements).filter((control) => (control as HTMLButtonElement).type === 'submit');

export function planCommand(site: ValueSite, template: Element): Binder {
  const parameterText = template.getAttribute('bw-command-parameter');
  const readParameter = parameterText === null ? undefined : compile(parseBinding(parameterText).node);
  const readOwner = compileOwner(site.node!);
  // `bw-command="remove(id)"` is a statement, and must not run before its time.
  const isCall = site.node!.type === 'call';

  const parameterOf = (environment: Environment): unknown =>
    readParameter
      ? readParameter(environment)
      : environment.context.closest((level) => level.isRow)?.item;

  function stateOf(environment: Environment): boolean | 'busy' {
    if (isCall) return false;
    const action = site.read(environment) as Partial<Command<unknown>> | undefined;
    if (action == null) return true;
    if (typeof action !== 'function') fail('not-a-function', 'bw-command needs a command or a method.');
    const { running, canExecute } = action as Partial<Command<unknown>>;
    if (running) return 'busy';
    return !!canExecute && !canExecute.call(readOwner(environment), parameterOf(environment));
  }

  function run(environment: Environment, event: Event): unknown {
    const action = site.read(environment);
    if (isCall || typeof action !== 'function') return action;
    const isItemEvent = event.type === 'item-activate' && !readParameter;
    const parameter = isItemEvent ? (event as CustomEvent<{ item: unknown }>).detail.item : parameterOf(environment);
    return action.call(readOwner(environment), parameter);
  }

  return (element, scope) => {
    let trigger: string;
    let blocked: boolean | 'busy' = false;
    const onTrigger = (event: Event): void => {
      // The events of a control or list inside this one are not this one's.
      if (trigger !== 'click' && event.target !== element) return;
      if (trigger === 'submit' || blocked) event.preventDefault();
      if (!blocked) act(site, element, scope, event, (environment) => run(environment, event));
    };
    if (element.localName === 'button' && !element.hasAttribute('type')) element.setAttribute('type', 'button');

    const binding: Binding = new Binding(site, element, scope, () => {
      if (awaitsDefinition(element)) return;
      if (!trigger) listen(scope, element, (trigger = triggerOf(element)), onTrigger);
      if (trigger === 'item-activate') return;
      blocked = stateOf(binding);
      const controls = trigger === 'submit' ? submitButtons(element as HTMLFormElement) : [element];
      for (const control of controls) setDisabled(control, trigger, blocked);
    });
    if (element.localName === 'form') watchDescendants(element, scope, () => binding.invalidate());
    binding.start();
  };
}
