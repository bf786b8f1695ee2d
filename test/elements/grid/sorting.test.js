import { expect } from '@open-wc/testing';
import { observable, paged, view } from 'bindwell';
import { cleanup } from 'bindwell/testing';
import { diagnosticsOf, record, until } from '../../contracts/item-helpers.js';
import { click, press } from '../../support/input.js';
import { BOUNDED, many, people, setUp } from './helpers.js';

describe('bw-grid sorting', () => {
  afterEach(cleanup);

  it('goes from ascending to descending to unsorted, with empty values last, and leaves the array alone', async () => {
    const { grid, model, headers, column } = await setUp('bw-sort="order"', { order: null });
    const changes = record(grid, 'sort-change');
    await click(headers()[1]);
    expect([column(1), headers()[1].getAttribute('aria-sort')]).to.eql([['9', '31', '1,200.5', ''], 'ascending']);
    await click(headers()[1]);
    expect(column(1)).to.eql(['1,200.5', '31', '9', '']);
    expect(model.order).to.eql([{ path: 'age', direction: 'descending' }]);
    expect(model.items).to.eql(people());
    expect(headers()[1].getAttribute('aria-sort')).to.equal('descending');
    await expect(grid).to.be.accessible();
    await click(headers()[1]);
    expect([column(0)[0], headers()[1].getAttribute('aria-sort'), model.order, changes.length]).to.eql([
      'Zoe',
      null,
      [],
      3,
    ]);
  });

  it('adds a column with Shift, by pointer and by key', async () => {
    const { grid, headers, column } = await setUp();
    await click(headers()[2]);
    await click(headers()[0], { modifiers: ['Shift'] });
    expect(column(0)).to.eql(['Adam', 'Ängel', 'Bo', 'Zoe']);
    await press('Shift+Enter');
    expect(column(0)).to.eql(['Ängel', 'Adam', 'Zoe', 'Bo']);
    expect(headers().map((header) => [header.dataset.rank, header.getAttribute('aria-sort')])).to.eql([
      ['2', null],
      [undefined, null],
      ['1', 'ascending'],
    ]);
    await press('ArrowRight', 'Space');
    expect(grid.sort).to.eql([{ path: 'age', direction: 'ascending' }]);
  });

  it('does not sort by a column that is not sortable', async () => {
    const { grid, headers } = await setUp('', {}, '<bw-column path="name"></bw-column>');
    await click(headers()[0]);
    await press('Enter');
    expect(grid.sort).to.eql([]);
  });

  it('orders text by the nearest language', async () => {
    const { page, column } = await setUp('sort="name"');
    expect(column(0)).to.eql(['Adam', 'Ängel', 'Bo', 'Zoe']);
    page.root.lang = 'sv';
    await page.settled();
    expect(column(0)).to.eql(['Adam', 'Bo', 'Zoe', 'Ängel']);
  });

  it('takes JSON, and follows an order that is changed in place without an echo', async () => {
    const { page, grid, column } = await setUp(`sort='[{ "path": "name", "direction": "descending" }]'`);
    const changes = record(grid, 'sort-change');
    expect(column(0)[0]).to.equal('Zoe');
    const order = (grid.sort = observable([{ path: 'age' }]));
    await page.settled();
    order[0].direction = 'descending';
    await page.settled();
    expect([column(0)[0], changes]).to.eql(['Adam', []]);
  });

  it('reports an order that it cannot use, and keeps its rows', async () => {
    const { page, grid, column } = await setUp();
    grid.sort = [{ path: 'name', direction: 'up' }];
    const [diagnostic] = await diagnosticsOf(() => page.settled());
    expect(diagnostic.message).to.contain('"ascending" or "descending"');
    expect(column(0)).to.have.length(4);
  });

  it('sorts a filtered view, live, and holds a selection that is filtered out', async () => {
    const source = observable(people());
    const items = view(source);
    const { page, grid, column } = await setUp('sort="name" value="2"', { items });
    items.filter = (person) => person.team === 'Red';
    source[0].name = 'Ava';
    await page.settled();
    expect([column(0), grid.value, grid.selectedIndex]).to.eql([['Ava', 'Bo'], 2, -1]);
  });

  it('sorts a plain array again when it is set again, and gives its items back plain', async () => {
    const { page, grid, cell, column } = await setUp('sort="name"');
    const items = (grid.items = people());
    await page.settled();
    items.push({ id: 5, name: 'Aaron' });
    grid.items = items;
    await page.settled();
    await click(cell(0, 0));
    expect(grid.selectedItem).to.equal(items[4]);
    expect(column(0)[0]).to.equal('Aaron');
  });

  describe('with a paged source', () => {
    function server(options, knowsTotal = true) {
      const requests = [];
      const items = paged(async ({ start, count, sort, filter }) => {
        requests.push({ sort, filter });
        const all = many(1000).filter((person) => !filter || person.team === filter);
        if (sort[0]?.direction === 'descending') all.reverse();
        return { items: all.slice(start, start + count), total: knowsTotal ? all.length : undefined };
      }, options);
      return { items, requests };
    }

    it('passes the order and the filter on, from the first request', async () => {
      const { items, requests } = server();
      const { grid, headers, column } = await setUp(`${BOUNDED} sort="name"`, { items });
      await until(() => column(0)[0] === 'Person 0');
      expect(requests).to.eql([{ sort: [{ path: 'name', direction: 'ascending' }], filter: undefined }]);
      await click(headers()[0]);
      await until(() => column(0)[0] === 'Person 999');
      items.filter = 'Team 0';
      await until(() => column(0)[0] === 'Person 994');
      expect(requests.at(-1)).to.eql({ sort: [{ path: 'name', direction: 'descending' }], filter: 'Team 0' });
      expect(grid.querySelector('[role=grid]').getAttribute('aria-rowcount')).to.equal('144');
      await click(headers()[0]);
      await until(() => column(0)[0] === 'Person 0');
      expect(requests.at(-1).sort).to.eql([]);
    });

    it('leaves the source its own order, makes columns from it, and says that the count is unknown', async () => {
      const { items } = server({ sort: { path: 'id', direction: 'descending' } }, false);
      const { grid, headings, column } = await setUp(BOUNDED, { items }, '');
      await until(() => headings().length && column(0)[0] === '999');
      expect(grid.querySelector('[role=grid]').getAttribute('aria-rowcount')).to.equal('-1');
    });

    it('keeps the focus in its column while the row loads', async () => {
      const { grid, cell, column } = await setUp(BOUNDED, { items: server().items });
      await until(() => column(0)[0] === 'Person 0');
      await click(cell(0, 0));
      await press('Control+End');
      await until(() => document.activeElement.textContent === 'Team 5' && !grid.querySelector('[data-bw-loading]'));
      expect(document.activeElement.parentElement.getAttribute('aria-rowindex')).to.equal('1001');
    });
  });
});
