import { controlOf, controlsIn, focusFirst, isSpareArrow } from '../../src/items/input/controls.js';
import {
  CONTROLS,
  handleListKey,
  isFromControl,
  logicalKey,
  skipOtherRows,
  type ListKeysHost,
} from '../../src/items/input/keyboard.js';
import type { Row } from '../../src/items/rows/row.js';
import type { Rows } from '../../src/items/rows/rows.js';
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

/** The keys of a list whose rows hold controls. Says whether the key was handled. */
export function handleGridKey<Item>(
  list: ListKeysHost<Item> & { rows: Rows<Item> },
  event: KeyboardEvent,
  row: Row<Item>,
): boolean {
  if (event.code === 'Tab') skipOtherRows(list, row);
  const inControl = isFromControl(event, row.element);
  const controls = controlsIn(row.element);
  const control = controlOf(event, controls);
  const key = logicalKey(event, list.element);
  if (key === 'F2' || (key === 'Escape' && inControl)) return focusFirst(inControl ? [row.element] : controls);
  if (inControl && !isSpareArrow(event, control)) return false;
  if (list.orientation !== 'vertical' || !/^Arrow(Left|Right)$/.test(key)) return handleListKey(list, event);
  const stops = [row.element, ...controls];
  if (key === 'ArrowLeft') stops.reverse();
  return focusFirst(stops.slice(stops.indexOf(control ?? row.element) + 1));
}
