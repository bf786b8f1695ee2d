import { lastCopy } from '../../model/last-copy.js';
import type { Cell } from '../../view/cell.js';
import { pendingCut, setCut } from './cut.js';
import { pasteAsNew, type Clip } from './paste.js';
import type { RangeTools } from './tools.js';

/** Answers copy, cut and paste while a cell has the focus. An editor or a control of the page's keeps them. */
export function hearClipboard<Item>({ grid, sheet, commands }: RangeTools<Item>, signal: AbortSignal): void {
  const { host, items, edits, view } = grid;

  function cellFor(event: Event): Cell<Item> | undefined {
    const isOurs = host.cellSelection && !items.inactive && !event.defaultPrevented && items.hasFocus;
    const cell = isOurs ? view.cursorCell : undefined;
    return cell?.column.content === 'control' ? undefined : cell;
  }

  const isForRange = (cell: Cell<Item> | undefined): boolean => !!cell?.element.matches(':focus') && !!sheet.cursor;

  function copy(event: ClipboardEvent): void {
    if (!isForRange(cellFor(event))) return;
    event.preventDefault();
    const text = commands.copy({ isCut: event.type === 'cut' });
    if (text === undefined) return;
    event.clipboardData!.setData('text/plain', text);
  }

  /** Whatever is copied next takes the place of the last copy, even if it has the same text. */
  function forget(): void {
    lastCopy.current = undefined;
    setCut(undefined);
  }

  /** A click in the new-item row opens an editor, which could take only one value. */
  function pasteInDraft(cell: Cell<Item>, clip: Clip, event: Event): void {
    const isOneValue = clip.table.flat().length === 1;
    if (cell.editor && isOneValue) return;
    event.preventDefault();
    if (edits.editor?.commit() ?? true) pasteAsNew(grid, sheet, cell.column, clip);
  }

  function paste(event: ClipboardEvent): void {
    const cell = cellFor(event);
    // A picture or a file has no text, and must not empty the cells.
    const text = cell && event.clipboardData?.getData('text/plain');
    if (!text) return;
    const clip = commands.read(text, event.clipboardData!.getData('text/html'));
    if (cell.row.kind === 'draft' && cell.element.matches(':focus-within')) return pasteInDraft(cell, clip, event);
    if (!isForRange(cell)) return;
    event.preventDefault();
    commands.paste(clip);
  }

  /** Outside a field, Safari offers these commands only if the page cancels the event that comes before. */
  function enable(event: Event): void {
    if (cellFor(event)?.element.matches(':focus')) event.preventDefault();
  }

  // With no text selected, browsers differ in where they send these. Capturing puts them before the copying of rows.
  const options = { signal, capture: true };
  const page = host.ownerDocument;
  for (const type of ['beforecopy', 'beforecut', 'beforepaste']) page.addEventListener(type, enable, options);
  for (const type of ['copy', 'cut']) page.defaultView?.addEventListener(type, forget, options);
  signal.addEventListener('abort', () => {
    if (pendingCut()?.copy.host === host) setCut(undefined);
  });
  page.addEventListener('copy', copy, options);
  page.addEventListener('cut', copy, options);
  page.addEventListener('paste', paste, options);
}
