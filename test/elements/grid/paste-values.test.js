import { expect } from '@open-wc/testing';
import { observable, settled, undoable, view } from 'bindwell';
import { cleanup } from 'bindwell/testing';
import Decimal from 'decimal.js';
import { until } from '../../contracts/item-helpers.js';
import { click, press } from '../../support/input.js';
import { setUp } from './helpers.js';
import { clipboardText, marks, paste, select, setUpRanges, spoken } from './range-helpers.js';

const editable = (...columns) => columns.map((column) => `<bw-column editable path=${column}></bw-column>`).join('');
const itemsOf = (...values) => values.map((v, id) => ({ id, v }));
const valuesOf = (items, name = 'v') => items.map((item) => item[name]);
const evening = () => new Date(2024, 2, 1, 18, 30, 5, 7);

describe('bw-grid keeps values through the clipboard', () => {
  afterEach(cleanup);

  it('moves the very values, as one undo step', async () => {
    const full = { at: evening(), exact: new Decimal('1.10'), big: 2n ** 70n, day: '2.1.2024', size: 'XL', key: 2 };
    const empty = { at: null, exact: null, big: null, day: null, size: null, key: null };
    const columns = editable(
      ...['at type=date', 'exact type=number', 'big type=number', 'day type=date', `size options='["S"]'`],
      `key option-key=id options='[{"id":1,"name":"2"}]'`,
    );
    const start = () => [full, empty].map((item, id) => ({ ...item, id }));
    const { grid, cell, model } = await setUpRanges('lang="de"', { items: start() }, columns);
    const history = undoable(model.items);
    await click(cell(0, 0));
    await press('Shift+End', 'Control+x');
    await paste();
    expect(model.items).to.eql(start());
    await press('Control+x', 'ArrowDown');
    expect(grid.querySelectorAll('[data-bw-cut]')).to.have.length(6);
    await paste();
    expect(model.items).to.eql([empty, full].map((item, id) => ({ ...item, id })));
    expect(grid.querySelectorAll('[data-bw-cut]')).to.have.length(0);
    history.undo();
    expect(model.items).to.eql(start());
  });

  it('moves overlapping cells in the column that it is sorted by', async () => {
    const { cell, model } = await setUpRanges('sort="v" new-item', { items: itemsOf(1, 2, 3, 4) }, editable('v'));
    await select(cell(0, 0), cell(1, 0));
    await press('Control+x', 'ArrowDown');
    await paste();
    expect(valuesOf(model.items)).to.eql([null, 1, 2, 4]);
  });

  it('empties no cell after Escape, after another copy, or that has changed since', async () => {
    const { cell, model } = await setUpRanges('', { items: itemsOf('a', '', '', '') }, editable('v'));
    await click(cell(0, 0));
    await press('Control+x', 'Escape', 'ArrowDown');
    await paste();
    await press('Control+x', 'ArrowDown');
    await paste('a');
    await press('Control+x', 'ArrowDown');
    model.items[2].v = 'new';
    await paste();
    expect(valuesOf(model.items)).to.eql(['a', 'a', 'new', 'a']);
  });

  it('moves to another grid, and keeps the time in a column of another type', async () => {
    const from = await setUpRanges('', { items: itemsOf(evening()) }, editable('v type=date'));
    const to = await setUpRanges('', { items: itemsOf(0) }, editable('v type=date'));
    await click(from.cell(0, 0));
    await press('Control+x');
    await click(to.cell(0, 0));
    await paste();
    expect([from.model.items[0].v, to.model.items[0].v]).to.eql([null, +evening()]);
  });

  it('remembers the types of emptied columns, and lends no time of day', async () => {
    const first = { id: 0, a: evening(), b: new Decimal(1), c: 1n, d: '2024-03-01T09:15:00', e: '13.03.2024 18:30' };
    const columns = editable('a type=date', 'b type=number', 'c type=number', 'd type=date', 'e type=date');
    const { cell, model } = await setUpRanges('sort="c"', { items: [first] }, columns);
    await select(cell(0, 0), cell(0, 4));
    await press('Delete');
    await paste('2025-05-06\t2.5\t7\t2025-05-06\t2025-05-06');
    const dates = { a: new Date(2025, 4, 6), d: '2025-05-06T00:00:00', e: '06.05.2025 00:00' };
    expect(model.items).to.eql([{ id: 0, b: new Decimal(2.5), c: 7n, ...dates }]);
  });

  it('copies the day and the time where the format shows a time', async () => {
    const context = { items: itemsOf(evening(), null), format: { timeStyle: 'short' } };
    const { cell, model } = await setUpRanges('', context, editable('v type=date bw-format=format'));
    await click(cell(0, 0));
    await press('Control+c', 'ArrowDown');
    expect(await clipboardText()).to.equal('2024-03-01 18:30:05');
    await paste('2024-03-01 18:30:05');
    expect(model.items[1].v).to.eql(new Date(2024, 2, 1, 18, 30, 5));
  });

  it('keeps the size of a number among percentages', async () => {
    const columns = editable('v type=number', 'share type=percent');
    const { cell, model } = await setUpRanges('', { items: [{ id: 0, v: 1.5, share: 0 }] }, columns);
    await select(cell(0, 0), cell(0, 1));
    await press('Control+r');
    expect(model.items[0].share).to.equal(1.5);
    const rows = await setUp('', { items: [{ id: 0, v: 2, share: 0.125 }] }, columns);
    await click(rows.cell(0, 0));
    await press('Control+c');
    await click(cell(0, 0));
    await paste();
    expect(model.items).to.eql([{ id: 0, v: 2, share: 0.125 }]);
  });

  it('copies, fills and clears lists and objects', async () => {
    const first = () => ({ id: 0, tags: ['a', 'b'], place: { city: 'Rome', zip: 1 } });
    const items = [first(), { id: 1, tags: ['b'], place: { city: 'Oslo', zip: 2 } }, { id: 2 }];
    const { grid, cell, model } = await setUpRanges('', { items }, editable(`tags options='["a","b"]'`, 'place'));
    await select(cell(0, 0), cell(0, 1));
    await press('Control+c', 'ArrowDown');
    expect(await clipboardText()).to.equal('a, b\tRome, 1');
    await paste();
    await select(cell(2, 0), cell(2, 1));
    await press('Control+d');
    expect(model.items).to.eql([0, 1, 2].map((id) => ({ ...first(), id })));
    expect(new Set([...valuesOf(items, 'tags'), ...valuesOf(items, 'place')]).size).to.equal(6);
    await press('Delete');
    expect(model.items[2]).to.eql({ id: 2, tags: [], place: null });
    await paste('b\tParis');
    expect(marks(grid)).to.eql(['“Paris”: This cell takes only a copy of a cell like it.']);
    await click(cell(1, 0));
    await paste('b,a');
    expect(model.items[1].tags).to.eql(['b', 'a']);
  });
});

