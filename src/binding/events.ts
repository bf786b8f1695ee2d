import type { Options, Statement } from '../expression/ast.js';
import { compile, compileOwner } from '../expression/compiler.js';
import type { Evaluate } from '../expression/context.js';
import { missingConverterPart } from '../expression/converters.js';
import { parseHandler } from '../expression/parser.js';
import { unmasked } from '../expression/unmasked.js';
import { isThenable } from '../store/command.js';
import { toFault } from '../store/diagnostics.js';
import { need } from '../store/part.js';
import { runtime } from '../store/runtime.js';
import { documentChanged } from './adoption.js';
import { Binding } from './binding.js';
import { isComposing } from './keys.js';
import { rareBindings } from './rare-bindings.part.js';
import type { Scope } from './scope.js';
import { planInPart, Site, type Binder } from './site.js';

interface Handler {
  run: Evaluate;
  options: Options;
  matchesKey?: (event: KeyboardEvent) => boolean;
}

/** Runs what the user set off, and reports its failure, whether that comes at once or from a promise. */
export function act(site: Site, element: Element, scope: Scope, event: Event, run: Evaluate): void {
  const environment = new Binding(site, element, scope);
  environment.event = event;
  const result = environment.attempt(() => run(environment));
  if (isThenable(result)) result.then(undefined, (error) => environment.report(toFault(error)));
}

function compileHandler({ node, options }: Statement): Handler {
  const read = compile(node);
  const owner = compileOwner(node);
  const run: Evaluate = (environment) => {
    const value = read(environment);
    const isBare = typeof value === 'function' && node.type !== 'call' && node.type !== 'assign';
    return isBare ? value.call(owner(environment), environment.special('$event')) : value;
  };
  return { run, options, matchesKey: options.key ? need(rareBindings).compileShortcut(options.key) : undefined };
}

/** One listener for all of an attribute's statements. It falls silent with its scope, so a row removes nothing. */
class Listener {
  #site: Site;
  #handlers: Handler[];
  #element: Element;
  #scope: Scope;
  /** By handler: true once a `once` is spent, or a `debounce`'s timer. */
  #states: Map<Handler, true | ReturnType<typeof setTimeout>> | undefined;

  constructor(site: Site, handlers: Handler[], element: Element, scope: Scope) {
    this.#site = site;
    this.#handlers = handlers;
    this.#element = element;
    this.#scope = scope;
  }

  handleEvent(event: Event): void {
    if (this.#scope.disposed) return unmasked(event.currentTarget!).removeEventListener(event.type, this);
    // The events of a row that is being moved, and the keys of an input method, are not meant for the page.
    if (runtime.moving ? /focus|blur|change/.test(event.type) : /^key/.test(event.type) && isComposing(event)) return;
    const due: Handler[] = [];
    for (const handler of this.#handlers) {
      const { prevent, stop, self, once, debounce } = handler.options;
      const state = this.#states?.get(handler);
      if (state === true || (self && event.target !== this.#element)) continue;
      if (handler.matchesKey?.(event as KeyboardEvent) === false) continue;
      if (prevent) event.preventDefault();
      if (stop) event.stopPropagation();
      if (debounce) {
        clearTimeout(state);
        const timer = setTimeout(() => this.#run([handler], event), debounce);
        this.#remember(handler, timer);
      } else due.push(handler);
      if (once) this.#remember(handler, true);
    }
    this.#run(due, event);
  }

  #remember(handler: Handler, state: true | ReturnType<typeof setTimeout>): void {
    this.#states ??= new Map();
    this.#states.set(handler, state);
  }

  /** As in JavaScript, a statement that throws ends the chain. */
  #run(handlers: Handler[], event: Event): void {
    if (this.#scope.disposed || !handlers.length) return;
    // A handler that came to a missing converter would have done half of its work.
    const missing = missingConverterPart(this.#site.text);
    if (missing) return missing.whenHere(() => this.#run(handlers, event));
    act(this.#site, this.#element, this.#scope, event, (environment) =>
      Promise.all(handlers.map((handler) => handler.run(environment))),
    );
  }
}

/** Listens on the window that the element is in, also after a move into another document. */
function listenOnWindow(site: Site, element: Element, scope: Scope, type: string, listener: Listener): void {
  let target: Window | undefined;
  const stop = (): void => target?.removeEventListener(type, listener);
  scope.own({ dispose: stop });
  new Binding(site, element, scope, () => {
    documentChanged().track();
    const now = unmasked(unmasked(element).ownerDocument).defaultView ?? window;
    if (now !== target) stop();
    target = now;
    target.addEventListener(type, listener);
  }).start();
}

function planListener(site: Site, type: string, statements: Statement[]): Binder {
  const plan = (): Binder => planHandlers(site, type, statements);
  const lacksShortcuts = !rareBindings.isHere() && statements.some(({ options }) => options.key);
  return lacksShortcuts ? planInPart(site, rareBindings, plan) : plan();
}

function planHandlers(site: Site, type: string, statements: Statement[]): Binder {
  const handlers = statements.map(compileHandler);
  const onWindow = handlers.filter((handler) => handler.options.window);
  const onElement = handlers.filter((handler) => !handler.options.window);
  return (element, scope) => {
    if (onElement.length) unmasked(element).addEventListener(type, new Listener(site, onElement, element, scope));
    if (onWindow.length) listenOnWindow(site, element, scope, type, new Listener(site, onWindow, element, scope));
  };
}

/** `bw-on-name`, or with no name `bw-on="{ camelEvent: handler }"`. */
export function planEvent(text: string, type?: string): Binder {
  const site = new Site(text);
  const statements = parseHandler(text);
  if (type) return planListener(site, type, statements);
  return planInPart(site, rareBindings, ({ planEventObject }) =>
    planEventObject(statements, (name, statement) => planListener(site, name, [statement])),
  );
}
