import { isIgnored, planElement } from '../binding/plan-element.js';
import { innerFrame, INSIDE, mark, marked, RENDERED, type Scope } from '../binding/scope.js';
import type { Binder } from '../binding/site.js';
import { planTextNode } from '../binding/text.js';
import { ELEMENT_NODE, FRAGMENT_NODE, TEXT_NODE } from '../expression/node-types.js';
import { unmasked } from '../expression/unmasked.js';
import { sharedKey } from '../store/shared.js';
import type { Instance } from './instance.js';
import { planNestedScope } from './nested-scope.js';
import { planRegion, regionAt, type Planner } from './region.js';

/** What to do at one node of a clone. Nodes with nothing to do, at or under them, have no step. */
interface Step {
  /** How many siblings further on than the step before. */
  skip: number;
  enter?: Binder;
  children: Step[];
  binders: Binder<never>[];
}

/** On a `<template>` inside a rendered row: the one that all rows copied it from. */
const ORIGINAL = /* @__PURE__ */ sharedKey('original');

export const ANY_CHANGE = { subtree: true, childList: true, attributes: true };

/** Between these, white space shows nothing and only slows each clone. */
const IGNORES_SPACE = /^(table|thead|tbody|tfoot|tr|colgroup|select|optgroup|ul|ol)$/;

/** Copies a node into a document where nothing loads, runs or upgrades. */
export const inertCopy = <T extends Node>(node: T): T =>
  unmasked(document).createElement('template').content.ownerDocument.importNode(node, true);

const isLineBreak = (node: Node | null): node is Text =>
  node?.nodeType === TEXT_NODE && /^[ \t\r]*\n[ \t\r\n]*$/.test(node.nodeValue!);

/** Runs the steps for `node` and the siblings after it. */
function runSteps(steps: Step[], node: Node, scope: Scope): void {
  // Counted loops, since this runs for every row, and mostly before the engine has optimized iterators away.
  for (let at = 0; at < steps.length; at++) {
    const { skip, enter, children, binders } = steps[at];
    for (let count = 0; count < skip; count++) node = unmasked(node).nextSibling!;
    enter?.(node as Element, scope);
    // Children come first, so that a select has its options by the time that it gets its value.
    if (children.length) {
      const inside = enter && marked<Scope>(node, INSIDE);
      runSteps(children, unmasked(node).firstChild!, inside ?? scope);
    }
    for (let turn = 0; turn < binders.length; turn++) binders[turn](node as never, scope);
  }
}

/** A template, read once: markup with the bindings taken out, and the steps that put them on a clone. */
export class Plan {
  #markup: Node;
  #steps: Step[];
  #hasRefs = false;

  constructor(nodes: Node[]) {
    const fragment = inertCopy(new DocumentFragment());
    fragment.append(...nodes.map(inertCopy));
    for (const end of [fragment.firstChild, fragment.lastChild]) if (isLineBreak(end)) end.remove();
    // An instance needs a first node that stays, and a region's content comes before its anchor.
    if (!fragment.firstChild || regionAt(fragment.firstChild)) fragment.prepend('');
    this.#steps = this.#planChildren(fragment);
    this.#markup = fragment.childNodes.length > 1 ? fragment : fragment.firstChild!;
  }

  /** Clones the markup and binds it in the instance. Returns what to insert. */
  render(instance: Instance): Node {
    if (this.#hasRefs) instance.frame = innerFrame(instance.frame);
    const clone = unmasked(unmasked(instance.frame.origin).ownerDocument).importNode(this.#markup, true);
    const isFragment = clone.nodeType === FRAGMENT_NODE;
    instance.first = (isFragment ? clone.firstChild : clone) as ChildNode;
    for (let node: ChildNode | null = instance.first; node; node = unmasked(node).nextSibling) {
      mark(node, RENDERED, instance);
      instance.last = node;
    }
    runSteps(this.#steps, instance.first, instance);
    return clone;
  }

  #planChildren(parent: ParentNode): Step[] {
    const steps = [];
    if (IGNORES_SPACE.test(unmasked(parent as Element).localName)) {
      for (const child of [...unmasked(parent).childNodes]) if (isLineBreak(child)) child.remove();
    }
    let skip = 0;
    for (const node of unmasked(parent).childNodes) {
      const step: Step = { skip, children: [], binders: [] };
      this.#planNode(node, step);
      if (step.enter || step.children.length || step.binders.length) {
        steps.push(step);
        skip = 0;
      }
      skip++;
    }
    return steps;
  }

  #planNode(node: ChildNode, step: Step): void {
    if (node.nodeType === TEXT_NODE && node.nodeValue!.includes('{{')) {
      step.binders.push(planTextNode(node.nodeValue!, node.parentElement));
      node.nodeValue = '';
    }
    const element = node as Element;
    if (unmasked(node).nodeType !== ELEMENT_NODE || isIgnored(element)) return;

    const region = regionAt(element);
    if (region) {
      step.binders.push(planRegion(region, planner));
      element.replaceWith(new Comment());
      for (const branch of region) branch.remove();
    } else if (element.localName === 'template') {
      step.binders.push((clone) => mark(clone, ORIGINAL, element));
    } else {
      const plan = planElement(element, () => true);
      this.#hasRefs ||= unmasked(element).hasAttribute('bw-ref');
      if (element.localName === 'bw-scope') step.enter = planNestedScope(element, plan?.binders ?? []);
      else {
        step.enter = plan?.enter;
        step.binders = plan?.binders ?? [];
      }
      for (const attribute of plan?.attributes ?? []) unmasked(element).removeAttributeNode(attribute);
      // The browser fills it with a copy of the chosen option, whenever it likes.
      if (element.localName === 'selectedcontent') element.replaceChildren();
      if (!plan?.sealed) step.children = this.#planChildren(element);
    }
  }
}

/** A template's nodes, whether the parser put them in its content or a script appended them. */
export function contentOf(template: Element): ChildNode[] {
  const { content } = template as HTMLTemplateElement;
  return [...(content?.firstChild ? content : template).childNodes];
}

const plans = new WeakMap<Element, { plan: Plan; edits: MutationObserver }>();

/** The template that stands for all copies of this one. */
export const originalOf = (template: Element): Element => marked<Element>(template, ORIGINAL) ?? template;

/** The plan of a template that is used by name or by an element. A morph may edit it, and then it is read again. */
export function planOf(template: Element): Plan {
  template = originalOf(template);
  const known = plans.get(template);
  if (known && !known.edits.takeRecords().length) return known.plan;
  known?.edits.disconnect();
  const plan = new Plan(contentOf(template));
  const edits = new MutationObserver(() => {
    plans.delete(template);
    edits.disconnect();
  });
  edits.observe((template as HTMLTemplateElement).content ?? template, { ...ANY_CHANGE, characterData: true });
  plans.set(template, { plan, edits });
  return plan;
}

function planRest(template: Element, handled: string): () => Plan {
  const copy = inertCopy(template);
  let plan: Plan | undefined;
  copy.removeAttribute(handled);
  return () => {
    plan ??= new Plan(regionAt(copy) ? [copy] : contentOf(copy));
    return plan;
  };
}

export const planner: Planner = { planOf, planRest };
