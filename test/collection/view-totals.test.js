import { expect } from '@open-wc/testing';
import { defineValueType, effect, move, observable, raw, settled, view } from 'bindwell';
import 'bindwell/elements/list';
import { cleanup, mount } from 'bindwell/testing';
import fc from 'fast-check';

const totalOf = (total, values, locale = 'en') =>
  view(
    values.map((value) => ({ value })),
    { totals: { value: total }, locale },
  ).totals.value;

const sales = () =>
  observable([
    { region: 'Europe', country: 'Spain', amount: 0.1, weight: 1 },
    { region: 'Asia', country: 'Japan', amount: 5, weight: 1 },
    { region: 'Europe', country: 'France', amount: 0.2, weight: 1 },
  ]);

describe("a view's totals", () => {
  it('add decimals as they are written', () => {
    expect(totalOf('sum', [0.1, 0.2])).to.equal(0.3);
    expect(totalOf('sum', [19.99 * 3, 0.1 + 0.2, -60.27])).to.equal(0);
    expect(totalOf('sum', [0.00001, 0.00002, -0.00003])).to.equal(0);
    expect(totalOf('sum', [1e-30, 2e-30])).to.equal(3e-30);
    expect(totalOf('sum', [1e21, 0.01, -1e21])).to.equal(0.01);
    expect(totalOf('sum', [1 / 3, 1 / 3, 1 / 3])).to.equal(1);
    expect(totalOf('sum', Array(1000).fill(99_999_999_999.25))).to.equal(99_999_999_999_250);
    expect(totalOf('mean', [0.1, 0.2, 0.6])).to.equal(0.3);
  });

  it('skip empty values, and have an answer for none', () => {
    const empties = [null, undefined, '', NaN, new Date(NaN)];
    const names = ['sum', 'mean', 'min', 'max', 'count'];
    expect(names.map((name) => totalOf(name, [...empties, 0, 4]))).to.deep.equal([4, 2, 0, 4, 2]);
    expect(names.map((name) => totalOf(name, empties))).to.deep.equal([0, null, null, null, 0]);
    expect(names.map((name) => totalOf(name, []))).to.deep.equal([0, null, null, null, 0]);
  });

  it('read text as its column does, and again when the column reads otherwise', () => {
    expect(totalOf('sum', ['$1,200.50', '$3', 'n/a'])).to.equal(1203.5);
    expect(totalOf('max', ['9', '1,200', 'n/a'])).to.equal('1,200');
    expect(totalOf('min', ['pear', 'Äpfel'], 'de')).to.equal('Äpfel');
    expect(totalOf('sum', ['9007199254740993.01', '1'])).to.equal('9007199254740994.01');
    const rows = observable([{ value: '1.200' }]);
    const { totals } = view(rows, { totals: { value: 'sum' }, locale: 'en' });
    expect(totals.value).to.equal(1.2);
    rows.push({ value: '2.000,5' });
    expect(totals.value).to.equal(3200.5);
  });

  it("keep BigInts and other libraries' numbers in their type", () => {
    class Exact {
      constructor(digits) {
        this.digits = digits;
      }
    }
    defineValueType('totals-exact', {
      is: (value) => value instanceof Exact,
      toPlain: ({ digits }) => digits,
      fromPlain: (digits) => new Exact(digits),
    });
    expect(totalOf('sum', [2n ** 64n, 1n])).to.equal(2n ** 64n + 1n);
    expect(totalOf('mean', [1n, 2n])).to.equal(1.5);
    expect(totalOf('sum', [new Exact('0.10000000000000000001'), new Exact('0.2')])).to.deep.equal(
      new Exact('0.30000000000000000001'),
    );
  });

  it('find the first and last date', () => {
    const dates = [new Date(2024, 1, 1), null, new Date(1999, 1, 1)];
    expect([totalOf('min', dates), totalOf('max', dates)]).to.have.ordered.members([dates[2], dates[0]]);
    expect(totalOf('max', ['29.09.2023', '01.01.2024', '-'])).to.equal('01.01.2024');
  });

  it('do not drift, whatever has passed through', () => {
    const rows = sales();
    const { totals } = view(rows, { totals: { amount: 'sum' } });
    const values = fc.sample(fc.oneof(fc.double(), fc.double({ min: -9, max: 9 }), fc.bigInt()), {
      seed: 15,
      numRuns: 2000,
    });
    for (const value of [...values, Infinity, 5]) {
      rows[1].amount = value;
      void totals.amount;
    }
    expect(totals.amount).to.equal(5.3);
  });

  it("do not wake the view's other readers", async () => {
    const rows = sales();
    const grouped = view(rows, { groupBy: 'region', totals: { amount: 'sum' } });
    const seen = [];
    const stops = [
      effect(() => void seen.push(grouped.length)),
      effect(() => void seen.push(grouped.groups[0].totals.amount)),
    ];
    rows[0].amount = 1;
    await settled();
    expect(seen).to.deep.equal([3, 0.3, 1.2]);
    for (const stop of stops) stop();
  });

  it('call a function only for a group that has changed, and follow what it reads', async () => {
    const rows = sales();
    let calls = 0;
    const amount = (values, items) => ++calls && values.reduce((sum, value, at) => sum + value * items[at].weight, 0);
    const grouped = view(rows, { groupBy: 'region', totals: { amount } });
    let seen;
    const stop = effect(() => void (seen = grouped.groups.map(({ totals }) => totals.amount)));
    rows[1].amount = 6;
    await settled();
    rows[1].weight = 2;
    await settled();
    expect([seen[1], calls]).to.deep.equal([12, 4]);
    stop();
  });

  it('let a function sort what it is given', async () => {
    const rows = sales();
    const amount = (values, items) => values.sort() && items.sort((a, b) => b.amount - a.amount)[0].country;
    const totalled = view(rows, { totals: { amount } });
    const seen = [];
    const stop = effect(() => void seen.push(totalled.totals.amount));
    rows[0].amount = 9;
    await settled();
    rows[2].amount = 10;
    await settled();
    expect(seen).to.deep.equal(['Japan', 'Spain', 'France']);
    expect(totalled.map(({ country }) => country)).to.deep.equal(['Spain', 'Japan', 'France']);
    stop();
  });

  it('read only the edited item, among many', () => {
    let reads = 0;
    const item = (id) => ({
      id,
      base: id,
      team: id % 9,
      get amount() {
        return ++reads && this.base;
      },
    });
    const rows = observable(Array.from({ length: 5000 }, (_, id) => item(id)));
    const grouped = view(rows, { groupBy: ['team', ({ id }) => id % 2], totals: { amount: 'sum' } });
    const before = grouped.totals.amount;
    reads = 0;
    rows[7].base += 1;
    expect([grouped.totals.amount - before, reads]).to.deep.equal([1, 1]);
  });

  it('follow a getter, and refuse what is no total', () => {
    const state = observable({ total: 'sum' });
    const totalled = view(sales(), {
      get totals() {
        return { amount: state.total };
      },
    });
    expect({ ...totalled.totals }).to.deep.equal({ amount: 5.3 });
    state.total = 'max';
    expect({ ...totalled.totals }).to.deep.equal({ amount: 5 });
    state.total = 'avg';
    expect(() => totalled.totals).to.throw(/"avg"/);
    expect(() => view([], { totals: ['sum'] }).length).to.throw(/must be an object/);
  });
});

