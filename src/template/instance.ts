import { Scope } from '../binding/scope.js';
import { unmasked } from '../expression/unmasked.js';
import { removeForGood } from '../store/scheduler.js';

/** A run of sibling nodes. Its ends never change, whatever comes and goes between them. */
export interface Span {
  first: ChildNode;
  last: ChildNode;
}

/** One rendering of a template. */
export class Instance extends Scope implements Span {
  first!: ChildNode;
  last!: ChildNode;
  /** What a repeat knows the row by. */
  key: unknown;
}

export function nodesOf({ first, last }: Span): ChildNode[] {
  const nodes = [first];
  let node = first;
  while (node !== last) {
    const next = unmasked(node).nextSibling;
    // Others have taken one end away, as is done with modals. What follows the first may not be ours.
    if (!next) return [first, last];
    nodes.push(next);
    node = next;
  }
  return nodes;
}

/** Ends an instance's bindings first, so that the blur of a removed input reaches no handler. */
export function discard(instance: Span & { dispose(): void }): void {
  instance.dispose();
  removeForGood(() => {
    for (const node of nodesOf(instance)) unmasked(node).remove();
  });
}
