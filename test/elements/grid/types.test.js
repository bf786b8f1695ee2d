import { expect } from '@open-wc/testing';
import { defineValueType, observable, view } from 'bindwell';
import { cleanup } from 'bindwell/testing';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { until } from '../../contracts/item-helpers.js';
import { click, dblclick, press, type } from '../../support/input.js';
import { BOUNDED, setUp } from './helpers.js';

defineValueType('Luxon', {
  is: DateTime.isDateTime,
  toPlain: (date) => date.toJSDate(),
  fromPlain: (date) => DateTime.fromJSDate(date),
});

const itemsOf = (values) => values.map((v, id) => ({ id, v }));
const oneColumn = (values, column = '', grid = '') =>
  setUp(
    `${grid} lang="en-US"`,
    { items: itemsOf(values) },
    `<bw-column path="v" sortable editable ${column}></bw-column>`,
  );
const shuffled = (values) =>
  fc.sample(fc.shuffledSubarray(values, { minLength: values.length }), { seed: 3, numRuns: 1 })[0];

const ORDERS = [
  ['en', '950 | 7,800 | 1,200,000'],
  ['en', '£512 | £7,800'],
  ['en', '-18,90 | -2,50 | 3,10 | 600'],
  ['en', '(1,200.00) | -4 | 0.5 | 12'],
  ['en', '-4.5% | 0.25% | 3% | 12.5%'],
  ['en', '1e-7 | .5 | 2E3 | 10000'],
  ['en', '1.234 | 950'],
  ['de', '950 | 1.234'],
  ['de', '1.234 | 2.5 | 950'],
  ['fr', '1.125 | 2 | 3.250'],
  ['en', '05 | 950 | 7,800 | 1,200,000'],
  ['en', '192.168.100.5 | 192.168.100.101 | 192.168.100.200 | 192.168.101.100'],
  ['en', '9 | 1,200 | n/a'],
  ['en', '12:15 AM | 9:30 AM | 12:00 PM | 1:00 PM'],
  ['en', '-5 °C | -2 °C | 1.25 °C | 1.5 °C'],
  ['en', '2 kg | 5 g | 300 g'],
  ['en', '9007199254740992 | 9007199254740993'],
  ['en', '29.09.2023 | 04.10.2023 | 15.01.2024'],
  ['en-US', '1/2/2024 | 2/1/2024'],
  ['en-GB', '2/1/2024 | 1/2/2024'],
  ['en-US', '2/1/2024 | 13/1/2024 | 1/2/2024'],
  ['en', 'Dec 1 1999 | Jan 1 2000 | Feb 1 2000 | Apr 1 2000'],
  ['en', '2024-03-01T23:00+09:00 | 2024-03-01T15:00Z | 2024-03-01T11:00-05:00'],
  ['en', 'file2 | file10 | File11'],
].map(([lang, line]) => [lang, line.split(' | ')]);

