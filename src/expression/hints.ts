// What helps an author with a name that is wrong. A page with no such mistake does without it.
import { untracked } from '../store/graph.js';
import type { Node } from './ast.js';
import type { Context, Environment } from './context.js';
import { suggest } from './suggest.js';

export { suggest };

const GLOBALS = /^([A-Z].*|window|document|globalThis|console|location|navigator|localStorage|fetch|eval|alert)$/;

function* namesInReach(context: Context | undefined): Iterable<string> {
  for (let prefix = ''; context; context = context.parent, prefix += '$parent.') {
    if (context.alias) yield context.alias;
    for (let holder = Object(context.item); Object.getPrototypeOf(holder); holder = Object.getPrototypeOf(holder)) {
      for (const name of Array.isArray(holder) ? [] : Object.getOwnPropertyNames(holder)) yield prefix + name;
    }
  }
}

export function reportMissingName(node: Node, name: string, context: Context, environment: Environment): void {
  const isGlobal = GLOBALS.test(name) && name in globalThis;
  environment.report({
    code: isGlobal ? 'refused' : 'unknown-name',
    position: node.start,
    // The message is made on demand, since only the first of many rows is reported.
    get message() {
      return isGlobal
        ? `"${name}" is a global. Use it in the view model.`
        : `The context has no "${name}".${untracked(() => suggest(name, namesInReach(context)))}`;
    },
  });
}
