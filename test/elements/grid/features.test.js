// Features that a grid comes to need while it is on show, and the cursor through changes of lines and columns.
import { expect } from '@open-wc/testing';
import { settled } from 'bindwell';
import { rowsOf } from '../../contracts/item-helpers.js';
import { click, mouseDown, mouseMove, mouseUp, press, type } from '../../support/input.js';
import { useDiagnostics } from '../../template/support.js';
import { COLUMNS, EDITABLE, position, setUp } from './helpers.js';

describe('<bw-grid> that changes while on show', () => {
  useDiagnostics();

  it('can be edited once a column becomes editable, and keeps its rows and their order', async () => {
    const { grid, model, cell, column } = await setUp('sort="name"');
    const rows = rowsOf(grid);
    await click(cell(0, 2));
    grid.querySelector('bw-column[path=team]').editable = true;
    await settled();
    await type('Green');
    await press('Enter');
    expect(model.items[3].team).to.equal('Green');
    expect(column(0)).to.eql(['Adam', 'Ängel', 'Bo', 'Zoe']);
    expect(rowsOf(grid).every((row, index) => row === rows[index])).to.equal(true);
  });

  it('gains and loses the column of checkboxes, and the focus stays in its cell', async () => {
    const { grid, cell } = await setUp();
    await click(cell(1, 1));
    grid.selection = 'multiple';
    await settled();
    expect(position()).to.eql([3, 3]);
    expect(rowsOf(grid).map((row) => row.querySelector('input').checked)).to.eql([false, true, false, false]);
    grid.selection = 'single';
    await settled();
    expect(position()).to.eql([3, 2]);
    expect(grid.querySelector('input')).to.equal(null);
  });

  it('gains and loses row classes', async () => {
    const { grid } = await setUp();
    const classes = () => rowsOf(grid).map((row) => row.className);
    grid.rowClass = 'team';
    await settled();
    expect(classes()).to.eql(['Red', 'Blue', 'Red', 'Blue']);
    grid.rowClass = undefined;
    await settled();
    expect(classes()).to.eql(['', '', '', '']);
  });

  it('keeps the tab stop in the header when a new-item row comes', async () => {
    const { grid, headers } = await setUp('', {}, EDITABLE);
    await click(headers()[2]);
    grid.newItem = true;
    await settled();
    expect([...grid.querySelectorAll('[tabindex="0"]')]).to.eql([headers()[2]]);
  });

  it('moves through items that are equal, one at a time', async () => {
    const { cell } = await setUp('', { items: ['a', 'a', 'b', 'a'] }, '');
    await click(cell(0, 0));
    const visited = [];
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowUp', 'ArrowUp']) {
      await press(key);
      visited.push(position()[0]);
    }
    expect(visited).to.eql([3, 4, 5, 4, 3, 2]);
  });
});

describe("a column's resize handle", () => {
  useDiagnostics();

  it('changes neither the width nor the order when it is only clicked', async () => {
    const { grid, headers } = await setUp('', {}, COLUMNS);
    await click(headers()[1].querySelector('[data-bw-resizer]'));
    expect([...grid.querySelectorAll('bw-column')].map(({ width }) => width)).to.eql([undefined, undefined, undefined]);
    expect(grid.sort).to.eql([]);
  });

  it('gives the width back when Escape cancels the drag', async () => {
    const { grid, headers } = await setUp('', {}, '<bw-column path="name" width="200" sortable></bw-column>');
    const [header] = headers();
    await mouseDown(header.querySelector('[data-bw-resizer]'));
    await mouseMove(header);
    await settled();
    expect(header.offsetWidth).to.be.below(150);
    await press('Escape');
    await mouseUp();
    expect(header.offsetWidth).to.equal(200);
    expect(grid.sort).to.eql([]);
  });
});
