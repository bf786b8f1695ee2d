import { isWellKnownCurrency } from '../../src/values/currencies.js';
import { isPercentSign, splitAmount } from '../../src/values/number-text.js';
import type { Column } from './columns.js';
import type { BwGrid } from './grid.js';
import { decimalIn, exactText } from './values.js';

/** A spreadsheet would run text that starts like this. */
const FORMULA = /^\s*[-+=@－＋＝＠]/;

/** Such as `+52,50`, `-4.5%` or `-£3`. A letter before the digits could name a cell, so `-R$5` is none. */
function isSignedAmount(text: string, isAmongNumbers: boolean): boolean {
  // A telephone number or its country code would lose its plus.
  if (/^\+[\d ]+$/.test(text)) return isAmongNumbers && text.length < 8;
  const label = /^[-+] ?\p{Sc}? ?[.,]?\d/u.test(text) ? splitAmount(text)?.label : undefined;
  return label === '' || (!!label && (isPercentSign(label) || isWellKnownCurrency(label)));
}

function toField(text: string, isAmongNumbers = false): string {
  if (FORMULA.test(text) && !isSignedAmount(text, isAmongNumbers)) text = "'" + text;
  return /["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Gives a column's values as a spreadsheet in the same locale reads them. Numbers keep all their digits. */
function fieldWriter(column: Column): (item: unknown) => string {
  const isNumeric = column.contents.reading.kind === 'number';
  return (item) => {
    const decimal = decimalIn(column, column.read(item));
    return decimal === undefined ? toField(column.textOf(item), isNumeric) : exactText(decimal, column.locale);
  };
}

/** Answers a copy in a focused cell with the selected rows or else the focused one, as tab-separated text. */
export function copyRows<Item>(grid: BwGrid<Item>, event: ClipboardEvent): void {
  const { cell } = grid.cells;
  const text = grid.ownerDocument.getSelection();
  // Text that the user has marked in the cell is what they mean.
  if (!cell?.focusTarget.matches(':focus') || (String(text) && cell.first.contains(text!.anchorNode))) return;
  const { columns } = grid;
  const { data, selected } = grid.base;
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
