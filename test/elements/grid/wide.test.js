import { expect } from '@open-wc/testing';
import { settled } from 'bindwell';
import { cleanup } from 'bindwell/testing';
import { frames, rowsOf, viewportOf } from '../../contracts/item-helpers.js';
import { click, drag, press, type } from '../../support/input.js';
import { isOnTop, position, setUp } from './helpers.js';

const COUNT = 120;
const SIZE = 'style="height: 200px; width: 600px"';
const indexes = Array.from({ length: COUNT }, (_, index) => index);
const record = (id) => Object.fromEntries([['id', id], ...indexes.map((index) => [`c${index}`, `${id}/${index}`])]);

async function setUpWide(attributes = SIZE, attributesOf = () => 'width="100"') {
  const columns = indexes.map((index) => `<bw-column path="c${index}" ${attributesOf(index)}></bw-column>`);
  const parts = await setUp(attributes, { items: indexes.slice(0, 12).map(record) }, columns.join(''));
  await frames(3);
  const viewport = viewportOf(parts.grid);
  return {
    ...parts,
    viewport,
    at: (row, index) => rowsOf(parts.grid)[row].querySelector(`[data-path=c${index}]`),
    header: (index) => parts.grid.querySelector(`[role=columnheader][data-path=c${index}]`),
    async scrollTo(left) {
      viewport.scrollLeft = left;
      await frames(3);
    },
  };
}

/** Every place across the view has a cell, under its own header and with its true index. */
function expectFilled(grid) {
  const viewport = viewportOf(grid);
  const start = viewport.getBoundingClientRect().left + viewport.clientLeft;
  const middleOf = (row) => row.getBoundingClientRect().top + row.offsetHeight / 2;
  const cellAt = (x, row) => document.elementFromPoint(x, middleOf(row)).closest('[aria-colindex]');
  // WebKit's scrollbar lies over the edge.
  for (let x = start + 24; x < start + viewport.clientWidth - 24; x += 37) {
    const cell = cellAt(x, rowsOf(grid)[0]);
    expect(cell, `a cell at ${x}`).to.exist;
    expect(cell.textContent).to.equal(`0/${cell.ariaColIndex - 1}`);
    expect(cellAt(x, grid.querySelector('[data-bw-header]')).ariaColIndex).to.equal(cell.ariaColIndex);
  }
  expect(rowsOf(grid)[0].children.length).to.be.below(30);
}

