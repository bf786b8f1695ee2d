import { customBindings } from '../binding/custom.js';
import { settlingObserver } from '../binding/mutations.js';
import { isIgnored, planElement, type ElementPlan } from '../binding/plan-element.js';
import { innerFrame, INSIDE, mark, RENDERED, Scope, scopeAround, scopeAt, scopesChanged } from '../binding/scope.js';
import { planTextNode } from '../binding/text.js';
import { Context } from '../expression/context.js';
import { isCustom } from '../expression/guard.js';
import { ELEMENT_NODE, TEXT_NODE } from '../expression/node-types.js';
import { unmasked } from '../expression/unmasked.js';
import { untracked } from '../store/graph.js';
import { observable } from '../store/observable.js';
import { sharedKey } from '../store/shared.js';
import { ANY_CHANGE, planner } from './plan.js';
import { planRegion, regionAt } from './region.js';
import { announceRoot } from './roots.js';
import * as traces from './traces.js';

/** On a node of the page's own markup that has bindings. */
const BOUND = /* @__PURE__ */ sharedKey('bound');
/** On the element that a live root binds. */
const ROOT = /* @__PURE__ */ sharedKey('root');

/** The scope of one node's bindings. */
interface NodeScope extends Scope {
  /** The scope that the node stands in. */
  around?: Scope;
  /** What binding wrote into the element's `TRACE` attribute. */
  trace?: string;
  /** Whether the element's content is data, which is never read for bindings. */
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
function mayHoldData(element: Element): boolean {
  const members = unmasked(element);
  if (members.matches('[contenteditable], textarea, title') || scopeAt(element, RENDERED)) return true;
  if (!members.hasAttribute(traces.TRACE)) return false;
  return isCustom(element) || members.getAttributeNames().some((name) => customBindings().has(name.slice(3)));
}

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
    mark(root, ROOT, this);
    mark(root, INSIDE, this);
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
    if (unmasked(root).nodeType === ELEMENT_NODE && !isScope(root))
      return this.#visitElement(root, this, this.#interpolates);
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
    if (unmasked(node).nodeType !== ELEMENT_NODE) {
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
    const plan = this.#isBound(element, scope) ? undefined : this.#plan(element, readsBraces);
    if (!plan) return this.#visitContent(element, scope, readsBraces);
    const own = this.#claim([element], scope);
    own.sealed = plan.sealed;
    if (plan.enter) {
      plan.enter(element, own);
      scopesChanged().trigger();
    }
    this.#visitContent(element, scope, readsBraces);
    own.trace = traces.traceAttributes(element, plan.attributes);
    for (const { name } of plan.attributes) {
      const hasBraces = !name.startsWith('bw-');
      // A scope takes off its own cloak, when it has its data.
      if (hasBraces || (name === 'bw-cloak' && !isScope(element))) unmasked(element).removeAttribute(name);
    }
    for (const bind of plan.binders) bind(element, own);
  }

  #plan(element: Element, readsBraces: boolean): ElementPlan | undefined {
    // In an element that was bound before, braces that the trace does not know came from data.
    const written = traces.restoreAttributes(element, this.#interpolates);
    return planElement(element, (name) => (written ? this.#interpolates && written.has(name) : readsBraces));
  }

  #visitContent(element: Element, scope: Scope, readsBraces: boolean): void {
    if (hidesContent(element)) return;
    this.#visitChildren(element, scopeAt(element, INSIDE) ?? scope, readsBraces && !mayHoldData(element));
  }

  #visitTemplate(template: Element, scope: Scope): void {
    const branches = regionAt(template);
    if (!branches) return;
    const last = branches.at(-1)!;
    // A template without its region behind it was moved, and its rows have to follow.
    if (!traces.hasRegion(last)) scopeOf(template)?.dispose();
    if (this.#isBound(template, scope)) return;
    const own = this.#claim(branches, scope);
    const fill = planRegion(branches, planner);
    const [start, end] = traces.createRegion(last);
    own.trace = '';
    for (const branch of branches) branch.setAttribute(traces.TRACE, own.trace);
    // After a morph the markers are gone, and whatever stands there is the server's.
    own.own({ dispose: () => traces.removeRegion(start) });
    fill(end, own);
  }

  #visitText(node: ChildNode, scope: Scope, readsBraces: boolean): void {
    const isMarkup = readsBraces && node.nodeType === TEXT_NODE && !traces.textSourceOf(node.previousSibling);
    const source = isMarkup ? node.nodeValue! : traces.textSourceOf(node);
    if (!source.includes('{{') || this.#isBound(node, scope)) return;
    const comment = isMarkup ? traces.textSourceComment(source) : node;
    if (isMarkup) node.before(comment);
    // Saved as HTML, an empty text leaves no node.
    else if (comment.nextSibling?.nodeType !== TEXT_NODE) comment.after('');
    const text = comment.nextSibling as Text;
    text.data = '';
    planTextNode(source, text.parentElement)(text, this.#claim([comment], scope));
  }

  #follow(records: MutationRecord[]): void {
    const arrivals: Node[] = [];
    let rewritten = false;
    let removed = false;
    for (const record of records) {
      const { target, attributeName } = record;
      if (!attributeName) {
        removed ||= record.removedNodes.length > 0;
        record.addedNodes.forEach((node) => {
          if (!scopeAt(node, RENDERED)) arrivals.push(node);
        });
      } else if (isRewritten(target as Element, attributeName)) {
        this.#bound.get(target)?.dispose();
        arrivals.push(target);
        rewritten = true;
      }
    }
    const reshaped = (removed || rewritten) && this.#sweep();
    if (reshaped || rewritten) this.#visitAll();
    for (const node of arrivals) this.#visitArrival(node as ChildNode);
  }

  #visitArrival(node: ChildNode): void {
    let readsBraces = this.#interpolates;
    for (let parent = parentOf(node); parent !== this.#root; parent = parentOf(parent)) {
      if (!parent || unmasked(parent).nodeType !== ELEMENT_NODE || scopeAt(parent, ROOT) || hidesContent(parent))
        return;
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
        // The node was moved out, as a modal is to the body. It keeps working, and its removal from there has to be seen.
        this.#observer.observe(unmasked(node).getRootNode(), ANY_CHANGE);
      }
    }
    return reshaped;
  }
}
