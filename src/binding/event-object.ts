import type { Statement } from '../expression/ast.js';
import { fail } from '../store/diagnostics.js';
import type { Binder } from './site.js';

/** `bw-on="{ camelEvent: handler }"`, for the events whose names an attribute cannot spell. */
export function planEventObject(
  statements: Statement[],
  planOne: (type: string, statement: Statement) => Binder,
): Binder {
  const binders = statements.flatMap(({ node, options }) => {
    const refuse = (): never => fail('syntax', 'bw-on takes an object such as { myEvent: handler }.', node.start);
    if (node.type !== 'object') return refuse();
    return node.entries.map(([key, handler]) =>
      key?.type === 'literal' ? planOne(String(key.value), { node: handler, options }) : refuse(),
    );
  });
  return (element, scope) => binders.forEach((bind) => bind(element, scope));
}
