import { nothing, render } from 'lit';
import { Binding } from '../../binding/binding.js';
import { settlingObserver } from '../../binding/mutations.js';
import { deeper, scopeAround, type Frame, type Scope } from '../../binding/scope.js';
import { Site, ValueSite } from '../../binding/site.js';
import type { Context } from '../../expression/context.js';
import { report, toFault } from '../../store/diagnostics.js';
import { Derived } from '../../store/derived.js';
import { Signal, untracked } from '../../store/graph.js';
import { discard, Instance } from '../../template/instance.js';
import { originalOf, planOf } from '../../template/plan.js';
import { findTemplate, regionAt } from '../../template/region.js';

/** Shared by all copies of a template, so that a fault in its `bw-when` is reported once. */
const conditions = new WeakMap<Element, ValueSite>();

function conditionOf(template: Element): ValueSite | undefined {
  const text = template.getAttribute('bw-when');
  if (text === null) return;
  const original = originalOf(template);
  if (!conditions.has(original)) {
    try {
      conditions.set(original, new ValueSite(text));
    } catch (error) {
      conditions.set(original, new ValueSite(text, () => false));
      report({ ...toFault(error), element: template, expression: text });
    }
  }
  return conditions.get(original);
}

const aliasOf = (template?: Element): string | undefined => template?.getAttribute('bw-as')?.trim();

const isTemplate = (value: unknown): value is Element => (value as Element | undefined)?.localName === 'template';

/** Whether only Lit can render a value: it is `nothing`, or an object that is no node. */
const isForLit = (value: unknown): boolean =>
  value === nothing || (typeof value === 'object' && value !== null && !(value as Node).nodeType);

/** The child templates of an element, and the scope that they are rendered in. All reads are tracked. */
export class Templates {
  #host: Element;
  #changed = new Signal();
  #children: Element[] | undefined;
  #site = new Site('');
  #around = new Derived(() => scopeAround(this.#host));
  #place = new Derived(() => {
    const around = this.#around.value;
    return { context: around?.context, frame: { ...around?.frame, origin: this.#host, depth: deeper(around?.frame) } };
  });

  /** `childrenChanged` hears of any child coming or going. */
  constructor(host: Element, childrenChanged?: () => void) {
    this.#host = host;
    const observer = settlingObserver(() => {
      this.#read();
      childrenChanged?.();
    }, host);
    // An observer does not keep its node alive, so it needs no stopping.
    observer.observe(host, { childList: true });
  }

  /** What rows have around them. A new object when the element's scope changes. */
  get place(): { context: Context | undefined; frame: Frame } {
    return this.#place.value;
  }

  /** The templates for a slot. One that makes a region of its own belongs to the scope around. */
  inSlot(slot = ''): Element[] {
    this.#changed.track();
    if (!this.#children) this.#read();
    return this.#children!.filter((template) => template.slot === slot);
  }

  named(id: string): Element {
    return findTemplate(id, this.#host);
  }

  /** Like `named`, where a missing template is for someone else to report. */
  lookUp(id: string): Element | undefined {
    try {
      return this.named(id);
    } catch {
      return undefined;
    }
  }

  /** The first template of a slot whose `bw-when` holds for the binding's item, or else the one that has none. */
  choose(binding: Binding, slot = ''): Element | undefined {
    const { context } = binding;
    let chosen;
    for (const template of this.inSlot(slot)) {
      const condition = conditionOf(template);
      if (!condition) {
        chosen ??= template;
        continue;
      }
      context.alias = aliasOf(template);
      // An error in the condition is reported with the condition's text.
      binding.site = condition;
      if (!condition.read(binding)) continue;
      chosen = template;
      break;
    }
    context.alias = aliasOf(chosen);
    binding.site = this.#site;
    return chosen;
  }

  /**
   * Keeps `target` filled for as long as `scope` lives. `content` is tracked, and gives a `<template>`, a node, text or a
   * Lit template.
   */
  fill(target: HTMLElement | SVGElement, scope: Scope, content: (binding: Binding) => unknown): void {
    let instance: Instance | undefined;
    let litEnd: Comment | undefined;
    scope.own({ dispose: () => instance?.dispose() });
    new Binding<Element>(this.#site, target, scope, (binding) => {
      const value = content(binding);
      if (value === binding.value) return;
      binding.value = value;
      untracked(() => {
        if (instance) discard(instance);
        instance = undefined;
        if (isForLit(value)) {
          if (!litEnd) {
            litEnd = new Comment();
            target.replaceChildren(litEnd);
          }
          render(value, target as HTMLElement, { renderBefore: litEnd, host: this.#host });
          return;
        }
        litEnd = undefined;
        if (isTemplate(value)) {
          scope.context.alias = aliasOf(value);
          instance = new Instance(scope.context, scope.frame);
          target.replaceChildren(planOf(value).render(instance));
        } else target.replaceChildren((value ?? '') as Node);
      });
    }).start();
  }

  #read(): void {
    const before = this.#children;
    const now = [...this.#host.children].filter((child) => child.localName === 'template' && !regionAt(child));
    if (now.length === before?.length && now.every((template, index) => template === before[index])) return;
    this.#children = now;
    if (before) this.#changed.trigger();
  }
}
