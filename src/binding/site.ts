import type { Node as Syntax, Options, Statement } from '../expression/ast.js';
import { compile } from '../expression/compiler.js';
import type { Environment, Evaluate } from '../expression/context.js';
import { ELEMENT_NODE } from '../expression/node-types.js';
import { parseBinding } from '../expression/parser.js';
import { unmasked } from '../expression/unmasked.js';
import { report, toFault, type Diagnostic } from '../store/diagnostics.js';
import { untracked } from '../store/graph.js';
import type { Part } from '../store/part.js';
import type { Scope } from './scope.js';

/** Starts one binding on one node. It is made once per place in the markup, and runs once per row. */
export type Binder<Target extends Node = Element> = (node: Target, scope: Scope) => void;

/** A place in the markup. All its rows share it, which is how a fault is reported once. */
export class Site {
  text: string;
  #reported = new Set<string>();

  constructor(text: string) {
    this.text = text;
  }

  report(diagnostic: Diagnostic, element: Element, again?: boolean): void {
    const key = diagnostic.code + diagnostic.position;
    if (this.#reported.has(key) && !again) return;
    this.#reported.add(key);
    report({ ...diagnostic, element, expression: this.text });
  }
}

/** The element that a diagnostic about a node names. */
export const elementOf = (node: Node, scope: Scope): Element =>
  (unmasked(node).nodeType === ELEMENT_NODE ? node : (node.parentElement ?? scope.frame.origin)) as Element;

/** A place in the markup whose expression gives a value. */
export class ValueSite extends Site {
  read: Evaluate;
  node: Syntax | undefined;
  options: Options = {};

  constructor(text: string, read?: Evaluate) {
    super(text);
    if (read) this.read = read;
    else {
      const statement = parseBinding(text);
      this.node = statement.node;
      this.options = statement.options;
      this.read = compileStatement(statement);
    }
  }
}

export function compileStatement({ node, options }: Statement): Evaluate {
  const read = compile(node);
  if (!options.oneTime) return read;
  const readOrNothing: Evaluate = (environment) => {
    try {
      return read(environment);
    } catch {
      // It is read again, tracked, so that the binding recovers when a converter comes late.
      return undefined;
    }
  };
  const kept = new WeakMap<Environment, [item: unknown, value: unknown]>();
  return (environment) => {
    // As in XAML, another context counts as another time. So does data that has not arrived yet.
    const { item } = environment.context;
    const [keptFor, keptValue] = kept.get(environment) ?? [];
    if (keptValue !== undefined && keptFor === item) return keptValue;
    const value = untracked(() => readOrNothing(environment));
    if (!environment.isProvisional) kept.set(environment, [item, value]);
    return value === undefined ? read(environment) : value;
  };
}

/** Plans a binding. Should that fail, gives one that reports why, on the real element and not the template's copy. */
export function planOrReport<Target extends Node>(text: string, plan: () => Binder<Target>): Binder<Target> {
  try {
    return plan();
  } catch (error) {
    const site = new Site(text);
    return (node, scope) => site.report(toFault(error), elementOf(node, scope));
  }
}

/** Plans a binding whose code is in a part. On each node, it starts once the part is here. */
export function planInPart<Code>(site: Site, part: Part<Code>, plan: (code: Code) => Binder): Binder {
  let bind: Binder;
  part.whenHere((code) => {
    bind = planOrReport(site.text, () => plan(code));
  });
  return (element, scope) =>
    part.whenHere(() => {
      if (!scope.disposed) bind(element, scope);
    });
}
