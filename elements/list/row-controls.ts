import {
  CONTROLS,
  handleListKey,
  isFromControl,
  logicalKey,
  PLAIN_CONTROLS,
  skipOtherRows,
} from '../../src/items/keyboard.js';
import type { Row } from '../../src/items/row.js';
import { contentOf } from '../../src/template/plan.js';
import type { BwList } from './list.js';

/** In a template, a link may have no address yet, and an element with items no rows. */
const FUTURE_CONTROLS = CONTROLS + ', a[bw-href], [bw-items]';

/** Whether a template, or one inside it, holds something that the user can operate. */
export const holdsControls = (template: Element): boolean =>
  contentOf(template).some(
    (node) =>
      node.nodeType === 1 &&
      [node as Element, ...(node as Element).querySelectorAll('*')].some((element) =>
        element.localName === 'template' ? holdsControls(element) : element.matches(FUTURE_CONTROLS),
      ),
  );

/** The keys of a list whose rows hold controls. Says whether the key was handled. */
export function handleGridKey<Item>(list: BwList<Item>, event: KeyboardEvent, row: Row<Item>): boolean {
  if (event.code === 'Tab') skipOtherRows(list, row);
  const inControl = isFromControl(event, row.element);
  const controls = [...row.element.querySelectorAll<HTMLElement>(CONTROLS)].filter(
    (control) => !control.matches(':disabled') && control.getClientRects().length,
  );
  const stops = [row.element, ...controls];
  const at = stops.findLastIndex((stop) => stop.contains(event.target as Node));
  const key = logicalKey(event, list);
  let target;
  if (key === 'F2' || (key === 'Escape' && inControl)) target = stops[+!inControl];
  else if (inControl && !(stops[at].matches(PLAIN_CONTROLS) && key.startsWith('Arrow'))) return false;
  else if (list.layout === 'vertical' && /^Arrow(Left|Right)$/.test(key))
    target = stops[at + (key === 'ArrowLeft' ? -1 : 1)];
  else return handleListKey(list, event);
  target?.focus();
  return !!target;
}
