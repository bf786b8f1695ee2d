import { reportOnce } from '../../../../src/base/report-once.js';
import type { GridQuery } from '../../../../src/collection/source.js';
import type { GridFilter } from '../../../../src/items/grid-types.js';
import { Derived } from '../../../../src/store/derived.js';
import { isObject, kindOf } from '../../../../src/store/observer.js';
import { toPlain } from '../../../../src/store/value-types.js';
import { decimalOf, isNumberObject } from '../../../../src/values/number-values.js';
import { toText } from '../../../../src/values/to-text.js';
import type { GridHost } from '../../feature.js';
import { changeState, readState } from '../../state.js';

const OPS: readonly unknown[] = ['contains', 'equals', 'between', 'in', 'empty'];

/** Pages give Dates, BigInts and Sets too. A server and a store get them as JSON has them. */
function asJson(_: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (kindOf(value) === 'Set') return [...(value as Set<unknown>)];
  return isNumberObject(value) ? decimalOf(value) : toPlain(value);
}

/** What is wrong with the shape of a filter, if anything. */
function faultOf(filter: unknown): string | undefined {
  if (!isObject(filter)) return 'is not an object such as { path, op, value }';
  const { path, op, value } = filter;
  if (typeof path !== 'string') return 'has no path';
  if (!OPS.includes(op)) return `has an op that is none of ${OPS.join(', ')}`;
  if (value == null) return undefined;
  if (op === 'in') return Array.isArray(value) ? undefined : 'needs an array as its value';
  if (op === 'empty') return typeof value === 'boolean' ? undefined : 'needs true, false or no value';
  if (op !== 'between') return isObject(value) ? 'needs text, a number or a boolean as its value' : undefined;
  const isRange = Array.isArray(value) && value.length <= 2 && !value.some(isObject);
  return isRange ? undefined : 'needs [least, most] as its value';
}

export const isOpenBound = (bound: unknown): boolean => bound == null || bound === '';

/** A filter that is bound to a field with nothing in it asks for nothing. */
function asksForSomething({ op, value }: GridFilter): boolean {
  if (op === 'empty') return true;
  if (value == null) return false;
  if (op === 'between') return !(value as unknown[]).every(isOpenBound);
  return op === 'in' || String(value).trim() !== '';
}

const isInForce = (filter: unknown): filter is GridFilter => !faultOf(filter) && asksForSomething(filter as GridFilter);

/** The grid's `filters` and `search`, checked. All getters are tracked. */
export class FilterState<Item> {
  #host: GridHost<Item>;

  /** As text, so that equal filters, such as a two-way binding hands back, do not filter again. */
  #filtersText = new Derived(() => {
    const given = this.#given();
    for (const filter of given) {
      const fault = faultOf(filter);
      if (fault) this.report(`The filter ${JSON.stringify(filter)} is left out, since it ${fault}.`);
    }
    return JSON.stringify(given.filter(isInForce).map(({ path, op, value }) => ({ path, op, value })));
  });
  #filters = new Derived(() => JSON.parse(this.#filtersText.value) as GridFilter[]);
  #search = new Derived(() => toText(this.#host.search).trim());

  constructor(host: GridHost<Item>) {
    this.#host = host;
  }

  /** Those that are in force, as plain JSON. The same array for as long as they are equal. */
  get filters(): readonly GridFilter[] {
    return this.#filters.value;
  }

  get search(): string {
    return this.#search.value;
  }

  get isActive(): boolean {
    return this.filters.length > 0 || this.search !== '';
  }

  /** What a server is told. */
  get query(): GridQuery | undefined {
    return this.isActive ? { filters: [...this.filters], search: this.search } : undefined;
  }

  /** The filter that a column's popup shows: the first, if the page has given the path several. */
  filterAt(path: string | undefined): GridFilter | undefined {
    return this.filters.find((filter) => filter.path === path);
  }

  /** Puts the user's filter, or none, in the place of one that a popup shows. All others stay, faulty ones too. */
  replace(old: GridFilter | undefined, filter: GridFilter | undefined): void {
    const filters = this.#given() as GridFilter[];
    const isOld = (other: unknown): boolean =>
      isInForce(other) &&
      JSON.stringify([other.path, other.op, other.value]) === JSON.stringify([old?.path, old?.op, old?.value]);
    const index = filters.findIndex(isOld);
    if (index >= 0) filters.splice(index, 1, ...(filter ? [filter] : []));
    else if (filter) filters.push(filter);
    this.#change(filters);
  }

  /** Takes away all filters on a path, for the user. */
  clear(path: string): void {
    this.#change(this.#given().filter((filter) => !isInForce(filter) || filter.path !== path) as GridFilter[]);
  }

  report(message: string): void {
    reportOnce(this.#host, Object.assign(new Error(message), { diagnostic: { code: 'invalid-state', message } }));
  }

  #change(filters: GridFilter[]): void {
    if (JSON.stringify(filters) !== JSON.stringify(this.#given())) changeState(this.#host, 'filters', filters);
  }

  /** A plain copy of what the page has given. */
  #given(): unknown[] {
    const given = readState(this.#host, 'filters') || [];
    try {
      if (Array.isArray(given)) return JSON.parse(JSON.stringify(given, asJson)) as unknown[];
      this.report(`filters must be an array of { path, op, value }, but got: ${kindOf(given)}.`);
    } catch (error) {
      this.report(`filters must be plain JSON. ${(error as Error).message}`);
    }
    return [];
  }
}
