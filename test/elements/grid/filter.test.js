import { expect } from '@open-wc/testing';
import { matchesText, observable, paged, persist, settled, undoable, view } from 'bindwell';
import { cleanup } from 'bindwell/testing';
import fc from 'fast-check';
import { diagnosticsOf, rowsOf, until } from '../../contracts/item-helpers.js';
import { click, press, type } from '../../support/input.js';
import { announced, FILTERABLE, openByKey } from './filter-helpers.js';
import { EDITABLE, many, people, setUp } from './helpers.js';

/** Gives a function that says which of the values, by index, a filter or a search lets through. */
async function withValues(values, columnAttributes = '', attributes = '', context = {}) {
  const items = values.map((value, id) => ({ id, value }));
  const columns = `<bw-column path="id"><template>{{ id }}</template></bw-column><bw-column path="value" ${columnAttributes}></bw-column>`;
  const { grid, column } = await setUp(attributes, { items, ...context }, columns.replace(' path="id"', ''));
  return async (op, value) => {
    Object.assign(grid, op === 'search' ? { search: value } : { filters: [{ path: 'value', op, value }] });
    await settled();
    return column(0).map(Number);
  };
}

class Decimal {
  #digits;
  constructor(digits) {
    this.#digits = digits;
  }
  valueOf() {
    return this.#digits;
  }
}

class Moment {
  #date;
  constructor(...pieces) {
    this.#date = new Date(...pieces);
  }
  valueOf() {
    return this.#date.getTime();
  }
  toDate() {
    return this.#date;
  }
}

