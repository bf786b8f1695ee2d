import { untracked } from './graph.js';
import { observable } from './observable.js';
import { shared } from './shared.js';

/** All named stores. Observable itself, so that markup can name a store before it exists. */
export const stores = (): Record<string, object | undefined> =>
  shared('stores', () => observable(Object.create(null) as Record<string, object>));

/** The page-wide store of that name. The first call with a value defines it; later calls return it. */
export function store<T extends object>(name: string, initial: T): T;
export function store<T extends object = Record<string, unknown>>(name: string): T | undefined;
export function store(name: string, initial?: object): object | undefined {
  if (initial === undefined) return stores()[name];
  if (typeof initial !== 'object' || !initial) throw new TypeError(`The store "${name}" needs an object as its value.`);
  return untracked(() => {
    stores()[name] ??= observable(initial);
    return stores()[name];
  });
}
