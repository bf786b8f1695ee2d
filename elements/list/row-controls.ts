import { CONTROLS } from '../../src/items/input/keyboard.js';
import { Signal } from '../../src/store/graph.js';
import { contentOf } from '../../src/template/plan.js';

/** In a template, a link may have no address yet, and an element with items no rows. */
const FUTURE_CONTROLS = CONTROLS + ', a[bw-href], [bw-items]';

const awaitedTags = /* @__PURE__ */ new Map<string, Signal>();

/** The template that a `<bw-define>` gives a tag. Tracked, since the definition may come after the list. */
function definedTemplate(tag: string, near: Element): Element | undefined {
  if (!customElements.get(tag) && !awaitedTags.has(tag)) {
    const defined = new Signal();
    awaitedTags.set(tag, defined);
    // It rejects for a name such as SVG's `font-face`, which no element can be given.
    customElements.whenDefined(tag).then(
      () => defined.trigger(),
      () => {},
    );
  }
  awaitedTags.get(tag)?.track();
  const selector = `bw-define[name="${CSS.escape(tag)}"] template`;
  const root = near.getRootNode() as ParentNode;
  return root.querySelector(selector) ?? near.ownerDocument.querySelector(selector) ?? undefined;
}

/** Whether a template, one inside it, or that of a `<bw-define>` element in it, holds a control. Tracked. */
export function holdsControls(rowTemplate: Element): boolean {
  // Iterating a Set visits what is added meanwhile, and only once, so an element may hold itself.
  const templates = new Set([rowTemplate]);
  for (const template of templates) {
    const tops = contentOf(template).filter((node): node is Element => node.nodeType === Node.ELEMENT_NODE);
    for (const element of tops.flatMap((top) => [top, ...top.querySelectorAll('*')])) {
      const tag = element.localName;
      if (tag === 'template') templates.add(element);
      else if (element.matches(FUTURE_CONTROLS)) return true;
      const defined = tag.includes('-') && definedTemplate(tag, rowTemplate);
      if (defined) templates.add(defined);
    }
  }
  return false;
}
