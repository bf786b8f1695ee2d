import { untracked } from '../store/graph.js';
import { isObject, raw } from '../store/observer.js';
import { isEmptyValue } from './is-empty.js';
import type { Bucket } from './bucket.js';
import { groupId } from './group-id.js';
import { Path } from './path.js';
import type { Reads } from './reads.js';
import type { LevelRule } from './rules.js';
import { SortStep } from './sort-step.js';

/** Finds an entry's group on one level. */
export class GroupLevel {
  /** Defined where the groups stand in the order of their keys. */
  readonly step: SortStep | undefined;
  #by: Path | ((item: unknown) => unknown);
  #labelOf: LevelRule['labelOf'];

  constructor({ by, order, labelOf }: LevelRule, locale: Intl.LocalesArgument, items: () => readonly unknown[]) {
    this.#by = typeof by === 'string' ? new Path(by) : by;
    this.#labelOf = labelOf;
    this.step = order && new SortStep(order, locale, items);
  }

  /** Undefined where a function gives the key. */
  get path(): Path | undefined {
    return typeof this.#by === 'function' ? undefined : this.#by;
  }

  /** The group within `parent` for the entry that is being read. It is made if need be. */
  groupIn(parent: Bucket, reads: Reads): Bucket {
    const by = this.#by;
    const value = typeof by === 'function' ? raw(reads.call(by)) : reads.path(by);
    const key = this.step && isEmptyValue(value) ? null : value;
    let id = groupId(key);
    if (this.step && key !== null) {
      if (isObject(id) && this.#labelOf && by instanceof Path) return this.#groupByLabel(parent, by, reads);
      // 1 and "1" would be two groups with one label.
      if (!isObject(id)) id = String(id);
    }
    return parent.groupWith(id) ?? parent.addGroup(id, key, this.step?.keyOf(key) ?? null);
  }

  /** Equal copies make one group. The key is read in its observable form, so that a new label moves its items. */
  #groupByLabel(parent: Bucket, path: Path, reads: Reads): Bucket {
    const key = reads.observedValue(path) as { id?: unknown };
    const label = String(this.#labelOf!(key) ?? '');
    const id = key.id == null ? label : `${String(key.id)}\0${label}`;
    let group = parent.groupWith(id);
    if (!group) {
      group = parent.addGroup(id, raw(key), this.step!.keyOf(label));
      group.readKey = (item) => untracked(() => raw(path.read(item)));
    }
    return group;
  }
}
