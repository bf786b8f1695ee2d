import type { GridContext, GridFeature } from '../feature.js';

/** Whether an element's content is wider than the room for it. `scrollWidth` rounds, and leaves out some padding. */
function isClipped(box: HTMLElement): boolean {
  const content = box.ownerDocument.createRange();
  content.selectNodeContents(box);
  const { paddingLeft, paddingRight, borderInlineEndWidth } = getComputedStyle(box);
  const edges = parseFloat(paddingLeft) + parseFloat(paddingRight) + parseFloat(borderInlineEndWidth);
  return content.getBoundingClientRect().width > box.getBoundingClientRect().width - edges + 0.1;
}

/** Marks the cells that can be edited, and gives clipped text a tooltip while the pointer or the focus is on it. */
export function cellHints<Item>({ items, view }: GridContext<Item>): GridFeature<Item> {
  let titled: HTMLElement | undefined;

  function offerTooltip({ target }: Event): void {
    titled?.removeAttribute('title');
    titled = undefined;
    const cell = view.cellAround(target);
    if (!cell || cell.editor || cell.element.title || cell.row.kind === 'detail') return;
    const { element, row } = cell;
    const box = row.kind === 'header' ? (element.firstElementChild as HTMLElement | null) : element;
    if (!box?.textContent || !isClipped(box)) return;
    element.title = box.innerText;
    titled = element;
  }

  return {
    dressCell(element, { editable }) {
      element.toggleAttribute('data-editable', editable);
    },
    start(signal) {
      for (const type of ['pointerover', 'focusin'])
        items.rows.container.addEventListener(type, offerTooltip, { signal });
    },
  };
}
