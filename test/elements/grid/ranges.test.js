import { expect } from '@open-wc/testing';
import { observable, paged, settled, undoable } from 'bindwell';
import { cleanup } from 'bindwell/testing';
import fc from 'fast-check';
import { diagnosticsOf, record, rowsOf, until, viewportOf } from '../../contracts/item-helpers.js';
import { click, drag, mouseMove, mouseUp, press, supports, tap } from '../../support/input.js';
import { touchDrag, touchEnd, touchMove, touchStart } from '../../support/input.js';
import { BOUNDED, isOnTop, many, people, position, setUp } from './helpers.js';
import { clipboardText, marks, range, select, selectedTexts, setUpRanges, spoken } from './range-helpers.js';

const handleOf = (grid) => grid.querySelector('[data-bw-fill-handle]');
const valuesOf = (model, name) => model.items.map((item) => item[name]);

describe('bw-grid ranges', () => {
  afterEach(cleanup);

  describe('selecting', () => {
    it('goes by Shift and the arrows, keeps the focus, and says what is selected', async () => {
      const { grid, cell, model } = await setUpRanges('bw-selected-range="range"', { range: null });
      await click(cell(0, 0));
      await press('Shift+ArrowDown', 'Shift+ArrowRight');
      expect(model.range).to.eql(range(0, 0, 1, 1));
      expect(selectedTexts(grid)).to.eql(['Zoe', '31', 'Ängel', '9']);
      expect(position()).to.eql([2, 1]);
      expect(spoken(grid)).to.equal('4 cells selected, from Name, row 2 to Age, row 3');
      await expect(grid).to.be.accessible();
      await press('Control+Shift+End');
      expect(model.range).to.eql(range(0, 0, 3, 4));
      await press('ArrowDown');
      expect(model.range).to.eql(range(1, 0));
      await press('Shift+Space');
      expect(model.range).to.eql(range(1, 0, 1, 4));
      await press('Control+a');
      expect(selectedTexts(grid)).to.have.length(20);
      await press('Escape');
      expect(model.range).to.eql(range(1, 0));
    });

    it('goes by drag and Shift+click, also from right to left', async () => {
      const { grid, cell } = await setUpRanges('dir="rtl"');
      await drag(cell(2, 2), cell(1, 1));
      expect(grid.selectedRange).to.eql(range(2, 2, 1, 1));
      await click(cell(3, 3), { modifiers: 'Shift' });
      await press('Shift+ArrowLeft');
      expect(grid.selectedRange).to.eql(range(2, 2, 3, 4));
      expect(position()).to.eql([4, 3]);
      expect(String(getSelection())).to.equal('');
      await click(cell(2, 2));
      expect(grid.selectedRange).to.eql(range(2, 2));
    });

    it('scrolls during a drag, to rows and columns that were not rendered', async () => {
      const columns = '<bw-column path="name" width="100"></bw-column>'.repeat(60);
      const { grid, cell } = await setUpRanges('style="height: 200px; width: 400px"', { items: many(5000) }, columns);
      await drag(cell(0, 0), cell(1, 1), { release: false });
      await mouseMove(viewportOf(grid), { offset: { x: 560, y: 330 } });
      await until(() => grid.selectedRange.to.row > 40 && grid.selectedRange.to.column > 15);
      await mouseUp();
      const { from, to } = grid.selectedRange;
      expect(from).to.eql({ row: 0, column: 0 });
      await press('Control+c');
      const lines = (await clipboardText()).split('\n');
      expect(lines.at(-1).split('\t')).to.eql(Array(to.column + 1).fill(`Person ${to.row}`));
    });

    it('shows the far corner', async () => {
      const { grid, cell } = await setUpRanges(BOUNDED, { items: many(5000) });
      await click(cell(0, 0));
      await press('Control+Shift+ArrowDown');
      await until(() => isOnTop(grid.querySelector('[data-bw-range~=bottom]') ?? grid.firstElementChild));
      expect(grid.selectedRange).to.eql(range(0, 0, 4999, 0));
    });

    it('leaves the column of checkboxes to the rows', async () => {
      const { grid, cell } = await setUpRanges('selection="multiple"');
      await click(cell(1, 1));
      expect(grid.selectedRange).to.eql(range(1, 0));
      await press('ArrowLeft', 'Control+a');
      expect([grid.selectedRange, grid.selectedItems.length]).to.eql([null, 4]);
    });

    it('takes a range from the page, also before the items, and reports one that is none', async () => {
      const { grid, model } = await setUpRanges('bw-selected-range="range"', { items: [], range: range(1, 0, 2, 0) });
      const changes = record(grid, 'selected-range-change');
      model.items = people();
      await settled();
      grid.focus();
      expect(selectedTexts(grid)).to.eql(['Ängel', 'Bo']);
      model.range.to.row = 99;
      await settled();
      expect([selectedTexts(grid), changes]).to.eql([['Ängel', 'Bo', 'Adam'], []]);
      const [{ message }] = await diagnosticsOf(() => setUpRanges(`selected-range='{"from": 1}'`));
      expect(message).to.include('selectedRange');
    });

    it('is absent without cell-selection', async () => {
      const { grid, cell } = await setUpRanges();
      await select(cell(0, 0), cell(1, 0));
      grid.cellSelection = false;
      await settled();
      await press('Delete');
      expect(grid.querySelector('[role=gridcell][aria-selected], [data-bw-fill-handle]')).to.equal(null);
      expect(cell(0, 0).textContent).to.equal('Zoe');
    });

    it('goes by a long press, and offers buttons then', async () => {
      if (!supports.touch) return;
      const { grid, cell, model } = await setUpRanges();
      await touchStart(cell(0, 0));
      await until(() => grid.selectedRange);
      await touchMove(cell(1, 1));
      await touchEnd();
      await until(() => grid.querySelector('[data-bw-range-actions]'));
      expect(grid.selectedRange).to.eql(range(0, 0, 1, 1));
      await expect(grid).to.be.accessible();
      await tap(grid.querySelector('[data-bw-range-actions]').lastElementChild);
      await until(() => !grid.querySelector('[data-bw-range-actions]'));
      expect(valuesOf(model, 'name')).to.eql(['', '', 'Bo', 'Adam']);
      await tap(cell(2, 0));
      await until(() => grid.selectedRange.from.row === 2);
      await touchDrag(handleOf(grid), cell(3, 0));
      await until(() => model.items[3].name === 'Bo');
    });
  });

  describe('when rows and columns move', () => {
    it('stays with its items, also fresh copies of them', async () => {
      const { grid, cell, model } = await setUpRanges();
      await select(cell(1, 0), cell(2, 0));
      model.items = [{ id: 9, name: 'New' }, ...people()];
      await settled();
      expect(grid.selectedRange).to.eql(range(2, 0, 3, 0));
      await press('Delete');
      expect(valuesOf(model, 'name')).to.eql(['New', 'Zoe', '', '', 'Adam']);
    });

    it('shrinks to the focused cell when another row comes between, even just before the key', async () => {
      const { grid, cell, model } = await setUpRanges();
      await select(cell(1, 0), cell(2, 0));
      const insert = () => model.items.splice(2, 0, { id: 9, name: 'New' });
      grid.addEventListener('keydown', insert, { capture: true, once: true });
      await press('Delete');
      expect(valuesOf(model, 'name')).to.eql(['Zoe', '', 'New', 'Bo', 'Adam']);
    });

    it('does not pass to the row that takes the place of a removed one', async () => {
      const { grid, cell, model } = await setUpRanges();
      await click(cell(1, 0));
      model.items.splice(1, 1);
      await settled();
      await press('Delete');
      expect([grid.selectedRange, spoken(grid)]).to.eql([null, 'No cells are selected.']);
      expect(valuesOf(model, 'name')).to.eql(['Zoe', 'Bo', 'Adam']);
      await press('ArrowDown');
      expect(selectedTexts(grid)).to.eql(['Adam']);
    });

    it('never takes in an item that was not selected, whatever a feed does', async () => {
      const { grid, model } = await setUpRanges('sort="age"', { items: many(12) });
      const change = fc.tuple(fc.constantFrom('move', 'add', 'remove'), fc.nat(11), fc.nat(15));
      const property = fc.asyncProperty(fc.nat(11), fc.nat(11), fc.array(change), async (from, to, changes) => {
        model.items = many(12);
        grid.selectedRange = range(from, 0, to, 0);
        await settled();
        let before = selectedTexts(grid);
        expect(before).to.have.length(Math.abs(to - from) + 1);
        for (const [step, [kind, index, age]] of changes.entries()) {
          if (kind === 'add') model.items.push({ id: 100 + step, name: `New ${step}`, age });
          else if (kind === 'remove') model.items.splice(index, 1);
          else if (model.items[index]) model.items[index].age = age;
          await settled();
          expect(before).to.include.members(selectedTexts(grid));
          before = selectedTexts(grid);
        }
      });
      await fc.assert(property, { seed: 15, numRuns: 30 });
    });

    it('shrinks after a sort, and when one of its columns is hidden', async () => {
      const { grid, cell } = await setUpRanges();
      await select(cell(0, 0), cell(1, 1));
      grid.sort = 'name';
      await settled();
      expect([selectedTexts(grid), spoken(grid)]).to.eql([
        ['Zoe'],
        'The cells have moved, and are no longer selected.',
      ]);
      await press('Shift+ArrowRight', 'Shift+ArrowRight');
      grid.querySelectorAll('bw-column')[1].hidden = true;
      await until(() => selectedTexts(grid).length === 1);
    });
  });

  describe('clearing and filling', () => {
    it('clears what can be changed, as one undo step', async () => {
      const { grid, cell, model } = await setUpRanges('item-disabled="locked"');
      model.items[3].locked = true;
      const history = undoable(model.items);
      await click(cell(0, 0));
      await press('Control+a', 'Backspace');
      expect(model.items[0]).to.eql({ id: 1, name: '', age: null, team: 'Red', born: null, active: null });
      expect(model.items[3].name).to.equal('Adam');
      expect(spoken(grid)).to.equal('Cleared. Cells changed: 9. Read-only cells left as they are: 8.');
      history.undo();
      expect(model.items.slice(0, 3)).to.eql(people().slice(0, 3));
    });

    it('fills down with Ctrl+D, and across with Ctrl+R', async () => {
      const items = [1, 2, 3].map((id) => ({ id, at: new Date(2024, 0, id, 9, 30), a: id, b: 0n, c: '' }));
      const columns = ['at', 'a', 'b', 'c'].map((path) => `<bw-column path="${path}" editable></bw-column>`).join('');
      const { cell, model } = await setUpRanges('', { items }, columns);
      await select(cell(0, 0), cell(1, 0));
      await press('Control+d');
      expect(model.items[1].at).to.eql(model.items[0].at).and.not.equal(model.items[0].at);
      await click(cell(2, 1));
      await press('Control+d', 'Shift+End', 'Control+r');
      expect(model.items[2]).to.include({ a: 2, b: 2n, c: '2' });
    });

    it('continues even steps exactly by the handle, and repeats anything else', async () => {
      const items = many(5);
      [items[0].age, items[1].age] = [0.1, 0.2];
      const { grid, cell, model } = await setUpRanges('', { items });
      await select(cell(0, 0), cell(1, 1));
      await drag(handleOf(grid), cell(4, 1));
      expect(valuesOf(model, 'age')).to.eql([0.1, 0.2, 0.3, 0.4, 0.5]);
      expect(valuesOf(model, 'name').map((name) => name.at(-1))).to.eql([...'01010']);
      expect(grid.selectedRange).to.eql(range(0, 0, 4, 1));
      await select(cell(3, 1));
      await drag(handleOf(grid), cell(0, 1), { release: false });
      await until(() => grid.querySelectorAll('[data-bw-fill]').length === 3);
      await press('Escape');
      await mouseUp();
      expect(model.items[0].age).to.equal(0.1);
      await drag(handleOf(grid), cell(1, 1));
      expect(valuesOf(model, 'age')).to.eql([0.1, 0.4, 0.4, 0.4, 0.5]);
    });

    it('refuses rows that are not loaded', async () => {
      const all = observable(many(1000));
      const load = async ({ start, count }) => ({ items: all.slice(start, start + count), total: all.length });
      const { grid, cell } = await setUpRanges(BOUNDED, { items: paged(load, { pageSize: 50 }) });
      await until(() => rowsOf(grid)[0]?.textContent.includes('Person 0'));
      await click(cell(0, 0));
      await press('Control+a', 'Delete');
      expect([marks(grid), all[0].name]).to.eql([['Some of these rows have not been loaded.'], 'Person 0']);
    });

    it('does nothing in a grid that cannot be edited', async () => {
      const { grid, cell, model } = await setUp('cell-selection');
      await select(cell(0, 0), cell(1, 1));
      await press('Delete');
      expect([handleOf(grid), model.items]).to.eql([null, people()]);
    });
  });
});
