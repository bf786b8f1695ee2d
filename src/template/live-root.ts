import { isIgnored, planElement } from '../binding/plan-element.js';
import { innerFrame, INSIDE, mark, RENDERED, Scope, scopeAround, scopeAt, scopesChanged } from '../binding/scope.js';
import { planTextNode } from '../binding/text.js';
import { Context } from '../expression/context.js';
import { untracked } from '../store/graph.js';
import { observable } from '../store/observable.js';
import { sharedKey } from '../store/shared.js';
import { planRegion, regionAt } from './region.js';
import * as traces from './traces.js';

/** On a node of the page's own markup that has bindings. */
const BOUND = /* @__PURE__ */ sharedKey('bound');
/** On the element that a live root binds. */
const ROOT = /* @__PURE__ */ sharedKey('root');

const WATCHED = { childList: true, subtree: true, attributeFilter: [traces.TRACE] };

/** The scope of one node's bindings. */
class NodeScope extends Scope {
  around: Scope;
  sealed = false;

  constructor(around: Scope) {
    super(around.context, around.frame);
    this.around = around;
  }
}

/** Content that is never read: the author's choice, an element's rows, a template's own, or bound data. */
const hidesContent = (element: Element): boolean =>
  element.matches('[bw-ignore], [data-bw-rows], template, script, style') ||
  !!scopeAt<NodeScope>(element, BOUND)?.sealed;

/** Binds markup that is already in the page, and follows what others add to it, move and remove. */
export class LiveRoot extends Scope {
  #root: Element | ShadowRoot;
  #interpolates: boolean;
  #bound = new Map<Node, NodeScope>();
  #observer = new MutationObserver((records) => this.#follow(records));

  constructor(root: Element | ShadowRoot, item: unknown, interpolates = false) {
    const around = untracked(() => scopeAround(root));
    super(new Context(observable(item), around?.context), innerFrame(around?.frame, { origin: root }));
    this.context.isRoot = true;
    this.#root = root;
    this.#interpolates = interpolates;
    scopeAt(root, ROOT)?.dispose();
    mark(root, ROOT, mark(root, INSIDE, this));
    scopesChanged().trigger();
    untracked(() => this.#visitAll());
    this.#observer.observe(root, WATCHED);
  }

  override dispose(): void {
    super.dispose();
    this.#observer.disconnect();
    for (const scope of this.#bound.values()) scope.dispose();
    this.#bound.clear();
    scopesChanged().trigger();
  }

  #visitAll(): void {
    const root = this.#root as Element;
    // The attributes of a `<bw-scope>` belong to the scope around it.
    if (root.nodeType === 1 && root.localName !== 'bw-scope') this.#visitElement(root, this, this.#interpolates);
    else this.#visitChildren(root, this, this.#interpolates);
  }

  #visitChildren(parent: Node, scope: Scope, interpolates: boolean): void {
    for (let node = parent.firstChild; node; node = node.nextSibling) this.#visit(node, scope, interpolates);
  }