describe("bw-grid's filters and search", () => {
  afterEach(cleanup);

  describe('comparing', () => {
    it('reads numbers in text as the column does, and those of a filter with a decimal point', async () => {
      const matching = await withValues(['1.200', '1,2', '900,50', '', 'n/a', '-3'], '', 'lang="de"');
      expect(await matching('between', [900.5, '1200'])).to.eql([0, 2]);
      expect(await matching('between', [null, 2])).to.eql([1, 5]);
      expect(await matching('equals', '1.200')).to.eql([1]);
      expect(await matching('in', [1200, null, 'n/a'])).to.eql([0, 3, 4]);
    });

    it('loses no digit of a BigInt or a Decimal', async () => {
      const matching = await withValues([2n ** 53n, 2n ** 53n + 1n, new Decimal('9007199254740992.50'), null, 0]);
      expect(await matching('between', ['9007199254740992.1', null])).to.eql([1, 2]);
      expect(await matching('equals', 2n ** 53n + 1n)).to.eql([1]);
      expect(await matching('in', new Set(['9007199254740992.5', 0]))).to.eql([2, 4]);
      expect(await matching('empty')).to.eql([3]);
      expect(await matching('empty', false)).to.eql([0, 1, 2, 4]);
    });

    it('takes a day, a month or a year whole, for dates of any type', async () => {
      const late = new Date(2024, 1, 29, 23, 59, 59, 999);
      const dates = [late, late.getTime() + 1, new Moment(2024, 1, 29), '2024-02-29T12:00', '2023-12-31', null];
      const matching = await withValues(dates, 'type="date"');
      expect(await matching('equals', '2024-02-29')).to.eql([0, 2, 3]);
      expect(await matching('between', [null, '2024-02'])).to.eql([0, 2, 3, 4]);
      expect(await matching('between', ['2024', '2024-02-29T12:00'])).to.eql([2, 3]);
      expect(await matching('between', [late, null])).to.eql([0, 1]);
      expect(await matching('in', ['2024-03-01', '2023-12-31', null])).to.eql([1, 4, 5]);
    });

    it('knows dates in text with no type', async () => {
      const matching = await withValues(['29.09.2023', '01.10.2023', '02.01.2024']);
      expect(await matching('between', ['2023-09-30', '2024-01-01'])).to.eql([1]);
    });

    it('goes by the days of the zone that the column shows', async () => {
      const dates = ['2024-03-01T10:59:00Z', '2024-03-01T11:00:00Z', '2024-03-02', '2024-03-01T23:00'];
      const matching = await withValues(dates, 'type="date" bw-format="zone"', '', {
        zone: { timeZone: 'Pacific/Auckland' },
      });
      expect(await matching('equals', '2024-03-02')).to.eql([1, 2]);
    });

    it('tells equal text in any case, and listed text exactly', async () => {
      const matching = await withValues(['Red', 'red', 'Réd', 'Reddish', ' ', 7]);
      expect(await matching('equals', 'RED')).to.eql([0, 1]);
      expect(await matching('in', ['Red', '7'])).to.eql([0, 5]);
      expect(await matching('in', [])).to.eql([]);
      expect(await matching('contains', 'red')).to.eql([0, 1, 2, 3]);
      expect(await matching('contains', '')).to.have.length(6);
      expect(await matching('empty')).to.eql([4]);
    });

    it('reads booleans in text', async () => {
      const matching = await withValues(['yes', '0', true, null], 'type="boolean"');
      expect(await matching('equals', true)).to.eql([0, 2]);
      expect(await matching('equals', false)).to.eql([1]);
    });
  });

  describe('search', () => {
    it('finds amounts, dates and booleans as they are shown', async () => {
      const amounts = await withValues([1200.5, '15', 'n/a'], 'type="currency" format="CHF"');
      expect([await amounts('search', '1,200.50'), await amounts('search', '1200')]).to.eql([[0], []]);
      expect([await amounts('search', 'chf'), await amounts('search', 'N/A')]).to.eql([[0, 1], [2]]);
      const dates = await withValues(['2024-03-01', new Date(2024, 11, 24)], 'type="date" format="full"', 'lang="de"');
      expect([await dates('search', 'maerz'), await dates('search', 'dienstag, 24')]).to.eql([[0], [1]]);
      expect(await (await withValues([true, false], 'type="boolean"'))('search', 'yes')).to.eql([0]);
    });

    it('looks in the shown columns only, while filters apply to any path', async () => {
      const { grid, column } = await setUp('search=" blue "');
      expect(column(0)).to.eql(['Ängel', 'Adam']);
      grid.querySelector('[path=team]').hidden = true;
      await settled();
      expect(column(0)).to.eql([]);
      grid.search = null;
      grid.filters = [
        { path: 'team', op: 'equals', value: 'Blue' },
        { path: 'born', op: 'between', value: ['2000', null] },
      ];
      await settled();
      expect(column(0)).to.eql(['Ängel']);
    });

    it('finds items that have no fields', async () => {
      const { grid, column } = await setUp('', { items: ['Oslo', 'Malmö'] }, '');
      grid.search = 'mo';
      await settled();
      expect([column(0), announced(grid)]).to.eql([['Malmö'], 'Matches: 1']);
    });
  });

  it('does not filter again for equal filters, and follows a change in place', async () => {
    let reads = 0;
    const items = many(3).map(({ id, name }) => ({
      id,
      name,
      get code() {
        reads++;
        return id;
      },
    }));
    const { grid, model, column } = await setUp('bw-filters="filters"', {
      items,
      filters: [{ path: 'code', op: 'in', value: [1] }],
    });
    reads = 0;
    model.filters = [{ value: [1], op: 'in', path: 'code' }];
    await settled();
    expect([reads, announced(grid)]).to.eql([0, '']);
    model.filters[0].value.push(2);
    await settled();
    expect(column(0)).to.eql(['Person 1', 'Person 2']);
  });

  it('names what is wrong with a filter, and applies the others', async () => {
    const { page, grid, column } = await setUp();
    const faults = async (filters) => {
      grid.filters = filters;
      return (await diagnosticsOf(() => page.settled())).map(({ code, message }) => `${code} ${message}`).join('\n');
    };
    const good = { path: 'team', op: 'equals', value: 'Red' };
    expect(await faults([null, { path: 'age', op: 'above' }, { path: 'age', op: 'in', value: 3 }, good])).to.match(
      /invalid-state .* not an object.*\n.*"above".* none of contains.*\n.*needs an array/,
    );
    expect(column(0)).to.eql(['Zoe', 'Bo']);
    expect(await faults('team')).to.include('must be an array');
    expect(await faults([{ path: 'age', op: 'between', value: ['few', 9] }])).to.include('have to be numbers');
  });

  it('keeps a selection that is filtered out, over a view', async () => {
    const items = view(observable(people()), { filter: ({ id }) => id > 1 });
    const { grid, column } = await setUp('value="3"', { items });
    grid.value = 3;
    grid.search = 'blue';
    await settled();
    expect([column(0), grid.value, grid.selectedIndex]).to.eql([['Ängel', 'Adam'], 3, -1]);
    grid.search = 'red';
    await settled();
    expect([column(0), rowsOf(grid)[0].ariaSelected]).to.eql([['Bo'], 'true']);
  });

  it('keeps an edited row until the user leaves it, and brings it back with an undo', async () => {
    const { model, cell, column } = await setUp(
      `filters='[{"path":"name","op":"contains","value":"o"}]'`,
      {},
      EDITABLE,
    );
    const history = undoable(model.items);
    cell(0, 0).focus();
    await type('Al');
    await press('Enter');
    expect(column(0)).to.eql(['Al', 'Bo']);
    await press('ArrowDown');
    await until(() => column(0).length === 1);
    history.undo();
    await settled();
    expect(column(0)).to.eql(['Zoe', 'Bo']);
  });

  it('groups and totals only what it lets through', async () => {
    const columns = '<bw-column path="name"></bw-column><bw-column path="age" total="sum"></bw-column>';
    const { grid, model } = await setUp('group-by="team"', {}, columns);
    const total = () => grid.querySelector('[data-bw-totals] [data-path=age]').textContent;
    grid.filters = [{ path: 'age', op: 'between', value: [5, 100] }];
    await settled();
    expect([total(), announced(grid)]).to.eql(['40', 'Matches: 2']);
    model.items[0].age = 1;
    await settled();
    expect([total(), grid.querySelectorAll('[data-bw-group]').length]).to.eql(['9', 1]);
  });

  it("lists the values of a tree's children, and keeps the ancestors of a match", async () => {
    const items = [
      { id: 1, name: 'Top', team: 'Red', parts: [{ id: 2, name: 'Deep', team: 'Green' }] },
      { id: 3, name: 'Other', team: 'Red' },
    ];
    const { grid, column } = await setUp('item-children="parts"', { items }, FILTERABLE);
    const popup = await openByKey(grid, 'team');
    await popup.choose('in');
    expect(popup.labels()).to.eql(['Green', 'Red']);
    await click(popup.box('Red'));
    expect(column(0)).to.eql(['Top', 'Deep']);
  });

  it('gets its filters back from persist', async () => {
    const name = `filters-${Math.random()}`;
    const { grid, model } = await setUp('bw-filters="state.filters"', { state: { filters: [] } }, FILTERABLE);
    const saving = await persist(model.state, { name });
    await openByKey(grid, 'born');
    await type('1/1/2000');
    await press('Enter');
    await saving.stop();
    await cleanup();
    const later = await setUp('bw-filters="state.filters"', { state: { filters: [] } }, FILTERABLE);
    const loading = await persist(later.model.state, { name });
    await until(() => later.column(0).join() === 'Ängel');
    await loading.stop();
  });

  describe('with a paged source', () => {
    function server() {
      const requests = [];
      const load = ({ signal: _, ...request }) => {
        requests.push(request);
        const items = people().filter(({ name }) => name.includes(request.search ?? ''));
        return { items, total: items.length };
      };
      return { requests, items: paged(load, { filter: 'own' }) };
    }
    const plain = { start: 0, count: 100, sort: [], filter: 'own' };

    it('asks once for each change, and as before while there is nothing to ask', async () => {
      const { requests, items } = server();
      const { grid, column } = await setUp('search="o"', { items }, FILTERABLE);
      await until(() => column(0).join() === 'Zoe,Bo');
      Object.assign(grid, { search: 'Z', filters: [{ path: 'age', op: 'between', value: [1n, undefined] }] });
      await until(() => announced(grid) === 'Matches: 1');
      grid.filters = structuredClone(grid.filters);
      await settled();
      Object.assign(grid, { search: '', filters: [] });
      await until(() => announced(grid) === 'Matches: 4');
      expect(requests).to.eql([
        { ...plain, filters: [], search: 'o' },
        { ...plain, filters: [{ path: 'age', op: 'between', value: ['1', null] }], search: 'Z' },
        plain,
      ]);
    });

    it('takes its search from one source to the next', async () => {
      const [first, second] = [server(), server()];
      const { model, column } = await setUp('search="Z"', { items: first.items });
      await until(() => column(0).join() === 'Zoe');
      model.items = second.items;
      await until(() => second.requests.length && column(0).join() === 'Zoe');
      expect([first.requests.length, second.requests]).to.eql([1, [{ ...plain, filters: [], search: 'Z' }]]);
      expect(await first.items.load(0, 10)).to.have.length(4);
    });
  });

  it('agrees with a naive recomputation after random edits', async () => {
    const name = fc.constantFrom('Ann', 'änn', 'IŞIK', 'Müller', 'a.b', 'Bo  Ek', 'x12', '', null);
    const age = fc.option(fc.integer({ min: -3, max: 1200 }));
    const born = fc.option(fc.constantFrom('2024-02-28', '2024-02-29', '2024-03-01', '2024-02-29T23:30'));
    const day = fc.option(fc.constantFrom('2024-02-28', '2024-02-29', '2024-03-01'));
    const fields = { name, age, born, active: fc.option(fc.boolean()) };
    const text = fc.constantFrom('an', 'Ä', 'ı', 'ik', 'mue', '.', 'o e', '12', '1.', '10', '0', 'no', '29');
    const filterOn = (path, op, value) => fc.record({ path: fc.constant(path), op: fc.constant(op), value });
    const filter = fc.oneof(
      filterOn('name', 'contains', text),
      filterOn('name', 'in', fc.array(name)),
      filterOn('age', 'between', fc.tuple(age, age)),
      filterOn('born', 'between', fc.tuple(day, day)),
      filterOn('active', 'equals', fc.boolean()),
      filterOn('age', 'empty', fc.boolean()),
    );
    const step = fc.oneof(
      fc.record({ filters: fc.array(filter, { maxLength: 2 }) }),
      fc.record({ search: fc.option(text, { freq: 2 }) }),
      fc.record({ at: fc.nat(), edit: fc.record(fields, { requiredKeys: [] }) }),
      fc.record({ at: fc.nat(), add: fc.array(fc.record(fields), { maxLength: 3 }), remove: fc.nat(2) }),
    );

    const columns = FILTERABLE.replace('<bw-column', '<bw-column><template>{{ id }}</template></bw-column><bw-column');
    const { grid, model, column } = await setUp('virtualize="off"', {}, columns);
    function meets(item, { path, op, value: wanted }) {
      const value = path === 'born' ? (item.born?.slice(0, 10) ?? null) : item[path];
      if (op === 'contains') return matchesText(value, wanted, grid.lang);
      if (op === 'in') return wanted.some((one) => (one || null) === (value || null));
      if (op === 'equals') return value === wanted;
      if (op === 'empty') return (value === null) === wanted;
      if (wanted.every((bound) => bound === null)) return true;
      return value !== null && value >= (wanted[0] ?? value) && value <= (wanted[1] ?? value);
    }
    const shownTexts = ({ name, age, born, active }) => [
      name,
      age?.toLocaleString(grid.lang),
      born && new Date(`${born.slice(0, 10)}T12:00`).toLocaleDateString(grid.lang),
      { true: 'Yes', false: 'No' }[active],
    ];
    const passes = (item) =>
      grid.filters.every((one) => meets(item, one)) &&
      shownTexts(item).some((shown) => matchesText(shown, grid.search, grid.lang));

    let lastId = 0;
    const withId = (item) => ({ ...item, id: ++lastId });
    const scene = [fc.constantFrom('en', 'de', 'tr'), fc.array(fc.record(fields)), fc.array(step, { minLength: 6 })];
    const property = fc.asyncProperty(...scene, async (lang, start, steps) => {
      Object.assign(grid, { lang, filters: [], search: '' });
      model.items = start.map(withId);
      for (const { at, edit, add, remove, ...state } of steps) {
        const index = at % (model.items.length || 1);
        if (edit) Object.assign(model.items[index] ?? {}, edit);
        if (add) model.items.splice(index, remove, ...add.map(withId));
        Object.assign(grid, state);
        await settled();
        expect(column(0).map(Number)).to.eql(model.items.filter(passes).map(({ id }) => id));
      }
    });
    await fc.assert(property, { seed: 15, numRuns: 25 });
  });
});
