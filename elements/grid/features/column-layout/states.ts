// The plain JSON of a layout: how it is read, what its ids are, and how it meets columns that have come or gone.
import type { ColumnState } from '../../../../src/items/grid-types.js';
import { isObject, kindOf } from '../../../../src/store/observer.js';
import type { ColumnDefinition } from '../../model/column-definition.js';

/** By id, in the columns' order. */
export type States = ReadonlyMap<string, ColumnState>;

const FIELD_CHECKS = {
  width: (value: unknown) => Number.isFinite(value) && (value as number) > 0,
  hidden: (value: unknown) => typeof value === 'boolean',
  frozen: (value: unknown) => typeof value === 'boolean',
};

/** Copies what makes sense in a layout, and complains of the rest. Of two entries with one id, the first counts. */
export function readStates(given: unknown, complain: (message: string) => void): States {
  const states = new Map<string, ColumnState>();
  if (given == null || given === '') return states;
  if (!Array.isArray(given)) {
    complain(`columnLayout needs an array, but got: ${kindOf(given)}.`);
    return states;
  }
  for (const entry of given as unknown[]) {
    if (!isObject(entry) || typeof entry.id !== 'string') {
      complain('Each entry of columnLayout needs an id that is text.');
    } else if (!states.has(entry.id)) {
      const state: ColumnState = { id: entry.id };
      for (const [field, fits] of Object.entries(FIELD_CHECKS)) {
        const value = entry[field];
        if (fits(value)) Object.assign(state, { [field]: value });
        else if (value != null) complain(`In columnLayout, the ${field} of "${entry.id}" cannot be ${String(value)}.`);
      }
      states.set(entry.id, state);
    }
  }
  return states;
}

/** An id for each column, in the page's order. The second with the same name is `name#2`. Tracked. */
export function idsOf(definitions: readonly ColumnDefinition[]): string[] {
  const ids = new Set<string>();
  for (const { name, path, header } of definitions) {
    const stem = name || path || header || 'column';
    let id = stem;
    for (let count = 2; ids.has(id); count++) id = `${stem}#${count}`;
    ids.add(id);
  }
  return [...ids];
}

/** Adds to an order the ids that only another has. Each follows the one that it follows there, and the last stay last. */
export function mergeOrders(order: readonly string[], other: readonly string[]): string[] {
  const known = new Set(order);
  const followers = new Map<string | undefined, string[]>();
  let leader: string | undefined;
  let run: string[] = [];
  for (const id of other) {
    if (known.has(id)) {
      followers.set(leader, run);
      leader = id;
      run = [];
    } else {
      run.push(id);
    }
  }
  return [...(followers.get(undefined) ?? []), ...order.flatMap((id) => [id, ...(followers.get(id) ?? [])]), ...run];
}
