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
import { planRest, type RegionBinder } from './region.js';

interface EachPlan {
  keySite: ValueSite | undefined;
  alias: string | undefined;
  content: () => Plan;
}

function itemsOf(source: unknown): unknown[] {
  if (Array.isArray(source)) return contentsOf(source);
  if (source == null) return [];
  if (kindOf(source) === 'Map') return [...contentsOf(source as Map<unknown, unknown>).values()];
  if (isObject(source) && source[Symbol.iterator]) return [...(source as unknown as Iterable<unknown>)];
  return fail('not-iterable', `bw-each needs an array, Set, Map or view, and got ${kindOf(source)}.`);
}

class Repeat extends Binding<ChildNode> {
  declare site: ValueSite;
  #plan: EachPlan;
  #rows: Instance[] = [];
  #source: unknown;

  constructor(site: ValueSite, anchor: ChildNode, scope: Scope, plan: EachPlan) {
    super(site, anchor, scope);
    this.#plan = plan;
  }

  protected override execute(): void {
    const source = (this.#source = this.site.read(this));
    const items = itemsOf(source);
    untracked(() => this.#show(items, kindOf(source) === 'Map' ? [...raw(source as Set<unknown>).keys()] : undefined));
  }

  #show(items: unknown[], mapKeys: unknown[] | undefined): void {
    const { scope } = this;
    const { alias, content, keySite } = this.#plan;
    const keys = keySite ? this.#readKeys(items, keySite) : (mapKeys ?? items).map(raw);
    this.#rows = reconcile(this.#rows, keys, this.node, {
      create: (index) => {
        const row = new Instance(new Context(observable(items[index]), scope.context, index), scope.frame);
        row.context.alias = alias;
        row.context.replace = this.#replace;
        if (mapKeys) row.context.locals = observable({ $key: mapKeys[index] });
        return [row, content().render(row)];
      },
      update({ context }, index) {
        context.index = index;
        // With no key, a row that is kept has the same item.
        if (keySite || mapKeys) context.item = observable(items[index]);
        if (mapKeys) Object.assign((context.locals ??= {}), { $key: mapKeys[index] });
      },
    });
  }

  #readKeys(items: unknown[], keySite: ValueSite): unknown[] {
    // One context serves all items, and holds originals, so that finding a key makes nothing observable.
    const context = new Context(undefined, this.context, 0);
    const environment = new Binding(keySite, this.node, new Scope(context, this.scope.frame));
    const holders = new Map<unknown, unknown>();
    context.alias = this.#plan.alias;
    return Array.from(items, (item, index) => {
      context.item = item = raw(item);
      context.index = index;
      const key = raw(keySite.read(environment));
      if (holders.size === holders.set(key, holders.get(key) ?? item).size && holders.get(key) !== item) {
        environment.report({ code: 'duplicate-key', message: `Several items have the key ${String(key)}.` });
      }
      return key;
    });
  }

  /** `$item = value`. The row takes its new key at once, which is how it keeps its node and focus. */
  #replace = (context: Context, value: unknown): void => {
    const source = this.#source as unknown[] | Map<unknown, unknown>;
    const index = context.index!;
    if (Array.isArray(source)) {
      source[index] = value;
      if (!this.#plan.keySite || !isObject(value)) this.#rows[index].key = raw(value);
    } else if (kindOf(source) === 'Map') source.set((context.locals as { $key: unknown }).$key, value);
    else fail('not-assignable', 'Only an item of an array or a Map can be replaced.');
    context.item = observable(value);
  };

  override dispose(): void {
    super.dispose();
    for (const row of this.#rows) row.dispose();
  }
}

export function planEach(template: Element): RegionBinder {
  const key = template.getAttribute('bw-key');
  const site = new ValueSite(template.getAttribute('bw-each')!);
  const plan = {
    keySite: key === null ? undefined : new ValueSite(key),
    alias: template.getAttribute('bw-as')?.trim(),
    content: planRest(template, 'bw-each'),
  };
  return (anchor, scope) => new Repeat(site, anchor, scope, plan).start();
}