describe('bw-grid with many columns', () => {
  const errors = [];
  const noteError = (event) => errors.push(event.message);
  before(() => addEventListener('error', noteError));
  after(() => removeEventListener('error', noteError));
  afterEach(() => {
    cleanup();
    expect(errors.splice(0)).to.eql([]);
  });

  for (const [direction, sign] of Object.entries({ ltr: 1, rtl: -1 })) {
    it(`fills the view wherever it is scrolled, ${direction}`, async () => {
      const { grid, viewport, scrollTo } = await setUpWide(`${SIZE} dir="${direction}"`);
      expect(grid.querySelector('[role=grid]').ariaColCount).to.equal(String(COUNT));
      expect(viewport.scrollWidth).to.equal(COUNT * 100);
      for (const left of [0, 250, 700, 6000, 5800, 20000]) {
        await scrollTo(left * sign);
        expectFilled(grid);
      }
      await expect(grid).to.be.accessible();
    });

    it(`takes the cursor to both ends, past frozen columns, ${direction}`, async () => {
      const { grid, at } = await setUpWide(`${SIZE} dir="${direction}"`, (index) => (index < 1 ? 'frozen' : ''));
      await click(at(0, 1));
      await press('End');
      await frames(2);
      expect(position()).to.eql([2, COUNT]);
      expect([document.activeElement, at(0, 0)].map(isOnTop)).to.eql([true, true]);
      await press(...Array(8).fill(sign > 0 ? 'ArrowLeft' : 'ArrowRight'));
      await frames(2);
      expect(position()).to.eql([2, COUNT - 8]);
      expect(isOnTop(document.activeElement)).to.equal(true);
      expectFilled(grid);
      await press('Home', sign > 0 ? 'ArrowRight' : 'ArrowLeft');
      await frames(2);
      expect(position()).to.eql([2, 2]);
      expectFilled(grid);
    });
  }

  it('keeps the focus and an open editor while their column is scrolled away', async () => {
    const { at, editor, model, scrollTo } = await setUpWide(SIZE, () => 'editable');
    await click(at(1, 2));
    await type('ab');
    await scrollTo(8000);
    expect(document.activeElement).to.equal(editor());
    await type('c\n');
    expect(model.items[1].c2).to.equal('abc');
  });

  it('tabs to editors that are far away, and through the new-item row', async () => {
    const { grid, at, model } = await setUpWide(`${SIZE} new-item`, (index) => (index % 50 ? '' : 'editable'));
    await click(at(0, 0));
    await type('a');
    await press('Tab');
    await type('b');
    await press('Tab');
    expect(isOnTop(document.activeElement)).to.equal(true);
    await press('c', 'Shift+Tab', 'Shift+Tab', 'Escape');
    expect(model.items[0]).to.include({ c0: 'a', c50: 'b', c100: 'c' });
    await press('ArrowUp', 'x', 'Tab', 'y', 'Tab');
    await frames(2);
    expect(grid.querySelector('[data-bw-new] > [data-bw-editing]').dataset.path).to.equal('c100');
    await press('z', 'Enter');
    expect({ ...model.items.at(-1) }).to.eql({ c0: 'x', c50: 'y', c100: 'z' });
  });

  it('resizes a column in the middle, and its start stays put', async () => {
    const { grid, header, scrollTo } = await setUpWide(SIZE, () => '');
    await scrollTo(header(0).offsetWidth * 50);
    const before = header(51).getBoundingClientRect();
    await drag(header(51).querySelector('[data-bw-resizer]'), { dx: -60 });
    await frames(3);
    const after = header(51).getBoundingClientRect();
    expect(after.left).to.be.closeTo(before.left, 1);
    expect(after.width).to.be.closeTo(before.width - 60, 1);
    expectFilled(grid);
  });

  it('follows widths in em and fr when the font or the grid changes size', async () => {
    const { grid, scrollTo } = await setUpWide(SIZE, (index) => `width="${index % 2 ? '6em' : '2fr'}"`);
    await scrollTo(3000);
    expectFilled(grid);
    grid.style.fontSize = '10px';
    await frames(4);
    expectFilled(grid);
    grid.style.width = '760px';
    await frames(4);
    expectFilled(grid);
  });

  it('follows columns that are hidden, and renders all once they are few', async () => {
    const { grid, headers, scrollTo } = await setUpWide();
    await scrollTo(11000);
    const columns = [...grid.querySelectorAll('bw-column')];
    for (const column of columns.slice(60)) column.hidden = true;
    await frames(4);
    expectFilled(grid);
    for (const column of columns.slice(20)) column.hidden = true;
    await frames(4);
    expect(headers().length).to.equal(20);
    expectFilled(grid);
  });

  it('fills a grid that starts hidden, and one that is moved in the page', async () => {
    const { grid, scrollTo } = await setUpWide(`${SIZE} hidden`, () => 'width="50"');
    grid.hidden = false;
    await frames(4);
    expectFilled(grid);
    await scrollTo(3000);
    grid.parentElement.prepend(grid);
    await frames(4);
    expectFilled(grid);
  });

  it('renders every column for virtualize="off"', async () => {
    const { grid, headers } = await setUpWide(`${SIZE} virtualize="off"`);
    expect([headers().length, rowsOf(grid)[0].children.length]).to.eql([COUNT, COUNT]);
    grid.virtualize = 'auto';
    await settled();
    await frames(3);
    expectFilled(grid);
  });

  it('fills the cells that the page renders', async () => {
    const { grid, scrollTo } = await setUpWide();
    grid.querySelectorAll('bw-column')[70].renderCell = (item) => item.c70;
    await scrollTo(6900);
    expectFilled(grid);
  });
});
