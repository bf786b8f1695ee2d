// How the cost of editing a grouped, totalled grid grows with its rows, and with the cells of a paste.
import { check, frame, main, until } from '../shared.js';
import { sales } from './data.js';

const { observable, settled } = globalThis.Bindwell;
const TOTAL = '[data-bw-totals] [data-path=units]';
const total = () => Number(main.querySelector(TOTAL)?.textContent.replaceAll(',', ''));

let items;
let grid;

globalThis.bench = {
  prepare(count) {
    items = observable(sales(count));
  },
  show() {
    main.innerHTML = `<bw-grid item-key="id" group-by="region country" sort="name" cell-selection style="height: 600px">
      <bw-column path="name"></bw-column>
      <bw-column path="amount" type="number" total="sum" editable></bw-column>
      <bw-column path="units" type="number" total="sum" editable></bw-column>
    </bw-grid>`;
    grid = main.firstChild;
    grid.items = items;
    return until(() => total() > 0, 'no totals');
  },
  /** One edit at a time, each with its own update. There is one frame at the end, since painting costs all sizes the same. */
  async edit(count) {
    const before = total();
    for (let step = 0; step < count; step++) {
      items[(step * 7919) % items.length].units++;
      await settled();
    }
    check(total() === before + count, 'the total did not follow');
    await frame();
  },
  focus: () => grid.querySelector('[data-bw-row] [data-path=amount]').focus(),
  async paste(cells) {
    const before = total();
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', `1.25\t${cells}\n`.repeat(cells / 2));
    document.activeElement.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true, composed: true }),
    );
    await until(() => total() > before, 'nothing was pasted');
  },
};