describe('a view with nested groups', () => {
  afterEach(cleanup);

  it('keeps each group the same live object', () => {
    const rows = sales();
    const grouped = view(rows, { groupBy: ['region', 'country'], totals: { amount: 'sum' } });
    const [spain, france] = grouped.groups[0].groups;
    rows[1].region = 'Europe';
    rows[0].country = 'France';
    expect(grouped.groups[0].groups[0]).to.equal(france);
    expect([france.count, france.totals.amount, france.groups, spain.count]).to.deep.equal([2, 0.3, [], 0]);
  });

  it('gives a list a heading for each innermost group', async () => {
    const rows = sales();
    rows.push({ region: 'Asia', country: 'Spain', amount: 1 });
    const items = view(rows, { groupBy: ['region', 'country'], totals: { amount: 'sum' } });
    const list = (content) => `<bw-list aria-label="Sales" bw-items="items" item-label="amount">${content}</bw-list>`;
    const page = await mount(list('') + list('<template slot="group">{{ keys[0] }} {{ totals.amount }}</template>'), {
      items,
    });
    rows[0].amount = 7;
    await page.settled();
    expect(page.findAll('[data-bw-group]').map((heading) => heading.textContent)).to.deep.equal([
      ...['Europe › Spain', 'Europe › France', 'Asia › Japan', 'Asia › Spain'],
      ...['Europe 7', 'Europe 0.2', 'Asia 5', 'Asia 1'],
    ]);
  });

  it('merges a big batch into the order without sorting again', () => {
    const rows = observable(Array.from({ length: 20_000 }, (_, id) => ({ id, price: (id * 7919) % 5000 })));
    let calls = 0;
    const sorted = view(rows, { filter: () => ++calls, sort: 'price' });
    void sorted.length;
    for (let id = 0; id < 20_000; id += 10) rows[id].price = ((id * 31) % 4999) + 0.5;
    calls = 0;
    expect(sorted.map(({ id }) => id).join()).to.equal(
      raw(rows)
        .toSorted((a, b) => a.price - b.price)
        .map(({ id }) => id)
        .join(),
    );
    expect(calls).to.equal(2000);
  });

  it('always equals a plain recomputation, after batches of random edits', () => {
    const cents = fc.option(fc.integer({ min: -5000, max: 5000 }));
    const item = fc.record({ a: fc.nat(2), b: fc.nat(3), rank: fc.nat(9), cents }, { noNullPrototype: true });
    const batch = fc.array(fc.record({ kind: fc.nat(8), at: fc.nat(), item }), { maxLength: 90, size: 'max' });
    const toRow = ({ cents: count, ...rest }) => {
      const value = count === null ? null : count / 100;
      return { ...rest, sum: value, mean: value, min: value, max: value, count: value, own: value };
    };
    const totals = { sum: 'sum', mean: 'mean', min: 'min', max: 'max', count: 'count', own: (values) => values.join() };
    const byRank = (a, b) => b.rank - a.rank;
    const sorts = [
      [null, () => 0],
      [{ path: 'rank', direction: 'descending' }, byRank],
      [byRank, byRank],
    ];

    /** Gives the rows in the order that the groups put them in. */
    function check(actual, rows, levels, start) {
      const parts = levels.length ? [...new Set(rows.map((row) => row[levels[0]]))] : [];
      expect(actual.groups.map(({ key }) => key)).to.deep.equal(parts);
      const ordered = levels.length ? [] : rows;
      actual.groups.forEach((group) => {
        const members = rows.filter((row) => row[levels[0]] === group.key);
        expect([group.start, group.count]).to.deep.equal([start + ordered.length, members.length]);
        ordered.push(...check(group, members, levels.slice(1), group.start));
      });
      const values = ordered.map((row) => row.sum).filter((value) => value !== null);
      const sum = values.reduce((all, value) => all + Math.round(value * 100), 0);
      const { length: count } = values;
      const [mean, min, max] = count
        ? [sum / (100 * count), Math.min(...values), Math.max(...values)]
        : [null, null, null];
      const own = ordered.map((row) => row.own).join();
      expect({ ...actual.totals }).to.deep.equal({ sum: sum / 100, mean, min, max, count, own });
      return ordered;
    }

    const scenario = [
      fc.array(item, { maxLength: 300, size: 'max' }),
      fc.array(batch, { maxLength: 6 }),
      fc.nat(2),
      fc.nat(2),
    ];
    const property = fc.property(...scenario, (items, batches, depth, sortIndex) => {
      const rows = observable(items.map(toRow));
      const [sort, compare] = sorts[sortIndex];
      const groupBy = ['a', 'b'].slice(0, depth);
      const filter = ({ rank }) => rank !== 4;
      const live = view(rows, { filter, sort, groupBy, totals });
      for (const edits of [[], ...batches]) {
        for (const { kind, at, item: fresh } of edits) {
          const index = at % rows.length;
          if (!rows.length || kind === 0) rows.splice(index, 0, toRow(fresh));
          else if (kind === 1) rows.splice(index, 1);
          else if (kind === 2) move(rows, index, fresh.rank % rows.length);
          else if (kind === 3) rows[index].rank = fresh.rank;
          else if (kind === 4) rows[index].b = fresh.b;
          else if (kind === 5) Object.assign(rows[index], toRow({ cents: fresh.cents }));
          else Object.assign(rows[index], toRow(fresh));
        }
        const expected = check(live, raw(rows).filter(filter).sort(compare), groupBy, 0);
        expect([live.length, live.findIndex((row, at) => raw(row) !== expected[at])]).to.deep.equal([
          expected.length,
          -1,
        ]);
      }
    });
    fc.assert(property, { seed: 15, numRuns: 80 });
  });
});
