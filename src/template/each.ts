import { Binding } from '../binding/binding.js';
import { Scope } from '../binding/scope.js';
import { ValueSite } from '../binding/site.js';
import { Context } from '../expression/context.js';
import { fail } from '../store/diagnostics.js';
import { untracked } from '../store/graph.js';
import { contentsOf, observable } from '../store/observable.js';
import { isObject, kindOf, raw } from '../store/observer.js';
import { Instance } from './instance.js';
import type { Plan } from './plan.js';
import { reconcile } from './reconcile.js';
import type { RegionBinder } from './region.js';

/** Gives a context its `$index` and `$key`. */
type Placer = (context: Context, index: number) => void;

function itemsOf(source: unknown): unknown[] {
  if (Array.isArray(source)) return contentsOf(source);
  if (!source) return [];
  if (kindOf(source) === 'Map') return [...contentsOf(source as Map<unknown, unknown>).values()];
  if (isObject(source) && source[Symbol.iterator]) return [...(source as unknown as Iterable<unknown>)];
  return fail('not-iterable', `bw-each needs an array, Set, Map or view, and got ${kindOf(source)}.`);
}

/** Evaluates `bw-key` for each item. */
function readKeys(items: unknown[], environment: Binding<ChildNode>, place: Placer): unknown[] {
  const { context, site } = environment;
  const holders = new Map<unknown, unknown>();
  return items.map((given, index) => {
    // One context serves all items, and holds originals, so that finding a key makes nothing observable.
    const item = raw(given);
    context.item = item;
    place(context, index);
    const key = raw((site as ValueSite).read(environment));
    if ((holders.get(key) ?? item) !== item) {
      environment.report({ code: 'duplicate-key', message: `Several items have the key ${String(key)}.` });
    }
    holders.set(key, item);
    return key;
  });
}

/** `content` gives the plan of one row. */
export function planEach(template: Element, content: () => Plan): RegionBinder {
  const site = new ValueSite(template.getAttribute('bw-each')!);
  const keyText = template.getAttribute('bw-key');
  const keySite = keyText && new ValueSite(keyText);
  const alias = template.getAttribute('bw-as')?.trim();

  return (anchor, scope) => {
    let rows: Instance[] = [];
    let source: unknown;
    let mapKeys: unknown[] | undefined;

    const place: Placer = (context, index) => {
      context.index = index;
      if (!mapKeys) return;
      context.locals ??= observable({});
      (context.locals as { $key?: unknown }).$key = mapKeys[index];
    };

    const createContext = (item?: unknown): Context => {
      const context = new Context(observable(item), scope.context);
      context.alias = alias;
      context.replace = replace;
      return context;
    };

    const keysOf = (items: unknown[]): unknown[] =>
      keySite
        ? readKeys(items, new Binding(keySite, anchor, new Scope(createContext(), scope.frame)), place)
        : (mapKeys ?? items).map(raw);

    /** `$item = value`. The row takes its new key at once, which is how it keeps its node and focus. */
    function replace(context: Context, value: unknown): void {
      // The collection may have changed earlier in this batch.
      repeat.flush();
      const index = context.index!;
      if (rows[index]?.context !== context) return;
      if (mapKeys) (source as Map<unknown, unknown>).set(mapKeys[index], value);
      else if (Array.isArray(source)) source[index] = value;
      else fail('not-assignable', 'Only an item of an array or a Map can be replaced.');
      rows[index].key = keysOf(itemsOf(source))[index];
      context.item = observable(value);
    }

    const show = (items: unknown[]): void => {
      mapKeys = kindOf(source) === 'Map' ? [...raw(source as Map<unknown, unknown>).keys()] : undefined;
      rows = reconcile(rows, keysOf(items), anchor, {
        create(index) {
          const row = new Instance(createContext(items[index]), scope.frame);
          place(row.context, index);
          return [row, content().render(row)];
        },
        update({ context }, index) {
          place(context, index);
          // With no key, a row that is kept has the same item.
          if (keySite || mapKeys) context.item = observable(items[index]);
        },
      });
    };

    const repeat = new Binding(site, anchor, scope, (binding) => {
      source = site.read(binding);
      const items = itemsOf(source);
      untracked(() => show(items));
    });
    scope.own({ dispose: () => rows.forEach((row) => row.dispose()) });
    repeat.start();
  };
}
