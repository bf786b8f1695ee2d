import { compileOwner } from '../expression/compiler.js';
import { isCustom } from '../expression/guard.js';
import { unmasked } from '../expression/unmasked.js';
import type { Command } from '../store/command.js';
import { fail } from '../store/diagnostics.js';
import { need } from '../store/part.js';
import { sharedKey } from '../store/shared.js';
import { Binding, listen } from './binding.js';
import { setDisabled } from './disabled.js';
import { followElement, watchDescendants } from './element-signal.js';
import { act } from './events.js';
import { heldEdits } from './held-edits.js';
import { awaitsDefinition } from './property.js';
import { marked } from './scope.js';
import { planOrReport, ValueSite, type Binder } from './site.js';
import { isSubmitButton } from './submit-event.js';
import { submitGuard } from './submit-guard.part.js';

/** On a custom element: the event that runs its `bw-command`, where that is not `click`. */
export const COMMAND_EVENT = /* @__PURE__ */ sharedKey('commandEvent');

function triggerOf(element: Element): string {
  const declared = marked<string>(element, COMMAND_EVENT);
  if (declared) return declared;
  if (unmasked(element).localName === 'form') return 'submit';
  const isToggle = isCustom(element)
    ? 'checked' in element
    : element.matches('select, [type=checkbox], [type=radio], [type=file]');
  return isToggle ? 'change' : 'click';
}

function submitButtons(form: HTMLFormElement): Element[] {
  followElement(form, false);
  return [...unmasked(form).elements].filter((control) => (control as HTMLButtonElement).type === 'submit');
}

function planWithParameter(site: ValueSite, parameterSite?: ValueSite): Binder {
  const readOwner = compileOwner(site.node!);
  // `bw-command="remove(id)"` is a statement, and must not run before its time.
  const isCall = site.node!.type === 'call';

  return (element, scope) => {
    let trigger: string;
    let blocked: boolean | 'busy' = false;
    let isWaiting = false;

    const parameter = (event?: Event): unknown => {
      if (parameterSite) {
        const environment = new Binding(parameterSite, element, scope);
        environment.event = event;
        return parameterSite.read(environment);
      }
      if (trigger === 'item-activate') return (event as CustomEvent<{ item: unknown }>).detail.item;
      return scope.context.closest((level) => level.isRow)?.item;
    };

    /** Whether the command cannot run, or is still running. */
    const readBlocked = (): boolean | 'busy' => {
      const action = site.read(binding) as Partial<Command<unknown>> | undefined;
      if (action == null) return true;
      if (typeof action !== 'function') fail('not-a-function', 'bw-command needs a command or a method.');
      const { running, canExecute } = action as Partial<Command<unknown>>;
      return running ? 'busy' : !!canExecute && !canExecute.call(readOwner(binding), parameter());
    };

    const execute = (event: Event): void => {
      if (blocked || scope.disposed || unmasked(element).hasAttribute('disabled')) return;
      act(site, element, scope, event, (environment) => {
        const action = site.read(environment) as ((parameter: unknown) => unknown) | undefined;
        return isCall ? action : action?.call(readOwner(environment), parameter(event));
      });
    };

    /** Only the guard can send the edits that the command has to see. */
    const clickAgainWithGuard = (event: Event): void => {
      event.preventDefault();
      if (isWaiting) return;
      isWaiting = true;
      submitGuard.whenHere(() =>
        setTimeout(() => {
          isWaiting = false;
          if (isSubmitButton(element)) element.click();
          else run(event);
        }),
      );
    };

    const run = (event: Event): void => {
      // The events of a control or list inside this one are not this one's.
      if (trigger !== 'click' && event.target !== element) return;
      if (trigger === 'submit') event.preventDefault();
      if (trigger !== 'click') return execute(event);
      if (!submitGuard.isHere()) return heldEdits().size ? clickAgainWithGuard(event) : execute(event);
      const { refusesSubmit, sendEditsAround } = need(submitGuard);
      // A submit button's click has had its form's edits sent already.
      if (isSubmitButton(element)) {
        return refusesSubmit(element.form!, element) ? event.preventDefault() : execute(event);
      }
      if (isWaiting) return;
      const replies = sendEditsAround(element);
      if (!replies.length) return execute(event);
      isWaiting = true;
      // The command gets a task of its own, by when the bindings have passed on what the replies brought.
      void Promise.all(replies).then(() =>
        setTimeout(() => {
          isWaiting = false;
          execute(event);
        }),
      );
    };

    const binding = new Binding(site, element, scope, () => {
      if (awaitsDefinition(element)) return;
      if (!trigger) {
        trigger = triggerOf(element);
        listen(scope, element, trigger, run);
      }
      if (trigger === 'item-activate') return;
      blocked = !isCall && readBlocked();
      const controls = trigger === 'submit' ? submitButtons(element as HTMLFormElement) : [element];
      for (const control of controls) setDisabled(control, trigger, blocked);
    });

    if (unmasked(element).matches('button:not([type])')) element.setAttribute('type', 'button');
    if (unmasked(element).localName === 'form') watchDescendants(element, scope);
    else {
      // `aria-disabled` alone would not stop a link, a checkbox or a submit button.
      listen(scope, element, 'click', (event) => {
        if (blocked) event.preventDefault();
      });
    }
    binding.start();
  };
}

export function planCommand(site: ValueSite, template: Element): Binder {
  const text = unmasked(template).getAttribute('bw-command-parameter');
  return text === null
    ? planWithParameter(site)
    : planOrReport(text, () => planWithParameter(site, new ValueSite(text)));
}
