import { customBindings } from '../binding/custom.js';
import { settlingObserver } from '../binding/mutations.js';
import { isIgnored, planElement } from '../binding/plan-element.js';
import { isCustom } from '../binding/property.js';
import { innerFrame, INSIDE, mark, RENDERED, Scope, scopeAround, scopeAt, scopesChanged } from '../binding/scope.js';
import { planTextNode } from '../binding/text.js';
import { Context } from '../expression/context.js';
import { unmasked } from '../expression/unmasked.js';
import { untracked } from '../store/graph.js';
import { observable } from '../store/observable.js';
import { sharedKey } from '../store/shared.js';
import { ANY_CHANGE } from './plan.js';
import { planRegion, regionAt } from './region.js';
import { announceRoot } from './roots.js';
import * as traces from './traces.js';

/** On a node of the page's own markup that has bindings. */
const BOUND = /* @__PURE__ */ sharedKey('bound');
/** On the element that a live root binds. */
const ROOT = /* @__PURE__ */ sharedKey('root');

/** The scope of one node's bindings. */
interface NodeScope extends Scope {
  around?: Scope;
  trace?: string;
  sealed?: boolean;
}

const scopeOf = (node: Node): NodeScope | undefined => scopeAt(node, BOUND);
const parentOf = (node: Node): Element | null => unmasked(node).parentNode as Element | null;
const isScope = (node: Node): boolean => (node as Element).localName === 'bw-scope';

/** Content that is never read: a scope's own, the author's choice, rows, a pattern, a copy or bound data. */
const hidesContent = (element: Element): unknown =>
  unmasked(element).matches('bw-scope, [bw-ignore], [data-bw-rows], template, script, style, selectedcontent') ||
  scopeOf(element)?.sealed;

/** Whether braces in an element may come from a visitor, a template, or code that a binding has handed data to. */
const mayHoldData = (element: Element): unknown =>
  unmasked(element).matches('[contenteditable], textarea, title') ||
  scopeAt(element, RENDERED) ||
  (unmasked(element).hasAttribute(traces.TRACE) &&
    (isCustom(element) ||
      unmasked(element)
        .getAttributeNames()
        .some((name) => customBindings().has(name.slice(3)))));

/** Whether others have changed an attribute that bindings depend on, as a morph does. */
function isRewritten(element: Element, name: string): boolean {
  const value = unmasked(element).getAttribute(name);
  if (name === traces.TRACE) return value !== scopeOf(element)?.trace;
  return name === 'bw-cloak' ? value !== null : name.startsWith('bw-') && name !== 'bw-ignore';
}

