import { reportOnce } from '../../../../src/base/report-once.js';
import { toSortOrder } from '../../../../src/collection/sort-order.js';
import type { SortOrder } from '../../../../src/collection/source.js';
import { Derived } from '../../../../src/store/derived.js';
import { fail } from '../../../../src/store/diagnostics.js';
import { kindOf } from '../../../../src/store/observer.js';
import type { GridContext } from '../../feature.js';
import type { SortRule } from '../../model/stages.js';
import { readState } from '../../state.js';

function toPaths(given: unknown): string[] {
  const paths: unknown = typeof given === 'string' ? given.split(/\s+/).filter(Boolean) : (given ?? []);
  const misfit = Array.isArray(paths) ? paths.findIndex((path) => typeof path !== 'string') : -1;
  if (Array.isArray(paths) && misfit < 0) return [...new Set(paths as string[])];
  const kind = kindOf(Array.isArray(paths) ? paths[misfit] : paths);
  return fail('invalid-state', `A grid's groupBy must be paths, such as ["region", "country"], but got: ${kind}.`);
}

/** What a grid's rows are grouped by. All reads are tracked. */
export class Grouping<Item> {
  #grid: GridContext<Item>;

  // These are text, so that an equal value, such as a two-way binding hands back, does not group again.
  #askedText = new Derived(() => {
    const { host } = this.#grid;
    try {
      return JSON.stringify(toPaths(readState(host, 'groupBy')));
    } catch (error) {
      reportOnce(host, error);
      return '[]';
    }
  });
  #pathsText = new Derived(() => (this.#obstacle ? '[]' : this.#askedText.value));
  #paths = new Derived(() => JSON.parse(this.#pathsText.value) as string[]);
  #levelsText = new Derived(() => {
    const sort = this.#sort;
    const levels = this.paths.map((path) => ({
      path,
      direction: sort.find((step) => step.path === path)?.direction,
      kind: this.#grid.columns.declaredKindAt(path) ?? null,
    }));
    return JSON.stringify(levels);
  });

  constructor(grid: GridContext<Item>) {
    this.#grid = grid;
  }

  /** Outermost first. Empty where the rows cannot be grouped. */
  get paths(): readonly string[] {
    return this.#paths.value;
  }

  get isOn(): boolean {
    return this.paths.length > 0;
  }

  /** Groups ascend by their keys, unless their column is sorted the other way. */
  get levels(): SortRule[] {
    return JSON.parse(this.#levelsText.value) as SortRule[];
  }

  /** Throws if the page asks for groups that it cannot have. */
  check(): void {
    if (this.#askedText.value !== '[]' && this.#obstacle) fail('misplaced', this.#obstacle);
  }

  get #obstacle(): string | undefined {
    const { host, items } = this.#grid;
    if (host.itemChildren) return 'group-by is ignored beside item-children, since tree rows cannot be grouped too.';
    if (!items.data.source?.remote) return undefined;
    return 'group-by is ignored for a paged source, since most of its items are not in the page. Group them on the server.';
  }

  get #sort(): SortOrder[] {
    try {
      return toSortOrder(readState(this.#grid.host, 'sort') || null);
    } catch {
      // Sorting reports it.
      return [];
    }
  }
}
