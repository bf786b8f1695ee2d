import { reportOnce } from '../../../../src/base/report-once.js';
import { isEmptyValue } from '../../../../src/collection/is-empty.js';
import type { GroupPath } from '../../../../src/items/grid-types.js';
import { defaultLabel } from '../../../../src/items/model/accessor.js';
import { Derived } from '../../../../src/store/derived.js';
import { fail } from '../../../../src/store/diagnostics.js';
import { isObject } from '../../../../src/store/observer.js';
import { toPlain } from '../../../../src/store/value-types.js';
import { isDateValue, timeOf } from '../../../../src/values/date-values.js';
import { decimalOf } from '../../../../src/values/number-values.js';
import type { GridHost } from '../../feature.js';
import { changeState, readState } from '../../state.js';

/** A key in a form that JSON keeps. A record goes by its `id`, or else by its label. */
function toJsonKey(key: unknown): unknown {
  if (isEmptyValue(key)) return null;
  const plain = toPlain(key);
  if (!isObject(plain)) return typeof plain === 'boolean' || Number.isFinite(plain) ? plain : String(plain);
  if (Array.isArray(plain)) return plain.map(toJsonKey).join();
  if (isDateValue(plain)) return new Date(timeOf(plain)).toISOString();
  return decimalOf(plain) ?? String(plain.id ?? defaultLabel(plain) ?? '');
}

export const toGroupPath = (keys: readonly unknown[]): GroupPath => keys.map(toJsonKey);

/** 1 and "1" are keys of one group. */
const spell = (path: GroupPath): string => JSON.stringify(path.map((key) => (key === null ? key : String(key))));

/** Which groups are folded: the `collapsedGroups` property. */
export class Folding<Item> {
  #host: GridHost<Item>;

  /** As text, so that an equal value, such as a two-way binding hands back, changes nothing. */
  #text = new Derived(() => {
    try {
      const given = readState(this.#host, 'collapsedGroups') || [];
      if (Array.isArray(given) && given.every(Array.isArray)) return JSON.stringify(given.map(toGroupPath));
      return fail(
        'invalid-state',
        'collapsedGroups must be an array of arrays of keys, such as [["Asia"], ["Europe", "Spain"]].',
      );
    } catch (error) {
      reportOnce(this.#host, error);
      return '[]';
    }
  });
  #folded = new Derived(() => new Set(this.#paths.map(spell)));

  constructor(host: GridHost<Item>) {
    this.#host = host;
  }

  /** Tracked. */
  isFolded(path: GroupPath): boolean {
    const folded = this.#folded.value;
    return folded.size > 0 && folded.has(spell(path));
  }

  fold(path: GroupPath): void {
    changeState(this.#host, 'collapsedGroups', [...this.#paths, [...path]]);
  }

  open(paths: readonly GroupPath[]): void {
    if (!paths.some((path) => this.isFolded(path))) return;
    const opened = new Set(paths.map(spell));
    // Groups that are not there now stay in the list, since a filter may only be hiding them.
    const rest = this.#paths.filter((path) => !opened.has(spell(path)));
    changeState(this.#host, 'collapsedGroups', rest);
  }

  get #paths(): GroupPath[] {
    return JSON.parse(this.#text.value) as GroupPath[];
  }
}
