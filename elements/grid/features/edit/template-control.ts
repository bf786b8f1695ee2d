import { createElement } from '../../../../src/base/attributes.js';
import { editsIn } from '../../../../src/binding/held-edits.js';
import { innerFrame, Scope } from '../../../../src/binding/scope.js';
import { Context } from '../../../../src/expression/context.js';
import { controlOf, controlsIn, focusFirst } from '../../../../src/items/input/controls.js';
import type { Templates } from '../../../../src/items/rows/templates.js';
import { fail } from '../../../../src/store/diagnostics.js';
import { observable } from '../../../../src/store/observable.js';
import { raw } from '../../../../src/store/observer.js';
import { settled } from '../../../../src/store/scheduler.js';
import { unreadableMessage } from '../../model/cell-editing.js';
import { hasChoices } from '../../model/choices.js';
import type { Cell } from '../../view/cell.js';
import type { EditorControl } from './control.js';
import { areAlike, workingCopy } from './working-copy.js';

type Field = HTMLElement & Partial<Pick<HTMLInputElement, 'labels' | 'select' | 'validity' | 'validationMessage'>>;

const isTabStop = (control: HTMLElement): boolean =>
  !control.matches(':disabled, [tabindex="-1"]') && control.getClientRects().length > 0;

/** Tab treats the radio buttons of one group as one stop. */
const areOneStop = (a: Element, b: Element): boolean =>
  a === b || ([a, b].every((one) => one.matches('[type=radio]')) && a.getAttribute('name') === b.getAttribute('name'));

/** A column's `<template slot="editor">`. Its controls are bound to `$edit.value`, which the item gets at the commit. */
export class TemplateControl<Item> implements EditorControl {
  readonly element = createElement('div', { role: 'group', tabindex: -1 });
  #cell: Cell<Item>;
  #templates: Templates;
  #scope: Scope;
  #initial: unknown;
  #edit: { value: unknown };
  /** How things stood when the controls went. */
  #final: { isTouched: boolean; fault: string | undefined } | undefined;

  constructor(cell: Cell<Item>, value: unknown, templates: Templates) {
    const { scope: row } = cell.row;
    // An option is known by its identity, which a copy would not have.
    const copy = hasChoices(cell.column.format) && !Array.isArray(value) ? raw : workingCopy;
    const context = new Context(row.item, templates.place.context, row.index);
    this.#cell = cell;
    this.#templates = templates;
    this.#initial = copy(value);
    this.#edit = observable({ value: copy(value) });
    context.locals = Object.create(null, {
      $edit: { value: this.#edit },
      $selected: { get: () => row.selected },
    }) as object;
    this.#scope = new Scope(context, innerFrame(templates.place.frame));
  }

  get isTouched(): boolean {
    return this.#final?.isTouched ?? (!areAlike(this.#edit.value, this.#initial) || editsIn(this.element).length > 0);
  }

  get isInvalid(): boolean {
    return this.#fault !== undefined;
  }

  get #controls(): Field[] {
    return controlsIn(this.element);
  }

  get #fault(): string | undefined {
    if (this.#final) return this.#final.fault;
    const invalid = this.#controls.find((control) => control.validity?.valid === false);
    if (invalid) return invalid.validationMessage || unreadableMessage();
    return editsIn(this.element).length ? unreadableMessage() : undefined;
  }

  start(): void {
    const templates = this.#templates;
    templates.fill(this.element, this.#scope, (binding) => templates.choose(binding, 'editor'));
    if (this.#enter()) return;
    // An element of the kit, or what is under a `bw-if`, can take the focus only once it has rendered.
    this.element.focus({ preventScroll: true });
    void settled().then(() => this.element.matches(':focus') && this.#enter());
  }

  focus(): void {
    if (this.element.matches(':focus-within')) return;
    if (!focusFirst(this.#controls)) this.element.focus();
  }

  /** A field may hold its text back for a delay, or until it loses the focus. */
  settle(): Promise<unknown> | undefined {
    const replies = editsIn(this.element).flatMap((edit) => edit.send('submit') ?? []);
    return replies.length ? Promise.allSettled(replies) : undefined;
  }

  take(): unknown {
    const fault = this.#fault;
    if (fault !== undefined) fail('unreadable', fault);
    return raw(this.#edit.value) ?? null;
  }

  keeps(event: KeyboardEvent): boolean {
    const stops = this.#controls.filter(isTabStop);
    const control = controlOf(event, stops);
    if (!control) return false;
    if (event.code === 'Tab') return !areOneStop(control, stops.at(event.shiftKey ? 0 : -1)!);
    return control.matches(event.shiftKey ? 'textarea, [contenteditable]' : 'button, a, summary');
  }

  dispose(): void {
    void this.settle();
    this.#final = { isTouched: this.isTouched, fault: this.#fault };
    this.#scope.dispose();
  }

  /** Gives the first control the focus and, if it has none, the column's name. Says whether there is one. */
  #enter(): boolean {
    const controls = this.#controls;
    const first = controls.find((control) => control.matches('[autofocus], [type=radio]:checked')) ?? controls[0];
    if (!first) return false;
    const isNamed = first.labels?.length || first.matches('[aria-label], [aria-labelledby], button, a');
    if (!isNamed) first.setAttribute('aria-label', this.#cell.column.heading);
    if (!focusFirst([first, ...controls])) return false;
    first.select?.();
    return true;
  }
}