/** Binds markup that is already in the page, and follows what others add to it, change, move and remove. */
export class LiveRoot extends Scope {
  #root: Element | ShadowRoot;
  #interpolates: boolean;
  #bound = new Map<Node, NodeScope>();
  #observer = settlingObserver((records) => this.#follow(records));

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
    this.#observer.observe(root, ANY_CHANGE);
    announceRoot(root);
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
    if (unmasked(root).nodeType === 1 && !isScope(root)) return this.#visitElement(root, this, this.#interpolates);
    this.#visitChildren(root, this, this.#interpolates);
    unmasked(root).removeAttribute?.('bw-cloak');
  }

  #visitChildren(parent: Node, scope: Scope, readsBraces: boolean): void {
    for (let node = unmasked(parent).firstChild; node; node = unmasked(node).nextSibling) {
      this.#visit(node, scope, readsBraces);
    }
  }

  /** Visiting a node again does no harm: what is bound, and bound here, is left alone. */
  #visit(node: ChildNode, scope: Scope, readsBraces: boolean): void {
    if (scopeAt(node, RENDERED)) return;
    const element = node as Element;
    if (unmasked(node).nodeType !== 1) {
      if (this.#interpolates) this.#visitText(node, scope, readsBraces);
    } else if (!isIgnored(element) && (isScope(node) || !scopeAt(node, ROOT))) {
      if (element.localName === 'template') this.#visitTemplate(element, scope);
      else this.#visitElement(element, scope, readsBraces);
    }
  }

  /** Whether a node is bound in this scope. If it is bound in another, that ends. */
  #isBound(node: Node, scope: Scope): boolean {
    const earlier = scopeOf(node);
    if (earlier?.around !== scope) earlier?.dispose();
    return earlier?.around === scope;
  }

  /** Gives nodes a scope for their bindings, which ends when one of them leaves the page. */
  #claim(nodes: Node[], around: Scope): NodeScope {
    const own: NodeScope = new Scope(around.context, around.frame);
    own.around = around;
    for (const node of nodes) this.#bound.set(node, mark(node, BOUND, own));
    return own;
  }

  #visitElement(element: Element, scope: Scope, readsBraces: boolean): void {
    let plan;
    if (!this.#isBound(element, scope)) {
      // In an element that was bound before, braces that the trace does not know came from data.
      const written = traces.restoreAttributes(element, this.#interpolates);
      plan = planElement(element, (name) => (written ? this.#interpolates && written.has(name) : readsBraces));
    }
    const own = plan && this.#claim([element], scope);
    if (plan) {
      own!.sealed = plan.sealed;
      plan.enter?.(element, own!);
      if (plan.enter) scopesChanged().trigger();
    }
    if (!hidesContent(element)) {
      this.#visitChildren(element, scopeAt(element, INSIDE) ?? scope, readsBraces && !mayHoldData(element));
    }
    if (!plan) return;
    own!.trace = traces.traceAttributes(element, plan.attributes);
    for (const { name } of plan.attributes) {
      // A scope takes off its own cloak, when it has its data.
      if (name === 'bw-cloak' ? !isScope(element) : !name.startsWith('bw-')) unmasked(element).removeAttribute(name);
    }
    for (const bind of plan.binders) bind(element, own!);
  }

  #visitTemplate(template: Element, scope: Scope): void {
    const branches = regionAt(template);
    if (!branches) return;
    const last = branches.at(-1)!;
    // It was moved, and its rows have to follow.
    if (!traces.hasRegion(last)) scopeOf(template)?.dispose();
    if (this.#isBound(template, scope)) return;
    const own = this.#claim(branches, scope);
    const fill = planRegion(branches);
    const [start, end] = traces.createRegion(last);
    for (const branch of branches) branch.setAttribute(traces.TRACE, (own.trace = ''));
    // After a morph the markers are gone, and whatever stands there is the server's.
    own.own({ dispose: () => traces.removeRegion(start) });
    fill(end, own);
  }

  #visitText(node: ChildNode, scope: Scope, readsBraces: boolean): void {
    const isMarkup = readsBraces && node.nodeType === 3 && !traces.textSourceOf(node.previousSibling);
    const source = isMarkup ? node.nodeValue! : traces.textSourceOf(node);
    if (!source.includes('{{') || this.#isBound(node, scope)) return;
    if (isMarkup) node.before((node = traces.textSourceComment(source)));
    // Saved as HTML, an empty text leaves no node.
    else if (node.nextSibling?.nodeType !== 3) node.after('');
    const text = node.nextSibling as Text;
    text.data = '';
    planTextNode(source, text.parentElement)(text, this.#claim([node], scope));
  }

  #follow(records: MutationRecord[]): void {
    const arrivals: Node[] = [];
    let rewritten = false;
    let removed = false;
    for (const record of records) {
      const { target, attributeName } = record;
      if (!attributeName) {
        removed ||= !!record.removedNodes.length;
        record.addedNodes.forEach((node) => scopeAt(node, RENDERED) || arrivals.push(node));
      } else if (isRewritten(target as Element, attributeName)) {
        this.#bound.get(target)?.dispose();
        arrivals.push(target);
        rewritten = true;
      }
    }
    if (((removed || rewritten) && this.#sweep()) || rewritten) this.#visitAll();
    for (const node of arrivals) this.#visitArrival(node as ChildNode);
  }

  #visitArrival(node: ChildNode): void {
    let readsBraces = this.#interpolates;
    for (let parent = parentOf(node); parent !== this.#root; parent = parentOf(parent)) {
      if (!parent || unmasked(parent).nodeType !== 1 || scopeAt(parent, ROOT) || hidesContent(parent)) return;
      readsBraces &&= !mayHoldData(parent);
    }
    if (!scopeOf(this.#root)?.sealed) this.#visit(node, scopeAround(node)!, readsBraces);
  }

  /** Ends the bindings of nodes that have left the page. Says whether what is left needs another look. */
  #sweep(): boolean {
    let reshaped = false;
    for (const [node, scope] of this.#bound) {
      const inRoot = unmasked(this.#root).contains(node);
      if (scope.disposed || scope.around!.disposed || !(inRoot || unmasked(node).isConnected)) {
        // A morph turns what templates and braces rendered into markup of its own.
        reshaped ||= /^(#comment|template)$/i.test(unmasked(node).nodeName);
        scope.dispose();
        this.#bound.delete(node);
      } else if (!inRoot) {
        // Moved out, as a modal is to the body. It keeps working, and its removal from there has to be seen.
        this.#observer.observe(unmasked(node).getRootNode(), ANY_CHANGE);
      }
    }
    return reshaped;
  }
}
