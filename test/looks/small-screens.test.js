import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { openPage, rendered, TAILWIND } from './support.js';

const boxOf = (element) => element.getBoundingClientRect();

describe('frozen columns', () => {
  async function openGrid(widths, direction = 'ltr') {
    const frozen = widths.map((width) => `<bw-column path="a" width="${width}" frozen></bw-column>`).join('');
    const grid = `<bw-grid aria-label="Wide" dir="${direction}" items='[{"a": "x"}, {"a": "y"}]'>
      ${frozen}${'<bw-column path="a" width="100"></bw-column>'.repeat(8)}</bw-grid>`;
    const { window, find } = await openPage('', grid, { width: 375 });
    const cells = [...find('[data-bw-row]').children];
    const isSeen = (cell) => {
      const { x, y, width, height } = boxOf(cell);
      return window.document.elementFromPoint(x + width / 2, y + height / 2) === cell;
    };
    /** Which of the frozen columns are still in view at the far end. */
    async function held() {
      await rendered(window);
      find('bw-grid').shadowRoot.querySelector('[part~=viewport]').scrollLeft = direction === 'rtl' ? -9999 : 9999;
      expect(isSeen(cells.at(-1))).to.equal(true);
      return cells.slice(0, widths.length).map(isSeen);
    }
    return { window, find, cells, isSeen, held };
  }

  for (const direction of ['ltr', 'rtl']) {
    it(`hold as far as they fit in 375 px, and the keys bring every cell into view (${direction})`, async () => {
      const { window, cells, isSeen, held } = await openGrid(['10em', '12em'], direction);
      expect(await held()).to.eql([true, false]);
      await click(cells.at(-1));
      for (const cell of cells.toReversed().slice(1)) {
        await press(direction === 'rtl' ? 'ArrowRight' : 'ArrowLeft');
        expect([window.document.activeElement === cell, isSeen(cell)]).to.eql([true, true]);
      }
    });
  }

  it('all scroll when the first is too wide', async () => {
    expect(await (await openGrid(['22em'])).held()).to.eql([false]);
  });

  it('hold again when the grid grows or they shrink', async () => {
    const { window, find, held } = await openGrid(['10em', '12em']);
    window.frameElement.style.width = '700px';
    expect(await held()).to.eql([true, true]);
    window.frameElement.style.width = '375px';
    expect(await held()).to.eql([true, false]);
    find('bw-column:nth-of-type(2)').width = 50;
    expect([await held(), [...window.faults]]).to.eql([[true, true], []]);
  });
});

describe('a deep tree', () => {
  async function openTree(css, attributes = '') {
    const chain = (level) => [{ name: `Level ${level}`, children: level < 14 ? chain(level + 1) : [] }];
    const tree = `<bw-tree aria-label="Deep" item-label="name" ${attributes}
      items='${JSON.stringify(chain(1))}'></bw-tree>`;
    const { window, find } = await openPage(css, tree);
    await find('bw-tree').expandAll();
    await rendered(window);
    const labels = [...window.document.querySelectorAll('[data-bw-toggle] ~ div')].map(boxOf);
    expect(labels.length).to.equal(14);
    return { labels, frame: boxOf(find('bw-tree')) };
  }

  for (const attributes of ['', 'checkable', 'dir="rtl"']) {
    it(`leaves every label room in 220 px, each further in than its parent (${attributes})`, async () => {
      const { labels, frame } = await openTree(`${TAILWIND} bw-tree { width: 220px }`, attributes);
      for (const [index, { width, left, right }] of labels.entries()) {
        expect(width).to.be.within(48, index ? labels[index - 1].width - 2 : 220);
        expect(left >= frame.left && right <= frame.right).to.equal(true);
      }
    });
  }

  for (const width of ['auto', 'max-content']) {
    it(`sets each level in by the whole indent where there is room (width: ${width})`, async () => {
      const { labels } = await openTree(`bw-tree { width: ${width}; --bw-indent: 24px }`);
      const steps = labels.slice(1).map(({ left }, index) => Math.round(left - labels[index].left));
      expect(steps).to.eql(Array(13).fill(24));
    });
  }
});
