import { raw } from '../store/observer.js';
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

  constructor({ by, order }: LevelRule, locale: Intl.LocalesArgument, items: () => readonly unknown[]) {
    this.#by = typeof by === 'string' ? new Path(by) : by;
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
    const id = groupId(key);
    return parent.groupWith(id) ?? parent.addGroup(id, key, this.step?.keyOf(key) ?? null);
  }
}
