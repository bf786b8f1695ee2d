import { planClasses } from '../../../src/binding/appearance.js';
import { ValueSite } from '../../../src/binding/site.js';
import { toReader } from '../../../src/items/model/accessor.js';
import type { GridContext, GridFeature } from '../feature.js';

/** Gives each item's row the classes that `row-class` says. */
export function rowClasses<Item>({ host }: GridContext<Item>): GridFeature<Item> {
  const bindClasses = planClasses(new ValueSite('', ({ context }) => toReader(host.rowClass)(context.item as Item)));
  const bound = new WeakSet<object>();
  return {
    paintRow({ kind, scope }) {
      if (kind !== 'item' || bound.has(scope)) return;
      bound.add(scope);
      bindClasses(scope.element, scope);
    },
  };
}
