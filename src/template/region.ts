import { Binding, UNSET } from '../binding/binding.js';
import { planContext } from '../binding/plan-element.js';
import { deeper, INSIDE, marked, type Frame, type Scope } from '../binding/scope.js';
import { planOrReport, Site, ValueSite, type Binder } from '../binding/site.js';
import { FRAGMENT_NODE } from '../expression/node-types.js';
import { unmasked } from '../expression/unmasked.js';
import { fail } from '../store/diagnostics.js';
import { untracked } from '../store/graph.js';
import { planEach } from './each.js';
import { discard, Instance } from './instance.js';
import type { Plan } from './plan.js';

/** Fills the place before an anchor, and keeps it current. */
export type RegionBinder = Binder<ChildNode>;

/** Plans hold regions, and regions show plans. This is how a region asks for the plans that it shows. */
export interface Planner {
  /** The plan of a whole template. */
  planOf(template: Element): Plan;
  /** Plans, when it is first needed, what a template holds once this attribute has had its say. */
  planRest(template: Element, handled: string): () => Plan;
}

/** Written on one template, these nest in this order. */
const DIRECTIVES = ['bw-else-if', 'bw-else', 'bw-if', 'bw-each', 'bw-context', 'bw-use'];

const directiveOf = (node: Element | null): string | undefined =>
  node?.localName === 'template' ? DIRECTIVES.find((name) => node.hasAttribute(name)) : undefined;

/** The templates that make the region starting at this node: one, or a `bw-if` with its other branches. */
export function regionAt(node: Node): Element[] | undefined {
  if (!directiveOf(node as Element)) return;
  const branches = [node as Element];
  for (let last = branches[0]; directiveOf(last)!.endsWith('-if'); last = branches.at(-1)!) {
    const next = last.nextElementSibling;
    if (!next || !directiveOf(next)?.startsWith('bw-else')) break;
    branches.push(next);
  }
  return branches;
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
        if (shown) discard(shown);
        shown = undefined;
        if (!plan) return;
        shown = new Instance(scope.context, frameFor(scope.frame));
        anchor.before(plan.render(shown));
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

function planIf(templates: Element[], { planRest }: Planner): RegionBinder {
  const branches = templates.map((template) => {
    const name = directiveOf(template)!;
    const site = conditionOf(name === 'bw-else' ? 'true' : template.getAttribute(name)!);
    return { site, content: planRest(template, name) };
  });
  return planSwitch(branches[0].site, (binding) => {
    for (const { site, content } of branches) {
      // A fault is reported with the branch that it is in.
      binding.site = site;
      if (site.read(binding)) return content();
    }
  });
}

function templateById(id: string, node: Node): Element | null {
  const root = unmasked(unmasked(node).getRootNode() as ShadowRoot);
  const outer = root.nodeType === FRAGMENT_NODE && root.host ? root.host : root.ownerDocument;
  return root.querySelector(`template[id="${CSS.escape(id)}"]`) ?? (outer && templateById(id, outer));
}

/** Finds a template by id: in the shadow root of `origin`, in its own tree, then in the trees around that. */
export const findTemplate = (id: string, origin: Node): Element =>
  templateById(id, unmasked(origin as Element).shadowRoot ?? origin) ??
  fail('unknown-template', `There is no <template id="${id}">.`);

/** A region that shows the template which `site` gives, as an element or by id. */
export function planUse(site: ValueSite, planOf: Planner['planOf']): RegionBinder {
  const choose = (binding: Binding<ChildNode>): Plan | undefined => {
    const id = site.read(binding) as string | Element | undefined;
    if (!id) return;
    try {
      return planOf(typeof id === 'object' ? id : findTemplate(id, binding.scope.frame.origin));
    } catch (error) {
      if (binding.value !== UNSET || binding.node.isConnected) throw error;
      // The template may be part of the markup that is being rendered, which is in the page a moment from now.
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

export function planRegion(templates: Element[], planner: Planner): RegionBinder {
  const [template] = templates;
  const name = directiveOf(template)!;
  const text = template.getAttribute(name)!;
  return planOrReport(text, () => {
    if (name.startsWith('bw-else')) fail('misplaced', `${name} has to follow a <template bw-if>.`);
    if (name === 'bw-if') return planIf(templates, planner);
    if (name === 'bw-use') return planUse(new ValueSite(text), planner.planOf);
    const content = planner.planRest(template, name);
    if (name === 'bw-each') return planEach(template, content);
    return inContext(text, planSwitch(new Site(text), content));
  });
}
