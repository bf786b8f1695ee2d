import { Binding, UNSET } from '../binding/binding.js';
import { planContext } from '../binding/plan-element.js';
import { deeper, INSIDE, marked, type Frame, type Scope } from '../binding/scope.js';
import { planOrReport, Site, ValueSite, type Binder } from '../binding/site.js';
import { unmasked } from '../expression/unmasked.js';
import { fail } from '../store/diagnostics.js';
import { untracked } from '../store/graph.js';
import { planEach } from './each.js';
import { discard, Instance } from './instance.js';
import { contentOf, inertCopy, Plan, planOf } from './plan.js';

/** Fills the place before an anchor, and keeps it current. */
export type RegionBinder = Binder<ChildNode>;

/** Written on one template, these nest in this order. */
const DIRECTIVES = ['bw-else-if', 'bw-else', 'bw-if', 'bw-each', 'bw-context', 'bw-use'];

const directiveOf = (node: Element | null): string | undefined =>
  node?.localName === 'template' ? DIRECTIVES.find((name) => node.hasAttribute(name)) : undefined;

/** The templates that make the region starting at this node: one, or a `bw-if` with its other branches. */
export function regionAt(node: Node): Element[] | undefined {
  let template = node as Element;
  let name = directiveOf(template);
  if (!name) return;
  const branches = [template];
  while (name!.endsWith('-if') && (name = directiveOf((template = template.nextElementSibling!)))?.includes('else')) {
    branches.push(template);
  }
  return branches;
}

/** Plans, when it is first needed, what a template holds once this attribute has had its say. */
export function planRest(template: Element, handled: string): () => Plan {
  const copy = inertCopy(template);
  let plan: Plan | undefined;
  copy.removeAttribute(handled);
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

/** A condition that is malformed fails when its turn comes, so that the branches before it still work. */
function conditionOf(text: string): ValueSite {
  try {
    return new ValueSite(text);
  } catch (error) {
    return new ValueSite(text, () => {
      throw error;
    });
  }
}

function planIf(templates: Element[]): RegionBinder {
  const branches = templates.map((template) => {
    const name = directiveOf(template)!;
    const site = conditionOf(name === 'bw-else' ? 'true' : template.getAttribute(name)!);
    return { site, content: planRest(template, name) };
  });
  return planSwitch(branches[0].site, (binding) =>
    // A fault is reported with the branch that it is in.
    branches.find(({ site }) => (binding.site = site).read(binding))?.content(),
  );
}

function templateById(id: string, node: Node): Element | null {
  const root = unmasked(unmasked(node).getRootNode() as ShadowRoot);
  const outer = root.nodeType === 11 && root.host ? root.host : root.ownerDocument;
  return root.querySelector(`template[id="${CSS.escape(id)}"]`) ?? (outer && templateById(id, outer));
}

/** Finds a template by id: in the shadow root of `origin`, in its own tree, then in the trees around that. */
export const findTemplate = (id: string, origin: Node): Element =>
  templateById(id, unmasked(origin as Element).shadowRoot ?? origin) ??
  fail('unknown-template', `There is no <template id="${id}">.`);

/** A region that shows the template which `site` gives, as an element or by id. */
export function planUse(site: ValueSite): RegionBinder {
  const choose = (binding: Binding<ChildNode>): Plan | undefined => {
    const id = site.read(binding) as string | Element | undefined;
    try {
      return id ? planOf(typeof id === 'object' ? id : findTemplate(id, binding.scope.frame.origin)) : undefined;
    } catch (error) {
      if (binding.value !== UNSET || binding.node.isConnected) throw error;
      // It may be part of the markup that is being rendered, which is in the page a moment from now.
      binding.invalidate();
    }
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

export function planRegion(templates: Element[]): RegionBinder {
  const [template] = templates;
  const name = directiveOf(template)!;
  const text = template.getAttribute(name)!;
  return planOrReport(text, () => {
    if (name.startsWith('bw-else')) fail('misplaced', `${name} has to follow a <template bw-if>.`);
    if (name === 'bw-if') return planIf(templates);
    if (name === 'bw-each') return planEach(template);
    if (name === 'bw-use') return planUse(new ValueSite(text));
    return inContext(text, planSwitch(new Site(text), planRest(template, name)));
  });
}
