import { Context } from '../expression/context.js';
import { unmasked } from '../expression/unmasked.js';
import { fail } from '../store/diagnostics.js';
import { observable } from '../store/observable.js';
import { planClasses, planClassToggle, planShow, planStyle } from './appearance.js';
import { Binding } from './binding.js';
import { planCommand } from './command.js';
import { customBindings } from './custom.js';
import { planEvent } from './events.js';
import { planProperty, type Forced } from './property.js';
import { rareBindings } from './rare-bindings.part.js';
import { INSIDE, mark, Scope } from './scope.js';
import { planInPart, planOrReport, ValueSite, type Binder } from './site.js';
import { interpolation, planText } from './text.js';
import { isEditable, planField, planNamed } from './two-way.js';

export interface ElementPlan {
  /** Leaves the descendants' scope under the element's `INSIDE` mark. */
  enter?: Binder;
  binders: Binder[];
  /** Whether its content is data, which is never read for bindings. */
  sealed: boolean;
  /** The attributes that the plan stands for. */
  attributes: Attr[];
}

/** A binder that gives the descendants another level of context. */
export const planContext =
  (site: ValueSite, isRoot = false): Binder<Node> =>
  (node, scope) => {
    const context = new Context(undefined, scope.context);
    context.isRoot = isRoot;
    new Binding(site, node, scope, (binding) => {
      context.item = observable(site.read(binding));
    }).start();
    mark(node, INSIDE, scope.own(new Scope(context, scope.frame)));
  };

const planRef =
  (name: string): Binder =>
  (element, scope) => {
    const refs = scope.frame.refs!;
    refs[name] = element;
    scope.own({
      dispose() {
        if (refs[name] === element) delete refs[name];
      },
    });
  };

function planBinding(element: Element, name: string, text: string): Binder {
  const [, family, member] = /^(class|style|on|prop|attr)(?:-(.+))?$/.exec(name) ?? [];
  if (family === 'on') return planEvent(text, member);
  if (name === 'ref') return planRef(text.trim());
  if (/^(if|else(-if)?|each|key|as|use|when)$/.test(name)) fail('misplaced', `bw-${name} works only on a <template>.`);
  const site = new ValueSite(text);
  if (family === 'class') return member ? planClassToggle(site, element, member) : planClasses(site);
  if (family === 'style') return planStyle(site, member);
  if (member) return planNamed(site, element, member, family as Forced);
  // On a `<bw-scope>`, `bw-context` sets the property. `planElement` has dealt with it on any other element.
  if (name === 'context') return planNamed(site, element, name, 'prop');
  if (name === 'text') return planText(site, element);
  if (name === 'html') return planInPart(site, rareBindings, ({ planHtml }) => planHtml(site, element));
  if (name === 'show') return planShow(site);
  if (name === 'focused') return planInPart(site, rareBindings, ({ focusControl }) => planField(site, focusControl));
  if (name === 'command') return planCommand(site, element);
  const definition = customBindings().get(name);
  if (definition) return planInPart(site, rareBindings, ({ planCustom }) => planCustom(site, definition));
  return planNamed(site, element, name);
}

function planInterpolated(element: Element, name: string, text: string): Binder {
  const site = interpolation(text, name);
  if (name === 'class') return planClasses(site);
  if (name === 'style') return planStyle(site);
  return /^(value|checked)$/.test(name) ? planNamed(site, element, name) : planProperty(site, element, name, 'attr');
}

/** A control gets its type, bounds and items before its value, and the model its value before a handler runs. */
const turnOf = ({ name }: Attr): number =>
  [/^(bw-)?value$/, /^bw-(checked|selected-.*)$/, /^bw-(on|command)\b/].findIndex((pattern) => pattern.test(name));

/** Reads an element's bindings. Gives nothing for an element that has none. */
export function planElement(element: Element, interpolates: (name: string) => boolean): ElementPlan | undefined {
  const attributes = Array.from(unmasked(element).attributes).filter(({ name, value }) =>
    name.startsWith('bw-') ? name !== 'bw-ignore' : value.includes('{{') && interpolates(name),
  );
  if (!attributes.length) return;
  const plan: ElementPlan = { binders: [], sealed: false, attributes };
  for (const { name, value } of attributes.sort((a, b) => turnOf(a) - turnOf(b))) {
    if (/^bw-(cloak|context-type|command-parameter)$/.test(name)) continue;
    if (name === 'bw-context' && unmasked(element).localName !== 'bw-scope') {
      plan.enter = planOrReport(value, () => planContext(new ValueSite(value)));
      continue;
    }
    const isBinding = name.startsWith('bw-');
    plan.sealed ||=
      /^bw-(prop-)?(html|text|text-?content|inner-?text|default-?value)$/.test(name) ||
      (name === 'bw-value' && (isEditable(element) || unmasked(element).localName === 'output'));
    plan.binders.push(
      planOrReport(value, () =>
        isBinding ? planBinding(element, name.slice(3), value) : planInterpolated(element, name, value),
      ),
    );
  }
  return plan;
}

/** Whether the author has asked to leave an element alone. `bw-html` marks its element to shield only the content. */
export const isIgnored = (element: Element): boolean =>
  unmasked(element).hasAttribute('bw-ignore') && !unmasked(element).hasAttribute('bw-html');
