import { reportOnce } from '../../../../src/base/report-once.js';
import type { Totals } from '../../../../src/collection/source.js';
import { toTotal, type TotalRule } from '../../../../src/collection/total.js';
import { Derived } from '../../../../src/store/derived.js';
import { fail } from '../../../../src/store/diagnostics.js';
import { translate } from '../../../../src/store/settings.js';
import { decimalOf } from '../../../../src/values/number-values.js';
import { toText } from '../../../../src/values/to-text.js';
import type { GridContext } from '../../feature.js';
import { converter, declaredKind } from '../../model/cell-format.js';
import type { ColumnDefinition } from '../../model/column-definition.js';
import type { Column } from '../../model/column.js';

const isSameRule = (a: TotalRule, b: TotalRule): boolean =>
  a.name === b.name && a.path === b.path && a.total === b.total && a.kind === b.kind;

/** A mean seldom ends. It keeps two decimals, or three digits where that is more. */
const shortened = (mean: number): number => Number(Math.abs(mean) < 1 ? mean.toPrecision(3) : mean.toFixed(2));

/** A column with no type shows its text as it is written, so a figure that is worked out from that needs the locale's marks. */
function showWorkedOut(figure: unknown, column: Column): string {
  const { format } = column;
  const decimal = !format.type && typeof format.contents.reading.sample === 'string' ? decimalOf(figure) : undefined;
  if (decimal === undefined) return column.show(figure);
  return toText(converter('number').to.call(format, decimal, { useGrouping: 'min2', maximumFractionDigits: 20 }));
}

export const showCount = (count: number, locale: string | undefined): string => count.toLocaleString(locale);

/** What a column's total is called. A function of the page's has no name. Tracked. */
export function nameOfTotal({ total }: ColumnDefinition): string | undefined {
  if (total === 'sum') return translate('totalSum', 'Sum');
  if (total === 'mean') return translate('totalMean', 'Average');
  if (total === 'min') return translate('totalMin', 'Minimum');
  if (total === 'max') return translate('totalMax', 'Maximum');
  return total === 'count' ? translate('totalCount', 'Count') : undefined;
}

/** The totals that a grid's columns ask for. All reads are tracked. */
export class ColumnTotals<Item> {
  #grid: GridContext<Item>;
  /** Two columns may total one path in two ways, so a total goes by its column and not by its path. */
  #names = new WeakMap<ColumnDefinition, string>();
  #lastName = 0;
  #lastRules: readonly TotalRule[] = [];

  /** The same array while the totals are the same, so that another change to the columns does not sort again. */
  #rules = new Derived(() => {
    const rules = this.#grid.columns.declared.flatMap((definition) => this.#ruleOf(definition) ?? []);
    const last = this.#lastRules;
    if (rules.length !== last.length || rules.some((rule, at) => !isSameRule(rule, last[at]))) this.#lastRules = rules;
    return this.#lastRules;
  });

  constructor(grid: GridContext<Item>) {
    this.#grid = grid;
  }

  get rules(): readonly TotalRule[] {
    return this.#rules.value;
  }

  /** Throws if the page asks for totals that it cannot have. */
  check(): void {
    if (!this.rules.length || !this.#grid.items.data.source?.remote) return;
    fail(
      'misplaced',
      "A column's total is ignored for a paged source, since most of its items are not in the page. Ask the server for it.",
    );
  }

  /** Undefined for a column that has no total. */
  textOf(column: Column, totals: Totals | undefined): string | undefined {
    const rule = this.#ruleFor(column.definition);
    if (!rule) return undefined;
    try {
      const value = totals?.[rule.name];
      if (value == null) return '';
      if (rule.total === 'count') return showCount(value as number, column.format.locale);
      if (typeof rule.total === 'function' && typeof value === 'string') return value;
      const isBareMean = rule.total === 'mean' && !column.format.type && typeof value === 'number';
      const figure = isBareMean ? shortened(value) : value;
      return rule.total === 'sum' || rule.total === 'mean' ? showWorkedOut(figure, column) : column.show(figure);
    } catch (error) {
      reportOnce(this.#grid.host, error, rule.total);
      return '';
    }
  }

  /** The totals by their columns' paths, for a template. Where a path has several, the first counts. */
  byPath(totals: () => Totals): Totals {
    const result = {};
    for (const { name, path } of this.rules) {
      if (!Object.hasOwn(result, path))
        Object.defineProperty(result, path, { enumerable: true, get: () => totals()[name] });
    }
    return Object.freeze(result);
  }

  #ruleFor(definition: ColumnDefinition): TotalRule | undefined {
    const { rules } = this;
    const name = this.#names.get(definition);
    return rules.find((rule) => rule.name === name);
  }

  #ruleOf(definition: ColumnDefinition): TotalRule | undefined {
    const { total, path, type, owner } = definition;
    if (!total) return undefined;
    if (!this.#names.has(definition)) this.#names.set(definition, `total-${++this.#lastName}`);
    try {
      if (!path && typeof toTotal(total) === 'string' && total !== 'count') {
        fail('misplaced', `total="${total as string}" needs a column with a path.`);
      }
      return {
        name: this.#names.get(definition)!,
        path: path || '$item',
        total: toTotal(total),
        kind: declaredKind(type),
      };
    } catch (error) {
      owner.report(error);
      return undefined;
    }
  }
}
