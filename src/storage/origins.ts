import { isForeign } from '../store/foreign.js';
import { isObject, raw } from '../store/observer.js';
import { readTag } from './tags.js';
import { kindOfTree, PARTS, unescapeName, type Tree } from './tree.js';

/** The live value behind each node of a merge: for my nodes from `encode`, and for theirs once they are merged. */
export class Origins extends Map<Tree, unknown> {
  /** A primitive stands for itself. */
  liveOf(node: Tree): unknown {
    return isObject(node) ? this.get(node) : node;
  }

  /** Notes that a live value stands for a node, part by part, since `revive` may have copied what it was given. */
  adopt(node: Tree, live: unknown): unknown {
    if (!isObject(live) || !isObject(node)) return live;
    this.set(node, live);
    const kind = kindOfTree(node);
    if ((kind !== 'array' && kind !== 'object') || isForeign(live)) return live;
    for (const key of Object.keys(node)) {
      if (key === PARTS) continue;
      const child = this.adopt(node[key], raw(live[unescapeName(key)]));
      if (kind === 'array') readTag(child, node[key]);
    }
    return live;
  }
}