  /** Visiting a node again does no harm: what is bound, and bound here, is left alone. */
  #visit(node: ChildNode, scope: Scope, interpolates: boolean): void {
    if (scopeAt(node, RENDERED)) return;
    const element = node as Element;
    if (node.nodeType !== 1) {
      if (interpolates) this.#visitText(node, scope);
    } else if (element.localName === 'template') this.#visitTemplate(element, scope);
    else if (!isIgnored(element) && (element.localName === 'bw-scope' || !scopeAt(node, ROOT))) {
      this.#visitElement(element, scope, interpolates);
    }
  }

  /** Starts a node's scope, unless it has one for this place already. */
  #claim(node: Node, scope: Scope): NodeScope | undefined {
    const earlier = scopeAt<NodeScope>(node, BOUND);
    if (earlier?.around === scope) return;
    earlier?.dispose();
    return new NodeScope(scope);
  }

  #keep(node: Node, own: NodeScope): void {
    this.#bound.set(node, mark(node, BOUND, own));
  }

  #visitElement(element: Element, scope: Scope, interpolates: boolean): void {
    const own = this.#claim(element, scope);
    const written = own && traces.restoreAttributes(element);
    // In an element that was bound before, braces that the trace does not know came from data.
    const plan = own && planElement(element, (name) => interpolates && (written?.includes(name) ?? true));
    if (plan) {
      this.#keep(element, own);
      own.sealed = plan.sealed;
      traces.traceAttributes(element, plan.attributes);
      for (const { name } of plan.attributes) if (!name.startsWith('bw-')) element.removeAttribute(name);
      plan.enter?.(element, own);
      if (plan.enter) scopesChanged().trigger();
    }
    if (element.localName !== 'bw-scope') {
      if (!hidesContent(element)) this.#visitChildren(element, scopeAt(element, INSIDE) ?? scope, interpolates);
      element.removeAttribute('bw-cloak');
    }
    for (const bind of plan?.binders ?? []) bind(element, own!);
  }

  #visitTemplate(template: Element, scope: Scope): void {
    const branches = regionAt(template);
    if (!branches || isIgnored(template)) return;
    const last = branches.at(-1)!;
    // It was moved, and its rows have to follow.
    if (!template.matches('[bw-else-if]') && !traces.hasRegion(last)) scopeAt(template, BOUND)?.dispose();
    const own = this.#claim(template, scope);
    if (!own) return;
    const fill = planRegion(branches);
    const [start, end] = traces.createRegion(last);
    for (const branch of branches) {
      this.#keep(branch, own);
      branch.setAttribute(traces.TRACE, '');
    }
    // After a morph the markers are gone, and whatever stands there is the server's.
    own.own({ dispose: () => traces.removeRegion(start) });
    fill(end, own);
  }

  #visitText(node: ChildNode, scope: Scope): void {
    const isText = node.nodeType === 3;
    const source = isText ? node.nodeValue! : traces.textSourceOf(node);
    if (!source?.includes('{{') || (isText && traces.textSourceOf(node.previousSibling))) return;
    const comment = isText ? traces.textSourceComment(source) : node;
    const own = this.#claim(comment, scope);
    if (!own) return;
    if (isText) node.before(comment);
    else if (node.nextSibling?.nodeType !== 3) node.after('');
    const text = comment.nextSibling as Text;
    text.data = '';
    this.#keep(comment, own);
    planTextNode(source, text.parentElement)(text, own);
  }

  #follow(records: MutationRecord[]): void {
    let reshaped = false;
    for (const { type, target } of records) {
      if (type !== 'attributes' || (target as Element).hasAttribute(traces.TRACE) || !this.#bound.has(target)) continue;
      this.#bound.get(target)!.dispose();
      reshaped = true;
    }
    if (reshaped || records.some((record) => record.removedNodes.length)) reshaped = this.#sweep() || reshaped;
    if (reshaped) this.#visitAll();
    for (const { target, addedNodes } of records) {
      for (let index = 0; index < addedNodes.length; index++) {
        const node = addedNodes[index] as ChildNode;
        if (!scopeAt(node, RENDERED) && node.parentNode === target) this.#visitAdded(node);
      }
    }
  }

  #visitAdded(node: ChildNode): void {
    let interpolates = this.#interpolates;
    for (let parent = node.parentNode as Element | null; parent !== this.#root; parent = parent.parentNode as Element) {
      if (parent?.nodeType !== 1 || parent.localName === 'bw-scope' || scopeAt(parent, ROOT) || hidesContent(parent)) {
        return;
      }
      // Text that turns up in a rendered row is data.
      if (scopeAt(parent, RENDERED)) interpolates = false;
    }
    if (scopeAt<NodeScope>(this.#root, BOUND)?.sealed) return;
    this.#visit(node, scopeAround(node)!, interpolates);
  }

  /** Ends the bindings of nodes that have left the page. Says whether what is left needs another look. */
  #sweep(): boolean {
    let reshaped = false;
    const inPage = this.#root.isConnected;
    for (const [node, scope] of this.#bound) {
      const inRoot = (node.isConnected || !inPage) && this.#root.contains(node);
      if (!scope.disposed && !scope.around.disposed && (inRoot || node.isConnected)) {
        // Moved out, as a modal is to the body. It keeps working, and its removal from there has to be seen.
        if (!inRoot) this.#observer.observe(node.getRootNode(), WATCHED);
        continue;
      }
      reshaped ||= node.nodeType === 8 || (node as Element).localName === 'template';
      scope.dispose();
      this.#bound.delete(node);
    }
    return reshaped;
  }
}
