// Where a level's type comes from: bw-context-type, a scope's attributes, or an element's items.
import { valueCode } from './attributes.js';
import { Translator } from './expression.js';
import { storeCode } from './globals.js';
import { hasProperty, type KitElement } from './manifest.js';
import { has, startOf, valueOf, type Attribute, type Element } from './page.js';
import type { Job, Scope } from './scope.js';
import { ANY, isIdentifier, jsonType, ofType, present, quote } from './syntax.js';

/** The attributes whose value is a path into an element's items. */
const ITEM_PATH = /^(item-(?!template$).*|group-by|row-class|path)$/;
const SCOPE_BINDINGS = ['bw-context', 'bw-prop-context'];

/** The variable for an element's `bw-context-type`, if it has one. */
export function declaredContext({ output, types }: Job, element: Element): string | undefined {
  const attribute = output.page.attribute(element, 'bw-context-type');
  if (!attribute) return;
  if (attribute.text.trim() === 'any') return ANY;
  const type = types.resolve(attribute.text, output.page);
  const place = startOf(attribute);
  if (typeof type === 'function') {
    return output.declare(type(output.mark({ kind: 'type', reference: attribute.text.trim(), place })));
  }
  output.report(place, type);
  return ANY;
}

/** The variable for the level that `bw-context` adds. */
export const contextOf = (job: Job, scope: Scope, attribute: Attribute, element: Element): string =>
  job.output.declare(`$.known(${present(valueCode(job, scope, attribute, element))})`);

function jsonCode({ output }: Job, scope: Scope, attribute: Attribute): string {
  if (scope.interpolates && attribute.text.includes('{{')) return ANY;
  try {
    return ofType(jsonType([JSON.parse(attribute.text)]));
  } catch (error) {
    const [, reason, position = 0] = /^(.*?)(?: (?:in JSON )?at position (\d+).*)?$/s.exec((error as Error).message)!;
    const message = `The ${attribute.name} attribute is not JSON. ${reason.replace(/\s+/g, ' ')}.`;
    output.report({ source: attribute, at: Number(position) }, { code: 'syntax', message });
    return ANY;
  }
}

/** The value of a property that is either bound or given as JSON in an attribute. */
function givenCode(job: Job, scope: Scope, element: Element, bindings: string[], json: string): string {
  const [binding, attribute] = [bindings.find((name) => has(element, name)), json].map(
    (name) => name && job.output.page.attribute(element, name),
  );
  const written = attribute ? jsonCode(job, scope, attribute) : ANY;
  return binding ? present(valueCode(job, scope, binding, element)) : written;
}

/** The variable for the context that a `<bw-scope>`'s own attributes give it. */
export function scopeContext(job: Job, scope: Scope, element: Element): string {
  const given = givenCode(job, scope, element, SCOPE_BINDINGS, 'data');
  const store = job.output.page.attribute(element, 'store');
  if (!store || SCOPE_BINDINGS.some((name) => has(element, name))) return job.output.declare(`$.known(${given})`);
  return store.text.includes('{{') ? ANY : job.output.once(storeCode(job, store.text, startOf(store)));
}

/** The variable for the item of an element that shows one or many. */
export function itemOfElement(job: Job, scope: Scope, element: Element, kit: KitElement): string | undefined {
  const name = ['items', 'item'].find((property) => hasProperty(kit, property));
  if (!name) return;
  const given = givenCode(job, scope, element, [`bw-${name}`, `bw-prop-${name}`], name);
  const item = name === 'item' ? `$.known(${given})` : `$.itemOf(${given})`;
  const children = hasProperty(kit, 'itemChildren') && (valueOf(element, 'item-children') ?? 'children');
  return job.output.declare(children ? `$.nodeOf(${item}, ${quote(children)})` : item);
}

/** Checks `item-key="id"`, a column's `path` and the like against the item's type. */
export function checkItemPaths(job: Job, scope: Scope, element: Element, kit: KitElement, item: string): void {
  for (const attribute of job.output.page.attributes(element)) {
    const { name, text } = attribute;
    const isPath = ITEM_PATH.test(name) && kit.members.some((found) => found.attribute === name);
    const holdsSeveral = name === 'group-by' && kit.tag === 'bw-grid' && !text.includes('[');
    const paths = isPath ? text.matchAll(holdsSeveral ? /\S+/g : /^.+$/g) : [];
    for (const { 0: path, index: start } of paths) {
      if (path.startsWith('$') || !path.split('.').every(isIdentifier)) continue;
      const translator = new Translator(job, scope, attribute);
      let code = item;
      for (const { 0: step, index } of path.matchAll(/[^.]+/g)) {
        code = translator.member({ source: attribute, at: start + index }, [code], step, { lenient: true });
      }
      job.output.evaluate(code);
    }
  }
}

/** `$host` in a `<bw-define>`. */
export function hostCode(element: Element): string {
  const names = valueOf(element, 'properties')?.match(/(?<![^\s,])[\w$-]+/g) ?? [];
  const camel = names.map((name) => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()));
  const keys = [...camel, 'template'].map(quote).join(' | ');
  return ofType(`HTMLElement & Record<${keys}, any>`);
}
