import { createElement, setAttributes } from '../../../../src/base/attributes.js';
import { Signal } from '../../../../src/store/graph.js';
import type { CellRow } from '../../view/cell-row.js';
import { contains, isOneCell, type Area } from './area.js';
import { pendingCut } from './cut.js';
import type { RangeTools } from './tools.js';

function edgesAt(area: Area, row: number, column: number): string {
  const edges = [
    row === area.top && 'top',
    row === area.bottom && 'bottom',
    column === area.start && 'start',
    column === area.end && 'end',
  ];
  return edges.filter(Boolean).join(' ');
}

/** Shows the range, its fill handle, and the cells that a drag of the handle would fill. */
export class RangePainter<Item> {
  /** Ctrl+D and Ctrl+R do its work for the keyboard. */
  readonly handle = createElement('span', { 'data-bw-fill-handle': '', 'aria-hidden': true });
  #tools: RangeTools<Item>;
  #previewChanged = new Signal();
  #preview: Area | undefined;

  constructor(tools: RangeTools<Item>) {
    this.#tools = tools;
  }

  preview(area: Area | undefined): void {
    if (JSON.stringify(area) === JSON.stringify(this.#preview)) return;
    this.#preview = area;
    this.#previewChanged.trigger();
  }

  /** Tracked. */
  paint({ kind, scope, cells }: CellRow<Item>): void {
    if (kind !== 'item') return;
    const { grid, sheet, selection } = this.#tools;
    this.#previewChanged.track();
    const area = selection.shownArea;
    const preview = this.#preview;
    const cut = pendingCut();
    const { offset } = sheet;
    const row = scope.index;
    const unselected = grid.host.cellSelection ? false : null;
    const hasHandle = row === area?.bottom && grid.columns.editable.length > 0;
    let corner: HTMLElement | undefined;
    for (const { element, column } of cells) {
      const position = { row, column: column.index - offset };
      if (position.column < 0) continue;
      const isSelected = !!area && contains(area, position);
      const isToFill = !isSelected && !!preview && contains(preview, position);
      setAttributes(element, {
        'aria-selected': isSelected || unselected,
        'data-bw-range': isSelected ? `${edgesAt(area, row, position.column)}${isOneCell(area) ? ' only' : ''}` : null,
        'data-bw-cut': cut?.copy.host === grid.host && cut.has(scope.item, column) ? '' : null,
        'data-bw-fill': isToFill ? '' : null,
      });
      if (hasHandle && position.column === area.end) corner = element;
    }
    if (corner && this.handle.parentNode !== corner) corner.append(this.handle);
    else if (!corner && this.handle.parentNode?.parentNode === scope.element) this.handle.remove();
  }
}
