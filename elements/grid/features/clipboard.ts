import type { GridContext, GridFeature } from '../feature.js';
import { fieldWriter, toField } from '../model/fields.js';
import { lastCopy, noteCopy } from '../model/last-copy.js';

/** Answers a copy in a focused cell with the selected rows or else the focused one, as tab-separated text. */
export function clipboard<Item>({ host, items, columns, lines, view }: GridContext<Item>): GridFeature<Item> {
  const { data, selected } = items;

  /** In the order shown. None if the copy is not meant for the grid. */
  function itemsToCopy(): Item[] {
    const cell = view.cursorCell;
    if (!cell?.focusTarget.matches(':focus')) return [];
    // Text that the user has marked in the cell is what they mean.
    const marked = host.ownerDocument.getSelection();
    if (marked?.toString() && cell.element.contains(marked.anchorNode)) return [];
    const { shown } = data;
    const chosen = selected.keys.map((key) => shown.indexOf(key)).filter((index) => index >= 0);
    const indexes = chosen.length ? chosen.sort((a, b) => a - b) : [lines.itemIndexOf(cell.address)];
    return indexes.filter((index) => shown.hasItem(index)).map((index) => shown.items[index]);
  }

  function copy(event: Event): void {
    const copied = event.defaultPrevented ? [] : itemsToCopy();
    if (!copied.length) return;
    event.preventDefault();
    if (event.type !== 'copy') return;
    const withPath = columns.all.filter((column) => column.path);
    const writers = withPath.map((column) => fieldWriter(column, '\t'));
    const lineOf = (item: Item): string =>
      writers.length ? writers.map((write) => write(item)).join('\t') : toField(data.labelOf(item), '\t');
    const { text } = noteCopy(host, copied.map(lineOf).join('\n'), withPath, copied);
    (event as ClipboardEvent).clipboardData!.setData('text/plain', text);
  }

  return {
    start(signal) {
      // With no text selected, browsers differ in where they send these. Safari copies only if the first is cancelled.
      for (const type of ['beforecopy', 'copy']) host.ownerDocument.addEventListener(type, copy, { signal });
      signal.addEventListener('abort', () => {
        if (lastCopy.current?.host === host) lastCopy.current = undefined;
      });
    },
  };
}
