// What a screen reader goes by in groups, tree rows, ranges and filters.
import { expect } from '@open-wc/testing';
import { cleanup } from 'bindwell/testing';
import { click, press } from '../../support/input.js';
import { announced, FILTERABLE, openByKey } from './filter-helpers.js';
import { EDITABLE, position, setUp } from './helpers.js';
import { paste } from './range-helpers.js';

const tabIndexes = (grid, selector) => [...grid.querySelectorAll(selector)].map((row) => row.getAttribute('tabindex'));

describe("bw-grid's features for a screen reader", () => {
  afterEach(cleanup);

  describe('a row that opens can be focused, so that its state is spoken', () => {
    it('in groups, where the focus still goes to the cells', async () => {
      const { grid } = await setUp('group-by="team"');
      expect(tabIndexes(grid, '[data-bw-group]')).to.eql(['-1', '-1']);
      await click(grid.querySelector('[data-bw-group] > [role=gridcell]'));
      expect([position(), announced(grid)]).to.eql([[2, 1], 'Blue, collapsed']);
      await expect(grid).to.be.accessible();
      await press('Tab');
      expect(document.activeElement.textContent).to.equal('After');
    });

    it('in a tree, for as long as it has children', async () => {
      const items = [
        { id: 1, name: 'Zoe', reports: [{ id: 3, name: 'Bo' }] },
        { id: 2, name: 'Adam' },
      ];
      const { page, grid, model } = await setUp('item-children="reports" selection="none"', { items });
      expect(tabIndexes(grid, '[data-bw-row]')).to.eql(['-1', null]);
      await expect(grid).to.be.accessible();
      model.items[0].reports = undefined;
      await page.settled();
      expect(tabIndexes(grid, '[data-bw-row]')).to.eql([null, null]);
    });
  });

  it("keeps the arrow keys for a filter's checklist", async () => {
    const { grid } = await setUp('', {}, FILTERABLE);
    const { root } = await openByKey(grid, 'team');
    const inputs = [...root.querySelectorAll('input')];
    expect(inputs.map((input) => !!input.closest('[role=application]'))).to.eql([false, true, true, true]);
    await expect(grid).to.be.accessible();
  });

  it('says that Escape has removed the marks of a refused paste', async () => {
    const { page, grid, cell } = await setUp('cell-selection', {}, EDITABLE);
    await click(cell(0, 1));
    await paste('many');
    await page.settled();
    expect(announced(grid)).to.contain('Nothing was changed');
    await press('Escape');
    expect(announced(grid)).to.equal('Marks removed');
  });
});
