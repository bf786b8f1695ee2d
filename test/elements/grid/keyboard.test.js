import { expect } from '@open-wc/testing';
import { cleanup } from 'bindwell/testing';
import { frames, record, rowsOf, until, viewportOf } from '../../contracts/item-helpers.js';
import { click, dblclick, press, supports, tap, type } from '../../support/input.js';
import { BOUNDED, COLUMNS, isOnTop, many, people, position, setUp } from './helpers.js';

async function expectMoves(...moves) {
  for (const [key, ...expected] of moves) {
    await press(key);
    expect(position(), key).to.eql(expected);
  }
}

describe('bw-grid', () => {
  afterEach(cleanup);

  describe('keyboard', () => {
    it('is one tab stop, which remembers its cell, in the header too', async () => {
      const { page } = await setUp('selection="multiple"');
      page.find('button').focus();
      await expectMoves(['Tab', 2, 1], ['ArrowRight', 2, 2], ['ArrowDown', 3, 2]);
      await press('Tab');
      expect(document.activeElement.textContent).to.equal('After');
      await expectMoves(['Shift+Tab', 3, 2], ['ArrowUp', 2, 2], ['ArrowUp', 1, 2]);
      await press('Tab');
      expect(document.activeElement.textContent).to.equal('After');
      await expectMoves(['Shift+Tab', 1, 2]);
      await press('Shift+Tab');
      expect(document.activeElement.textContent).to.equal('Before');
    });

    it('moves by cell, row and corner, and stops at the edges', async () => {
      const { cell } = await setUp();
      await click(cell(0, 0));
      await expectMoves(['ArrowLeft', 2, 1], ['End', 2, 3], ['ArrowRight', 2, 3], ['ArrowDown', 3, 3], ['Home', 3, 1]);
      await expectMoves(['Control+End', 5, 3], ['ArrowDown', 5, 3], ['Control+Home', 2, 1], ['ArrowUp', 1, 1]);
      await expectMoves(['ArrowUp', 1, 1], ['PageUp', 1, 1], ['End', 1, 3], ['ArrowDown', 2, 3], ['ArrowUp', 1, 3]);
      await expectMoves(['Control+End', 5, 3]);
    });

    it('mirrors the arrows right to left', async () => {
      const { cell } = await setUp('dir="rtl"');
      await click(cell(0, 0));
      await expectMoves(['ArrowLeft', 2, 2], ['ArrowRight', 2, 1]);
    });

    it('passes over disabled rows', async () => {
      const { cell } = await setUp('item-disabled="active"');
      await click(cell(1, 0));
      await expectMoves(['ArrowDown', 4, 1], ['ArrowDown', 4, 1], ['ArrowUp', 3, 1]);
      await expectMoves(['ArrowUp', 1, 1], ['ArrowDown', 3, 1]);
    });

    it('offers the header while there are no items', async () => {
      const { page, grid, model } = await setUp('', { items: [] });
      page.find('button').focus();
      await expectMoves(['Tab', 1, 1], ['ArrowDown', 1, 1], ['ArrowRight', 1, 2], ['Control+End', 1, 3]);
      await expect(grid).to.be.accessible();
      model.items = people();
      await page.settled();
      await expectMoves(['ArrowDown', 2, 3]);
    });

    it('activates a row with Enter or a double click', async () => {
      const { grid, cell } = await setUp();
      const activations = record(grid, 'item-activate');
      await dblclick(cell(1, 1));
      await press('ArrowDown', 'Enter');
      expect(activations.map(({ item }) => item.id)).to.eql([2, 3]);
    });

    it('goes into the controls of a cell and out again, and leaves them their keys and clicks', async () => {
      const columns = `${COLUMNS}<bw-column header="Note"><template>
        <input aria-label="Note" bw-value="name"><button type="button" bw-on-click="age = 1">One</button>
      </template></bw-column>`;
      const { grid, model, cell } = await setUp('', {}, columns);
      await click(cell(1, 0));
      await press('End', 'Enter', 'End', 'ArrowLeft');
      await type('a ');
      expect(model.items[1].name).to.equal('Ängea l');
      await press('Escape');
      expect(document.activeElement).to.equal(cell(1, 3));
      await press('F2', 'Tab', 'Enter', 'Tab');
      expect([model.items[1].age, document.activeElement.textContent]).to.eql([1, 'After']);
      await until(() => !grid.querySelector('[inert]'));
      cell(2, 3).querySelector('button').focus();
      await expectMoves(['ArrowDown', 5, 4]);
      await click(cell(0, 3).querySelector('input'));
      expect(grid.value).to.equal(4);
      await expect(grid).to.be.accessible();
    });
  });

  describe('selection', () => {
    const boxes = (grid) => [...grid.querySelectorAll('input')];
    const ticks = (grid) =>
      boxes(grid)
        .map((box) => (box.indeterminate ? '-' : +box.checked))
        .join('');

    it('follows the focus where it is single', async () => {
      const { grid, cell } = await setUp();
      await click(cell(0, 1));
      await press('ArrowDown');
      expect([grid.value, boxes(grid)]).to.eql([2, []]);
      await press('Control+ArrowDown');
      expect(grid.value).to.equal(2);
      await press('Shift+Space');
      expect(grid.value).to.equal(3);
    });

    it('toggles with the checkbox or its cell, with one event each, and takes a range with Shift', async () => {
      const { grid, cell } = await setUp('selection="multiple"');
      const [changes, activations] = [record(grid, 'change'), record(grid, 'item-activate')];
      await click(boxes(grid)[1]);
      await click(cell(1, 0), { offset: { x: 3, y: 3 } });
      expect([grid.value, ticks(grid), changes.length]).to.eql([[1, 2], '-1100', 2]);
      await expect(grid).to.be.accessible();
      await click(boxes(grid)[4], { modifiers: ['Shift'] });
      expect(ticks(grid)).to.equal('11111');
      await click(boxes(grid)[3], { modifiers: ['Shift'] });
      expect(ticks(grid)).to.equal('11111');
      await dblclick(boxes(grid)[1]);
      expect([ticks(grid), activations]).to.eql(['11111', []]);
      await click(cell(2, 1));
      expect(ticks(grid)).to.equal('-0010');
    });

    it('selects all that can be selected from the header, and then none', async () => {
      const { grid } = await setUp('selection="multiple" item-disabled="active"');
      await click(boxes(grid)[0]);
      expect([grid.value, ticks(grid)]).to.eql([[2, 3], '10110']);
      await press('Space');
      expect([grid.value, ticks(grid)]).to.eql([[], '00000']);
    });

    it('keeps what is ticked while the arrows move, and has Shift and Ctrl+A', async () => {
      const { grid, cell } = await setUp('selection="multiple"');
      await click(cell(0, 1));
      await press('ArrowDown', 'ArrowDown', 'Space');
      expect(grid.value).to.eql([1, 3]);
      await press('ArrowUp', 'Shift+ArrowDown', 'Shift+ArrowDown');
      expect(grid.value).to.eql([2, 3, 4]);
      await press('Control+a');
      expect(ticks(grid)).to.equal('11111');
    });

    if (supports.touch) {
      it('toggles with a tap', async () => {
        const { grid, cell } = await setUp('selection="multiple"');
        await tap(cell(0, 0));
        await tap(cell(2, 2));
        await until(() => grid.value.length === 2);
        expect(grid.value).to.eql([1, 3]);
      });
    }
  });

  describe('copying', () => {
    async function copyAndPaste(page) {
      await press('Control+c');
      const target = page.root.appendChild(document.createElement('textarea'));
      target.focus();
      await press('Control+v');
      await until(() => target.value);
      return target.value;
    }

    it('gives the selected rows in the order shown, with exact numbers in the locale', async () => {
      const columns = `<bw-column path="name"></bw-column><bw-column path="age" type="number" format="0"></bw-column>
        <bw-column header="Action"><template>Open</template></bw-column>
        <bw-column path="born" type="date"></bw-column>`;
      const { page, cell } = await setUp('selection="multiple" sort="name" lang="de"', {}, columns);
      for (const row of [2, 0]) await click(cell(row, 0));
      expect(await copyAndPaste(page)).to.equal('Adam\t1200,5\t15.7.1980\nBo\t\t');
    });

    it('keeps text that looks like a formula text, and quotes what would break a row', async () => {
      const names = ['=SUM(A1)', '+1', '-2+3', '@me', ' =1', '\t=1', '-5', 'a\n=b', 'say "hi"'];
      const items = names.map((name, id) => ({ id, name, age: -id }));
      const { page, cell } = await setUp('selection="multiple"', { items });
      await click(cell(0, 1));
      await press('Control+a');
      const fields = ["'=SUM(A1)", "'+1", "'-2+3", "'@me", "' =1", `"'\t=1"`, '-5', '"a\n=b"', '"say ""hi"""'];
      expect(await copyAndPaste(page)).to.equal(fields.map((field, id) => `${field}\t${-id}\t`).join('\n'));
    });

    it('gives the focused row where nothing is selected', async () => {
      const { page, cell } = await setUp('selection="none"');
      cell(1, 0).focus();
      expect(await copyAndPaste(page)).to.equal('Ängel\t9\tBlue');
    });

    it('leaves text that is marked in a cell to the browser', async () => {
      const { page, cell } = await setUp();
      await click(cell(1, 2));
      getSelection().selectAllChildren(cell(1, 2));
      expect((await copyAndPaste(page)).trim()).to.equal('Blue');
    });
  });

  describe('with many rows', () => {
    it('has true indexes, and reaches both ends of a million', async () => {
      const items = Array.from({ length: 1_000_000 }, (_, id) => ({ id, age: id }));
      const { grid, cell, headers } = await setUp(BOUNDED, { items });
      expect(grid.querySelector('[role=grid]').getAttribute('aria-rowcount')).to.equal('1000001');
      await click(cell(0, 0));
      await expectMoves(['Control+End', 1_000_001, 3], ['ArrowUp', 1_000_000, 3]);
      expect([isOnTop(document.activeElement), isOnTop(headers()[0]), rowsOf(grid).length < 50]).to.eql([
        true,
        true,
        true,
      ]);
      await expectMoves(['Control+Home', 2, 1]);
      grid.sort = [{ path: 'age', direction: 'descending' }];
      await until(() => cell(0, 1).textContent === '999,999');
      expect(position()).to.eql([1_000_001, 1]);
    });

    it('keeps the header in place while scrolling outruns the rows', async () => {
      const { grid, headers } = await setUp(BOUNDED, { items: many(10_000) });
      const { top } = headers()[0].getBoundingClientRect();
      for (const position of [200_000, 50_000, 1e7]) {
        viewportOf(grid).scrollTop = position;
        expect(headers()[0].getBoundingClientRect().top).to.be.closeTo(top, 1);
        await until(() => rowsOf(grid).some(isOnTop));
      }
      await until(() => rowsOf(grid).at(-1).textContent.startsWith('Person 9999') && isOnTop(rowsOf(grid).at(-1)));
    });

    it('renders few rows where the page scrolls it', async () => {
      const { grid } = await setUp('', { items: many(10_000) });
      grid.scrollToIndex(7000, { block: 'center' });
      expect([isOnTop(grid.elementFor({ id: 7000 })), rowsOf(grid).length < 100, scrollY > 100_000]).to.eql([
        true,
        true,
        true,
      ]);
    });

    it('pages down and up, and keeps the focused cell clear of the header', async () => {
      const { cell } = await setUp(BOUNDED, { items: many(1000) });
      await click(cell(0, 1));
      await press('PageDown', 'PageDown', 'PageDown');
      const [row] = position();
      expect(row).to.be.within(14, 26);
      await press('PageUp', 'PageUp');
      expect(position()[0]).to.be.within(3, row - 8);
      expect(isOnTop(document.activeElement)).to.equal(true);
    });

    it('goes on from the focused cell after it has been scrolled away', async () => {
      const { grid, cell } = await setUp(BOUNDED, { items: many(10_000) });
      await click(cell(2, 1));
      viewportOf(grid).scrollTop = 100_000;
      await frames();
      await expectMoves(['ArrowRight', 4, 3]);
      expect(isOnTop(document.activeElement)).to.equal(true);
    });
  });
});
