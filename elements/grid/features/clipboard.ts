import { isWellKnownCurrency } from '../../../src/values/currencies.js';
import { isPercentSign, splitAmount } from '../../../src/values/number-text.js';
import type { GridContext, GridFeature } from '../feature.js';
import { decimalIn, exactText } from '../model/cell-format.js';
import type { Column } from '../model/column.js';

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
  const inert = FORMULA.test(text) && !isSignedAmount(text, isAmongNumbers) ? `'${text}` : text;
  return /["\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Gives a column's values as a spreadsheet in the same locale reads them. Numbers keep all their digits. */
function fieldWriter(column: Column): (item: unknown) => string {
  const isNumeric = column.format.contents.reading.kind === 'number';
  return (item) => {
    const decimal = decimalIn(column.format, column.read(item));
    return decimal === undefined ? toField(column.textOf(item), isNumeric) : exactText(decimal, column.format.locale);
  };
}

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
    const writers = columns.all.filter((column) => column.path).map(fieldWriter);
    const lineOf = (item: Item): string =>
      writers.length ? writers.map((write) => write(item)).join('\t') : toField(data.labelOf(item));
    (event as ClipboardEvent).clipboardData!.setData('text/plain', copied.map(lineOf).join('\n'));
  }

  return {
    start(signal) {
      // With no text selected, browsers differ in where they send these. Safari copies only if the first is cancelled.
      for (const type of ['beforecopy', 'copy']) host.ownerDocument.addEventListener(type, copy, { signal });
    },
  };
}
