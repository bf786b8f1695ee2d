import { Binding } from '../binding/binding.js';
import { planContext } from '../binding/plan-element.js';
import { deeper, INSIDE, marked, type Frame, type Scope } from '../binding/scope.js';
import { planOrReport, Site, ValueSite, type Binder } from '../binding/site.js';
import { fail } from '../store/diagnostics.js';
import { untracked } from '../store/graph.js';
import { planEach } from './each.js';
import { discard, Instance } from './instance.js';
import { contentOf, inertCopy, Plan, planOf } from './plan.js';

/** Fills the place before an anchor, and keeps it current. */
export type RegionBinder = Binder<ChildNode>;

const isElse = (node: Element | null): node is Element => !!node?.matches('template:is([bw-else-if], [bw-else])');

/** The templates that make the region starting at this node: one, or a `bw-if` with its other branches. */
export function regionAt(node: Node): Element[] | undefined {
  let template = node as Element;
  if (template.localName !== 'template') return;
  if (!template.matches('[bw-if], [bw-each], [bw-context], [bw-use]') && !isElse(template)) return;
  const branches = [template];
  if (!template.hasAttribute('bw-if')) return branches;
  while (!template.hasAttribute('bw-else') && isElse(template.nextElementSibling)) {
    branches.push((template = template.nextElementSibling));
  }
  return branches;
}

/** Plans, when it is first needed, what a template holds once these attributes have had their say. */
export function planRest(template: Element, ...handled: string[]): () => Plan {
  const copy = inertCopy(template);
  let plan: Plan | undefined;
  for (const name of handled) copy.removeAttribute(name);
  return () => (plan ??= new Plan(regionAt(copy) ? [copy] : contentOf(copy)));
}

/** A region that shows one template at a time. */
function planSwitch(
  site: Site,
  choose: (binding: Binding<ChildNode>) => Plan | undefined,
  frameFor = (frame: Frame): Frame => frame,
): RegionBinder {
  return (anchor, scope) => {
    let shown: Instance | undefined;
    scope.own({ dispose: () => shown?.dispose() });
    new Binding(site, anchor, scope, (binding) => {
      const plan = choose(binding);
      if (plan === binding.value) return;
      binding.value = plan;
      untracked(() => {
        if (shown) shown = void discard(shown);
        if (plan) anchor.before(plan.render((shown = new Instance(scope.context, frameFor(scope.frame)))));
      });
    }).start();
  };
}

function planIf(templates: Element[]): RegionBinder {
  const branches = templates.map((template) => {
    const text = template.getAttribute('bw-if') ?? template.getAttribute('bw-else-if') ?? 'true';
    return { site: new ValueSite(text), content: planRest(template, 'bw-if', 'bw-else-if', 'bw-else') };
  });
  return planSwitch(branches[0].site, (binding) =>
    // A fault is reported with the branch that it is in.
    branches.find(({ site }) => (binding.site = site).read(binding))?.content(),
  );
}

/** Finds a template by id: in the tree of `origin`, then in the trees around that. */
export function findTemplate(id: string, origin: Node): Element {
  for (let root = origin.getRootNode(); ; root = ((root as ShadowRoot).host ?? root.ownerDocument).getRootNode()) {
    const found = (root as ParentNode).querySelector(`template[id="${CSS.escape(id)}"]`);
    if (found) return found;
    if (root.nodeType === 9) return fail('unknown-template', `There is no <template id="${id}">.`);
  }
}

function planUse(site: ValueSite): RegionBinder {
  const choose = (binding: Binding<ChildNode>): Plan | undefined => {
    const id = site.read(binding) as string | Element | undefined;
    if (!id) return;
    return planOf(typeof id === 'object' ? id : findTemplate(id, binding.scope.frame.origin));
  };
  return planSwitch(site, choose, (frame) => ({ ...frame, depth: deeper(frame) }));
}

/** Gives a region's content the template's `bw-context`. */
function inContext(text: string, fill: RegionBinder): RegionBinder {
  const enter = planContext(new ValueSite(text));
  return (anchor, scope) => {
    enter(anchor, scope);
    fill(anchor, marked<Scope>(anchor, INSIDE)!);
  };
}

/** Written on one template, `bw-if`, `bw-each`, `bw-context` and `bw-use` nest in that order. */
export function planRegion(templates: Element[]): RegionBinder {
  const [template] = templates;
  const names = ['bw-else-if', 'bw-else', 'bw-if', 'bw-each', 'bw-context', 'bw-use'];
  const name = names.find((candidate) => template.hasAttribute(candidate))!;
  const text = template.getAttribute(name)!;
  return planOrReport(text, () => {
    if (name.startsWith('bw-else')) fail('misplaced', `${name} has to follow a <template bw-if>.`);
    if (name === 'bw-if') return planIf(templates);
    if (name === 'bw-each') return planEach(template);
    if (name === 'bw-use') return planUse(new ValueSite(text));
    return inContext(text, planSwitch(new Site(text), planRest(template, name)));
  });
}