describe("the type of a grid's column", () => {
  afterEach(cleanup);

  describe('decides the order', () => {
    for (const [lang, texts] of ORDERS) {
      it(`${texts.join(' | ')} in ${lang}, and the items keep their text`, async () => {
        const { headers, column, model } = await setUp(`lang="${lang}"`, { items: itemsOf(texts.toReversed()) }, '');
        await click(headers()[1]);
        expect([column(1), model.items]).to.eql([texts, itemsOf(texts.toReversed())]);
      });

      it(`${texts.join(' | ')} in a view that gets them one by one`, () => {
        const source = observable([]);
        const sorted = view(source, { sort: '$item', locale: lang });
        for (const text of shuffled(texts)) expect(source.push(text)).to.equal(sorted.length);
        expect([...sorted]).to.eql(texts);
      });
    }

    it('as declared, and anew when that changes', async () => {
      const { page, column } = await oneColumn(['1.10', '1.9', '1.2'], 'type="text"', 'sort="v"');
      expect(column(0)).to.eql(['1.2', '1.9', '1.10']);
      page.find('bw-column').type = 'number';
      await page.settled();
      expect(column(0)).to.eql(['1.1', '1.2', '1.9']);
    });

    it('from the items that a filter hides, too', async () => {
      const items = view(itemsOf(['1.200', '950', '3,5']), { filter: ({ id }) => id < 2 });
      expect((await setUp('sort="v" lang="en"', { items }, '')).column(1)).to.eql(['950', '1.200']);
    });

    it('from the one telling value at the end of many, and from one that comes later', async () => {
      const texts = [...Array(3000).fill(null), ...Array(3000).fill('1.200'), '950'];
      const { page, model, column } = await oneColumn(texts, '', `sort="v" ${BOUNDED}`);
      expect(column(0)[0]).to.equal('1.200');
      model.items.push({ id: -1, v: '2.000,5' });
      await page.settled();
      expect(column(0).slice(0, 2)).to.eql(['950', '1.200']);
    });

    it('without reading every item again for each value that does not fit', () => {
      let reads = 0;
      const counted = (v) => ({
        get v() {
          reads++;
          return v;
        },
      });
      const source = observable(Array.from({ length: 1000 }, (_, n) => counted(`${n}.5`)));
      const sorted = view(source, { sort: 'v', locale: 'en' });
      expect(sorted.length).to.equal(1000);
      reads = 0;
      for (let n = 0; n < 100; n++) expect(source.push(counted(`${n}b`))).to.equal(sorted.length);
      expect(reads).to.be.below(15_000);
    });

    it("of other libraries' dates and numbers", async () => {
      const days = ['2024-03-01', '2023-12-25', '2024-01-10'];
      for (const make of [dayjs, DateTime.fromISO, Temporal.PlainDate.from]) {
        const { column } = await oneColumn(
          days.map((day) => make(day)),
          '',
          'sort="v"',
        );
        expect(column(0)).to.eql(['12/25/2023', '1/10/2024', '3/1/2024']);
      }
      const amounts = ['1.5', '-1', '1.25', '-2'].map((text) => new Decimal(text));
      expect((await oneColumn(amounts, '', 'sort="v"')).column(0)).to.eql(['-2', '-1', '1.25', '1.5']);
    });

    it("and which of another library's dates share a group", () => {
      const days = ['2024-03-01', '2024-01-10', '2024-03-01'];
      for (const make of [dayjs, DateTime.fromISO, Temporal.PlainDate.from]) {
        const { groups } = view(itemsOf(days.map((day) => make(day))), { groupBy: 'v' });
        expect(groups.map(({ count }) => count)).to.eql([2, 1]);
      }
    });
  });

  describe('decides what is shown', () => {
    const alignmentOf = (cell) => cell.dataset.bwCell;

    it('aligns numbers, and no codes, dates or words', async () => {
      const items = [
        { id: 1, sum: '£7,800', zip: '00501', day: '29.09.2023', name: 'R2' },
        { id: 2, sum: 'n/a', zip: '10001', day: '', name: 'C3' },
      ];
      const { headers, cell } = await setUp('', { items }, '');
      expect(headers().map(alignmentOf)).to.eql(['number', 'number', '', '', '']);
      expect(getComputedStyle(cell(0, 1)).textAlign).to.equal('end');
    });

    it('follows a column that gets its first values in place', async () => {
      const { page, model, cell } = await oneColumn([null, null]);
      model.items[1].v = 5;
      await page.settled();
      expect(alignmentOf(cell(0, 0))).to.equal('number');
    });

    it('finds a field that only a late item has, and loses no digit', async () => {
      const items = [...itemsOf(Array(5000).fill(Number.MAX_SAFE_INTEGER)), { id: -1, late: 2n ** 64n }];
      const { page, model, headings, line } = await setUp(`lang="en" ${BOUNDED}`, { items }, '');
      expect([headings(), line(0)[1]]).to.eql([['Id', 'V', 'Late'], '9,007,199,254,740,991']);
      model.items.push({ id: -2, later: true });
      await page.settled();
      expect(headings()).to.eql(['Id', 'V', 'Late', 'Later']);
    });

    it('shows keys with dots and brackets, and nothing for a missing "constructor"', async () => {
      const items = [{ 'Invoice no.': 'A1', 'Petal.Width': 0.2, 'Mass [kg]': 3, constructor: 'Lotus' }, { 'PM2.5': 1 }];
      const { headings, line } = await setUp('lang="en"', { items }, '');
      expect(headings()).to.eql(['Invoice no.', 'Petal Width', 'Mass [kg]', 'Constructor', 'PM2.5']);
      expect([line(0), line(1)]).to.eql([
        ['A1', '0.2', '3', 'Lotus', ''],
        ['', '', '', '', '1'],
      ]);
    });

    it('reads true and false from text', async () => {
      const { column } = await oneColumn(
        ['0', 'FALSE', 'no', ' Nein', '1', 'Yes', 'x', 'maybe', 0, ''],
        'type="boolean"',
      );
      expect(column(0)).to.eql(['No', 'No', 'No', 'No', 'Yes', 'Yes', 'Yes', 'maybe', 'No', '']);
    });

    it('formats text in a declared column by the way that the column writes', async () => {
      const amounts = await oneColumn(['1.200', '3,5', '12,-', 'n/a'], 'type="currency" format="EUR"');
      expect(amounts.column(0)).to.eql(['€1,200.00', '€3.50', '€12.00', 'n/a']);
      const days = await oneColumn(['04.10.2023', '29.09.2023'], 'type="date" format="long"');
      expect(days.column(0)).to.eql(['October 4, 2023', 'September 29, 2023']);
    });

    it("takes a server's prices with three decimals for that, in German too", async () => {
      const column = '<bw-column path="v" type="number"></bw-column>';
      const grid = await setUp('lang="de"', { items: itemsOf(['1.799', '1.650', '0']) }, column);
      expect(grid.column(0)).to.eql(['1,799', '1,65', '0']);
      const grouped = await setUp('lang="de"', { items: itemsOf(['1.200', '950']) }, column);
      expect(grouped.column(0)).to.eql(['1.200', '950']);
    });

    it('lets no slip rescale a column', async () => {
      const { column } = await oneColumn(['1,20', ...Array(100).fill('1,100')], 'type="number" format="1"', BOUNDED);
      expect(column(0).slice(0, 2)).to.eql(['1,20', '1,100.0']);
    });

    it('keeps its reading when an edit removes the value that told it', async () => {
      const { page, model, column } = await oneColumn(['1.200', '3.400', '12,50'], 'type="number"');
      model.items[2].v = 13;
      model.items.push({ id: 9, v: '5' });
      await page.settled();
      expect(column(0)).to.eql(['1,200', '3,400', '13', '5']);
    });

    it('turns no other currency into its own', async () => {
      const { column } = await oneColumn(['£512', '5%', '3 EUR', '€ 4'], 'type="currency" format="EUR"');
      expect(column(0)).to.eql(['£512', '5%', '€3.00', '€4.00']);
    });
  });

  describe('decides what an edit writes', () => {
    async function typeInto(values, row, text, column) {
      const grid = await oneColumn(values, column);
      await click(grid.cell(row, 0));
      await type(`${text}\n`);
      return { ...grid, value: grid.model.items[row].v };
    }

    /** Moves a cell's date a month back. */
    async function stepBack(values, column = 'type="date"') {
      const grid = await oneColumn(values, column);
      await dblclick(grid.cell(0, 0));
      await press('ArrowDown', 'Enter');
      return { ...grid, value: grid.model.items[0].v };
    }

    it('a number among numbers, and text among text', async () => {
      expect((await typeInto([null, 140, null], 0, '70')).value).to.equal(70);
      expect((await typeInto(['n/a', 140, 7], 0, '70')).value).to.equal(70);
      expect((await typeInto(['A12', 140, 7], 0, 'A13')).value).to.equal('A13');
      expect((await typeInto([null, 2n], 0, '9007199254740993')).value).to.equal(9007199254740993n);
      expect((await typeInto(['', '140'], 0, '070')).value).to.equal('070');
    });

    it('a Decimal among Decimals', async () => {
      for (const column of ['', 'type="currency" format="USD"']) {
        const { value } = await typeInto([null, new Decimal(1)], 0, '12345678901234567.89', column);
        expect([value instanceof Decimal, value.toFixed()]).to.eql([true, '12345678901234567.89']);
      }
    });

    it('nothing over an object', async () => {
      const { value, editor } = await typeInto([['a', 'b']], 0, 'c');
      expect([value, editor().getAttribute('aria-invalid')]).to.eql([['a', 'b'], 'true']);
    });

    it('into the key that a dotted path names', async () => {
      const items = [{ id: 1, 'Petal.Width': 0.2 }];
      const { cell, model } = await setUp(
        'lang="en"',
        { items },
        '<bw-column path="Petal.Width" editable></bw-column>',
      );
      await click(cell(0, 0));
      await type('0.3\n');
      expect(model.items).to.eql([{ id: 1, 'Petal.Width': 0.3 }]);
    });

    it('a date in the style of its text', async () => {
      expect((await stepBack(['March 1, 2024'])).value).to.equal('February 1, 2024');
      expect((await stepBack(['04.10.2023', '29.09.2023'])).value).to.equal('04.09.2023');
    });

    it("a date in another library's type, or nothing", async () => {
      const luxon = (await stepBack([DateTime.fromISO('2024-03-10T08:30')], '')).value;
      expect(luxon.toFormat('yyyy-MM-dd HH:mm')).to.equal('2024-02-10 08:30');
      expect(String((await stepBack([Temporal.PlainDate.from('2024-03-10')], '')).value)).to.equal('2024-02-10');
      const { value, editor } = await stepBack([dayjs('2024-03-10')]);
      expect(value.format('YYYY-MM-DD')).to.equal(editor() ? '2024-03-10' : '2024-02-10');
    });

    it('a timestamp among timestamps', async () => {
      const { cell, editor, model } = await oneColumn([null, 1709251200000], 'type="date"');
      await dblclick(cell(0, 0));
      editor().value = '2024-03-10';
      await press('Enter');
      expect(model.items[0].v).to.equal(+new Date(2024, 2, 10));
    });

    it('opens a checkbox as the text says', async () => {
      const { cell, editor } = await oneColumn(['FALSE'], 'type="boolean"');
      await dblclick(cell(0, 0));
      expect([editor().checked, editor().indeterminate]).to.eql([false, false]);
    });
  });

  it('copies signed amounts as they are, and keeps formulas text', async () => {
    const amounts = ['+52,50', '-0,5', '-4.5%', '-£3', '-1 234,50 kr', '-1e3', '+7', '-8,25'];
    const formulas = ['-R$5', '+1+1', '-1-A1', "-1|'x'!A1", '+5 SUM', '+4722334455'];
    const { page, cell } = await oneColumn([...amounts, ...formulas], '', 'selection="multiple"');
    await click(cell(0, 1));
    await press('Control+a', 'Control+c');
    const target = page.root.appendChild(document.createElement('textarea'));
    target.focus();
    await press('Control+v');
    await until(() => target.value);
    expect(target.value.split('\n')).to.eql([...amounts, ...formulas.map((text) => `'${text}`)]);
  });
});
