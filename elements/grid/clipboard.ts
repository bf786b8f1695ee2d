import type { Column } from './columns.js';
import type { BwGrid } from './grid.js';
import { isNumeric } from './values.js';

/** A spreadsheet would run text that starts like this. A negative number is safe. */
const FORMULA = /^(?!-[\d.,]+$)\s*[-+=@－＋＝＠]/;

function toField(text: string): string {
  if (FORMULA.test(text)) text = "'" + text;
  return /["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Gives a column's values as a spreadsheet in the same locale reads them. Numbers keep all their digits. */
function fieldWriter({ read, textOf, locale, type }: Column): (item: unknown) => string {
  const decimalMark = (1.5).toLocaleString(locale).includes(',') ? ',' : '.';
  return (item) => {
    const value = read(item);
    const isNumber = Number.isFinite(value) && (!type || isNumeric(type));
    return isNumber ? String(value).replace('.', decimalMark) : toField(textOf(item));
  };
}

/** Answers a copy in a focused cell with the selected rows or else the focused one, as tab-separated text. */
export function copyRows<Item>(grid: BwGrid<Item>, event: ClipboardEvent): void {
  const { cell } = grid.cells;
  const text = grid.ownerDocument.getSelection();
  // Text that the user has marked in the cell is what they mean.
  if (!cell?.first.matches(':focus') || (String(text) && cell.first.contains(text!.anchorNode))) return;
  const { data, selected, columns } = grid;
  const { shown } = data;
  const chosen = selected.keys.map((key) => shown.indexOf(key)).filter((index) => index >= 0);
  const indexes = (chosen.length ? chosen : [cell.row.index]).filter((index) => shown.has(index)).sort((a, b) => a - b);
  if (!indexes.length || event.defaultPrevented) return;
  event.preventDefault();
  if (event.type !== 'copy') return;
  const writers = columns.all.filter((column) => column.path).map(fieldWriter);
  const lineOf = (item: Item): string =>
    writers.length ? writers.map((write) => write(item)).join('\t') : toField(data.labelOf(item));
  event.clipboardData!.setData('text/plain', indexes.map((index) => lineOf(shown.items[index])).join('\n'));
}
