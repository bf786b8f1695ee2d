import { createElement, setAttributes } from '../base/attributes.js';
import { idOf } from '../base/label.js';
import { adoptStyles } from '../base/page-styles.js';
import { innerFrame, scopeAround } from '../binding/scope.js';
import { Context } from '../expression/context.js';
import { untracked } from '../store/graph.js';
import { observable } from '../store/observable.js';
import { hold } from '../store/scheduler.js';
import { settings, translate } from '../store/settings.js';
import { Instance } from '../template/instance.js';
import { planOf } from '../template/plan.js';
import { findTemplate } from '../template/region.js';
import { dialogStyles } from './styles.js';

export interface ConfirmOptions {
  /** A heading above the message. */
  title?: string;
  /** The text of the button that gives true. */
  confirmLabel?: string;
  /** The text of the button that gives false. */
  cancelLabel?: string;
}

declare module '../store/settings.js' {
  interface Settings {
    /** Answers in place of `showDialog`, in a test for one. Undefined brings the real one back. */
    showDialog?: (template: string | HTMLTemplateElement, context: unknown) => unknown;
    /** Answers in place of `confirmDialog`. Undefined brings the real one back. */
    confirmDialog?: (message: string, options: ConfirmOptions) => boolean | Promise<boolean>;
  }
}

/** Fills a dialog, and returns what has to end with it. */
type Fill = (dialog: HTMLDialogElement, close: (result?: unknown) => void) => Instance | void;

const runModal = (fill: Fill): Promise<unknown> =>
  new Promise((resolve) => {
    const dialog = createElement('dialog', { class: 'bw-dialog' });
    // A dialog that is taken out of the page, as when a router swaps the body, fires no event.
    const removal = new MutationObserver(() => {
      if (!dialog.isConnected) close();
    });
    let content: Instance | void = undefined;
    function close(result?: unknown): void {
      resolve(result);
      removal.disconnect();
      content?.dispose();
      // Closing gives the focus back to where it was, which removing alone would not.
      dialog.close();
      dialog.remove();
    }
    content = untracked(() => fill(dialog, close));
    const heading = dialog.querySelector('h1, h2, h3, h4, h5, h6');
    if (!dialog.ariaLabel && heading) setAttributes(dialog, { 'aria-labelledby': idOf(heading) });
    dialog.addEventListener('close', () => close(dialog.returnValue || undefined));
    untracked(() => {
      document.body.append(dialog);
      adoptStyles(dialog, [{ cssText: dialogStyles() }]);
      dialog.showModal();
    });
    removal.observe(document, { childList: true, subtree: true });
    // A custom element can take the focus only once it has rendered.
    const first = dialog.querySelector<HTMLElement & { updateComplete?: Promise<unknown> }>('[autofocus]');
    if (first?.updateComplete) hold(first.updateComplete.then(() => first.focus()));
  });

/**
 * Shows a template in a modal dialog, bound to the context. Gives what `$close(result)` passed, or the value of the
 * button that submitted a `<form method="dialog">`, or else undefined.
 */
export async function showDialog<Result = unknown>(
  template: string | HTMLTemplateElement,
  context: unknown = {},
): Promise<Result | undefined> {
  const replacement = untracked(() => settings().showDialog);
  if (replacement) return replacement(template, context) as Result;
  const source = typeof template === 'string' ? findTemplate(template, document) : template;
  if (source?.localName !== 'template') throw new TypeError('showDialog needs a <template>, or the id of one.');
  return runModal((dialog, $close) => {
    const around = scopeAround(source);
    const level = new Context(observable(context), around?.context);
    level.isRoot = true;
    level.locals = { $close };
    const content = new Instance(level, innerFrame(around?.frame, { origin: dialog }));
    dialog.classList.add(...source.classList);
    dialog.ariaLabel = source.ariaLabel;
    dialog.append(planOf(source).render(content));
    return content;
  }) as Promise<Result>;
}

/** Asks a question, which is shown as text. Gives true only if the user agrees. */
export async function confirmDialog(message: string, options: ConfirmOptions = {}): Promise<boolean> {
  const replacement = untracked(() => settings().confirmDialog);
  if (replacement) return replacement(message, options);
  const { title, confirmLabel, cancelLabel } = options;
  return !!(await runModal((dialog, close) => {
    const add = (parent: Element, tag: 'h2' | 'p' | 'footer' | 'button', properties?: object): Element =>
      parent.appendChild(Object.assign(createElement(tag), properties));
    if (title) add(dialog, 'h2', { textContent: title });
    const id = idOf(add(dialog, 'p', { textContent: message }));
    const footer = add(dialog, 'footer');
    // Cancel comes first and so has the focus, so that a stray Enter destroys nothing.
    add(footer, 'button', { textContent: cancelLabel ?? translate('cancel', 'Cancel'), onclick: () => close() });
    add(footer, 'button', {
      textContent: confirmLabel ?? translate('ok', 'OK'),
      type: 'submit',
      onclick: () => close(true),
    });
    dialog.classList.add('bw-confirm');
    setAttributes(dialog, { role: 'alertdialog', [title ? 'aria-describedby' : 'aria-labelledby']: id });
  }));
}