describe('bw-grid takes a refused paste back', () => {
  afterEach(cleanup);

  function checked(v) {
    if (!(v > 0)) throw new Error('Above 0, please.');
    return v;
  }
  class Part {
    place = null;
    constructor(id, v) {
      Object.assign(this, { id, stored: v });
    }
    get v() {
      return this.stored;
    }
    set v(v) {
      this.stored = checked(v);
    }
  }

  it('past a setter that refuses the old value, and leaves nothing that it made', async () => {
    const start = () => [new Part(0, 1), new Part(1, null), new Part(2, 3)];
    const items = start();
    const { grid, cell } = await setUpRanges('', { items }, editable('place.city', 'note', 'v type=number'));
    await click(cell(0, 0));
    await paste('Rome\tx\t10\nOslo\ty\t20\nBern\tz\t-1');
    expect(items).to.eql(start());
    expect(spoken(grid)).to.equal('Nothing was changed. Marked cells: 1. Above 0, please.');
  });

  it('or says which cells it could not', async () => {
    const hidden = (id, v) =>
      Object.defineProperty({ id }, 'v', {
        get: () => v,
        set(to) {
          v = checked(to);
        },
      });
    const items = [hidden(0, 1), hidden(1, null), hidden(2, 3)];
    const { grid, cell } = await setUpRanges('', { items }, editable('v type=number'));
    await click(cell(0, 0));
    await paste('10\n20\n-1');
    expect(valuesOf(items)).to.eql([1, 20, 3]);
    expect(marks(grid)).to.eql(['The old value could not be put back.', 'Above 0, please.']);
    expect(spoken(grid)).to.include('Some cells could not be changed back.');
  });

  it('before the page hears of new items', async () => {
    const all = observable([new Part(0, 1)]);
    const { grid, cell } = await setUpRanges('new-item', { items: view(all) }, editable('v type=number'));
    grid.addEventListener('item-add', ({ detail }) => all.push({ ...detail.item, id: all.length }));
    await click(cell(0, 0));
    await paste('-1\n5');
    expect(valuesOf(all)).to.eql([1]);
    grid.addEventListener('item-add', (event) => event.preventDefault());
    await paste('2\n5');
    expect(valuesOf(all)).to.eql([1, 5]);
  });

  it('and tells a cancelled paste from one that the page stores itself', async () => {
    const { grid, cell, model } = await setUpRanges('', { items: itemsOf('a') }, editable('v'));
    grid.addEventListener('item-edit', (event) => event.preventDefault());
    await click(cell(0, 0));
    await paste('b');
    await until(() => spoken(grid) === 'The cells have not changed.');
    grid.addEventListener('item-edit', ({ detail }) => (model.items = [{ ...detail.item, ...detail.changes }]));
    await paste();
    await settled();
    await until(() => spoken(grid) === 'Pasted. Cells changed: 1.');
  });
});
