import { isIgnored, planElement } from '../binding/plan-element.js';
import { innerFrame, INSIDE, mark, marked, RENDERED, type Scope } from '../binding/scope.js';
import type { Binder } from '../binding/site.js';
import { planTextNode } from '../binding/text.js';
import { sharedKey } from '../store/shared.js';
import type { Instance } from './instance.js';
import { planNestedScope } from './nested-scope.js';
import { planRegion, regionAt } from './region.js';

/** What to do at one node of a clone. Nodes with nothing to do, at or under them, have no step. */
interface Step {
  index: number;
  enter?: Binder;
  children: Step[];
  binders: Binder<never>[];
}

/** On a `<template>` inside a rendered row: the one that all rows copied it from. */
const ORIGINAL = /* @__PURE__ */ sharedKey('original');

/** Between these, white space shows nothing and only slows each clone. */
const IGNORES_SPACE = /^(table|thead|tbody|tfoot|tr|colgroup|select|optgroup|ul|ol)$/;

/** Copies a node into a document where nothing loads, runs or upgrades. */
export const inertCopy = <T extends Node>(node: T): T =>
  document.createElement('template').content.ownerDocument.importNode(node, true);

const isLineBreak = (node: Node | null): node is Text =>
  node?.nodeType === 3 && /^[ \t\r]*\n[ \t\r\n]*$/.test(node.nodeValue!);

function runSteps(steps: Step[], parent: Node, scope: Scope): void {
  let node: Node = parent.firstChild!;
  let index = 0;
  for (const step of steps) {
    for (; index < step.index; index++) node = node.nextSibling!;
    runStep(step, node, scope);
  }
}

/** Children come first, so that a select has its options by the time that it gets its value. */
function runStep({ enter, children, binders }: Step, node: Node, scope: Scope): void {
  enter?.(node as Element, scope);
  if (children.length) runSteps(children, node, (enter && marked<Scope>(node, INSIDE)) ?? scope);
  for (const bind of binders) bind(node as never, scope);
}

/** A template, read once: markup with the bindings taken out, and the steps that put them on a clone. */
export class Plan {
  #markup: Node;
  #steps: Step[];
  #isSingle: boolean;
  #hasRefs = false;

  /** Takes the nodes apart, so they have to be an inert copy. */
  constructor(nodes: Node[]) {
    const fragment = inertCopy(new DocumentFragment());
    fragment.append(...nodes);
    for (const end of [fragment.firstChild, fragment.lastChild]) if (isLineBreak(end)) end.remove();
    // An instance needs a first node that stays, and a region's content comes before its anchor.
    if (!fragment.firstChild || regionAt(fragment.firstChild)) fragment.prepend('');
    this.#steps = this.#planChildren(fragment);
    this.#isSingle = fragment.childNodes.length === 1;
    this.#markup = this.#isSingle ? fragment.firstChild! : fragment;
  }

  /** Clones the markup and binds it in the instance. Returns what to insert. */
  render(instance: Instance): Node {
    if (this.#hasRefs) instance.frame = innerFrame(instance.frame);
    const clone = instance.frame.origin.ownerDocument.importNode(this.#markup, true);
    if (this.#isSingle) {
      mark((instance.first = instance.last = clone as ChildNode), RENDERED, instance);
      if (this.#steps.length) runStep(this.#steps[0], clone, instance);
    } else {
      instance.first = clone.firstChild!;
      instance.last = clone.lastChild!;
      for (let node = clone.firstChild; node; node = node.nextSibling) mark(node, RENDERED, instance);
      runSteps(this.#steps, clone, instance);
    }
    return clone;
  }

  #planChildren(parent: ParentNode): Step[] {
    const steps = [];
    if (IGNORES_SPACE.test((parent as Element).localName)) {
      for (const child of [...parent.childNodes]) if (isLineBreak(child)) child.remove();
    }
    for (let index = 0; index < parent.childNodes.length; index++) {
      const step: Step = { index, children: [], binders: [] };
      this.#planNode(parent.childNodes[index], step);
      if (step.enter || step.children.length || step.binders.length) steps.push(step);
    }
    return steps;
  }

  #planNode(node: ChildNode, step: Step): void {
    if (node.nodeType === 3 && node.nodeValue!.includes('{{')) {
      step.binders.push(planTextNode(node.nodeValue!, node.parentElement));
      node.nodeValue = '';
    }
    const element = node as Element;
    if (node.nodeType !== 1 || isIgnored(element)) return;

    const region = regionAt(element);
    if (region) {
      step.binders.push(planRegion(region));
      element.replaceWith(new Comment());
      for (const branch of region) branch.remove();
    } else if (element.localName === 'template') {
      step.binders.push((clone) => mark(clone, ORIGINAL, element));
    } else {
      const plan = planElement(element, () => true);
      this.#hasRefs ||= element.hasAttribute('bw-ref');
      step.enter = element.localName === 'bw-scope' ? planNestedScope(element) : plan?.enter;
      step.binders = plan?.binders ?? [];
      for (const attribute of plan?.attributes ?? []) element.removeAttributeNode(attribute);
      if (!plan?.sealed) step.children = this.#planChildren(element);
    }
  }
}

/** A template's nodes, whether the parser put them in its content or a script appended them. */
export function contentOf(template: Element): ChildNode[] {
  const { content } = template as HTMLTemplateElement;
  return [...(content?.firstChild ? content : template).childNodes];
}

const plans = new WeakMap<Element, Plan>();

/** The template that stands for all copies of this one. */
export const originalOf = (template: Element): Element => marked<Element>(template, ORIGINAL) ?? template;

/** The plan of a template that is used by name or by an element. */
export function planOf(template: Element): Plan {
  template = originalOf(template);
  let plan = plans.get(template);
  if (!plan) plans.set(template, (plan = new Plan(contentOf(inertCopy(template)))));
  return plan;
}
