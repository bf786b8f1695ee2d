import { expect } from '@open-wc/testing';
import { configure, observable, paged, persist, raw, undoable, validate, view } from 'bindwell';
import { cleanup } from 'bindwell/testing';
import fc from 'fast-check';
import { diagnosticsOf, frames, record, rowsOf, until, viewportOf } from '../../contracts/item-helpers.js';
import { click, press, supports, tap, type } from '../../support/input.js';
import { BOUNDED, isOnTop, many, position, setUp } from './helpers.js';
import { paste } from './range-helpers.js';

const sales = () => [
  { id: 1, name: 'Ink', region: 'Europe', country: 'Spain', amount: 0.1 },
  { id: 2, name: 'Pen', region: 'Asia', country: 'Japan', amount: 1000 },
  { id: 3, name: 'Cap', region: 'Europe', country: 'France', amount: 0.2 },
  { id: 4, name: 'Nib', region: 'Europe', country: 'Spain', amount: null },
];

const COLUMNS = `
  <bw-column path="name" sortable></bw-column>
  <bw-column path="region" sortable editable></bw-column>
  <bw-column path="amount" type="currency" format="USD" total="sum" sortable editable></bw-column>`;

const setUpSales = (attributes = 'group-by="region country"', context = {}, columns = COLUMNS) =>
  setUp(attributes, { items: sales(), ...context }, columns);

const bodyOf = (grid) => [...grid.querySelectorAll('[data-bw-group], [data-bw-row]')];
const groupsOf = (grid) => [...grid.querySelectorAll('[data-bw-group]')];
const textsIn = (row) => [...row.children].map((cell) => cell.textContent.trim());
const outlineOf = (grid) => bodyOf(grid).map((row) => textsIn(row)[0]);
const labelsOf = (grid) => groupsOf(grid).map((row) => textsIn(row)[0]);
const amountsOf = (grid) => groupsOf(grid).map((row) => row.querySelector('[data-path=amount]').textContent);
const totalsOf = (grid) => textsIn(grid.querySelector('[data-bw-totals]'));
const announced = (grid) => grid.shadowRoot.querySelector('[aria-live]').textContent;
const placeOf = (row) => ['level', 'posinset', 'setsize'].map((name) => row.getAttribute(`aria-${name}`)).join();

describe('bw-grid with groups', () => {
  afterEach(cleanup);

  it('nests groups in the order of their keys, with counts and totals, as a treegrid', async () => {
    const { grid } = await setUpSales();
    expect(outlineOf(grid).join()).to.equal('Asia (1),Japan (1),Pen,Europe (3),France (1),Cap,Spain (2),Ink,Nib');
    expect(amountsOf(grid)).to.deep.equal(['$1,000.00', '$1,000.00', '$0.30', '$0.20', '$0.10']);
    expect(totalsOf(grid)).to.deep.equal(['Total', '', '$1,000.30']);
    expect(bodyOf(grid).map(placeOf).join(' ')).to.equal('1,1,2 2,1,1 3,1,1 1,2,2 2,1,2 3,1,1 2,2,2 3,1,2 3,2,2');
    expect(grid.querySelector('[role=treegrid]').getAttribute('aria-rowcount')).to.equal('11');
    await expect(grid).to.be.accessible();
  });

  it('turns the groups round when their column is sorted, and sorts by other columns within them', async () => {
    const { page, grid, headers } = await setUpSales('group-by="region"');
    await click(headers()[0]);
    expect(outlineOf(grid).join()).to.equal('Asia (1),Pen,Europe (3),Cap,Ink,Nib');
    grid.sort = [{ path: 'region', direction: 'descending' }];
    await page.settled();
    expect(outlineOf(grid).join()).to.equal('Europe (3),Ink,Cap,Nib,Asia (1),Pen');
  });

  it('starts and stops grouping, and leaves nothing on the rows', async () => {
    const { page, grid, cell } = await setUpSales('');
    await click(cell(0, 0));
    grid.groupBy = ['region'];
    await page.settled();
    expect(bodyOf(grid).map(placeOf).join(' ')).to.equal('1,1,2 2,1,1 1,2,2 2,1,3 2,2,3 2,3,3');
    await until(() => announced(grid) === 'Grouped by Region');
    grid.groupBy = 'country';
    await page.settled();
    expect(labelsOf(grid)).to.deep.equal(['France (1)', 'Japan (1)', 'Spain (2)']);
    grid.groupBy = null;
    await page.settled();
    expect(outlineOf(grid).join()).to.equal('Ink,Pen,Cap,Nib');
    expect(grid.querySelectorAll('[aria-level], [aria-posinset], [role=treegrid]')).to.have.length(0);
  });

  it('makes one last group of all empty keys, and shows keys as their column does', async () => {
    const items = [null, new Date(2024, 0, 2), '', new Date(2023, 5, 1), undefined, new Date(2024, 0, 2)];
    const columns = '<bw-column path="id"></bw-column><bw-column path="day" type="date" hidden></bw-column>';
    const { grid } = await setUp('lang="de" group-by="day"', { items: items.map((day, id) => ({ id, day })) }, columns);
    const shown = (day) => day.toLocaleDateString('de');
    expect(labelsOf(grid)).to.deep.equal([`${shown(items[3])} (1)`, `${shown(items[1])} (2)`, '(Empty) (3)']);
    for (const index of [2, 1]) await click(groupsOf(grid)[index]);
    expect(grid.collapsedGroups).to.deep.equal([[null], [items[1].toISOString()]]);
    expect(rowsOf(grid)).to.have.length(1);
  });

  it('renders a template for the label, live, and keeps it in the first column', async () => {
    const template =
      '<template slot="group">{{ level }} {{ path }} {{ label }}: {{ totals.amount }} {{ items[0].name }}</template>';
    const { page, grid, model } = await setUpSales('group-by="region"', {}, COLUMNS + template);
    model.items[0].amount = 0.4;
    await page.settled();
    const labels = ['1 region Asia: 1000 Pen', '1 region Europe: 0.6 Ink'];
    expect(labelsOf(grid)).to.deep.equal(labels);
    grid.prepend(grid.querySelector('bw-column[path=region]'));
    await page.settled();
    expect(labelsOf(grid)).to.deep.equal(labels);
    expect(textsIn(groupsOf(grid)[0]).slice(1)).to.deep.equal(['', '$1,000.00']);
  });

  it('translates its words, and keeps markup in a key as text', async () => {
    configure({ strings: { emptyGroup: 'leer', groupLabel: '{count}× {label}', totals: 'Gesamt' } });
    try {
      const items = [{ id: 1, region: '<b>{count}</b>' }, { id: 2 }];
      const { grid } = await setUpSales('group-by="region"', { items });
      expect([...labelsOf(grid), totalsOf(grid)[0]]).to.deep.equal(['1× <b>{count}</b>', '1× leer', 'Gesamt']);
    } finally {
      configure({ strings: undefined });
    }
  });

  describe('folding', () => {
    it('works by click, both ways with the model, and keeps the selection', async () => {
      const attributes = 'group-by="region country" selection="multiple" bw-collapsed-groups="folded"';
      const { page, grid, model } = await setUpSales(attributes, { folded: [['Asia']] });
      grid.selectedItems = [model.items[0]];
      const changes = record(grid, 'selection-change');
      await click(groupsOf(grid).at(-1).children[2]);
      expect(raw(model.folded)).to.deep.equal([['Asia'], ['Europe', 'Spain']]);
      expect(
        groupsOf(grid)
          .map((row) => row.ariaExpanded)
          .join(),
      ).to.equal('false,true,true,false');
      expect([rowsOf(grid).length, grid.selectedItems.length, changes.length]).to.deep.equal([1, 1, 0]);
      await expect(grid).to.be.accessible();
      model.folded.pop();
      await page.settled();
      expect(rowsOf(grid).map((row) => row.ariaSelected)).to.deep.equal(['false', 'true', 'false']);
    });

    for (const [direction, forward, back] of [
      ['ltr', 'ArrowRight', 'ArrowLeft'],
      ['rtl', 'ArrowLeft', 'ArrowRight'],
    ]) {
      it(`works by keyboard, ${direction}`, async () => {
        const { page, grid } = await setUpSales(`group-by="region country" dir="${direction}"`);
        page.find('button').focus();
        await press('Tab', 'ArrowDown', back);
        expect(grid.collapsedGroups).to.deep.equal([['Asia', 'Japan']]);
        await until(() => announced(grid) === 'Japan, collapsed');
        await press(back);
        expect(position()).to.deep.equal([2, 1]);
        await press('ArrowDown', forward);
        expect([grid.collapsedGroups, position()]).to.deep.equal([[], [3, 1]]);
        await press(forward, 'Enter');
        expect([grid.collapsedGroups.length, position()]).to.deep.equal([1, [3, 2]]);
        await press('Space');
        expect(grid.collapsedGroups).to.deep.equal([]);
      });
    }

    if (supports.touch) {
      it('works by touch', async () => {
        const { grid } = await setUpSales();
        await tap(grid.querySelector('[data-bw-twisty]'));
        await until(() => grid.collapsedGroups.length === 1);
      });
    }

    it('opens the groups around an item that is scrolled to, with true indexes', async () => {
      const attributes = `group-by="team age" collapsed-groups='[["Team 5"], ["Team 5", 5], ["Team 0"]]' ${BOUNDED}`;
      const columns = '<bw-column path="name"></bw-column><bw-column path="age" total="max"></bw-column>';
      const { grid, model } = await setUp(attributes, { items: many(5000) }, columns);
      grid.scrollToItem(model.items[635], { block: 'center' });
      await until(() => grid.elementFor(model.items[635]) && isOnTop(grid.elementFor(model.items[635])));
      expect(grid.collapsedGroups).to.deep.equal([['Team 0']]);
      expect(placeOf(grid.elementFor(model.items[635]))).to.equal('3,2,8');
      expect(bodyOf(grid).length).to.be.below(60);
    });

    it('lasts through persist', async () => {
      const name = `groups-${Math.random()}`;
      const attributes = 'bw-group-by="state.by" bw-collapsed-groups="state.folded"';
      const first = observable({ by: ['region'], folded: [] });
      const saved = await persist(first, { name });
      await click(groupsOf((await setUpSales(attributes, { state: first })).grid)[1]);
      await saved.flush();
      saved.stop();
      cleanup();
      const second = observable({ by: [], folded: [] });
      const restored = await persist(second, { name });
      const { grid } = await setUpSales(attributes, { state: second });
      restored.stop();
      expect(outlineOf(grid).join()).to.equal('Asia (1),Pen,Europe (3)');
    });
  });

  describe('editing', () => {
    it('changes the totals, moves the row to its new group with the focus, and is undone', async () => {
      const { page, grid, model, cell } = await setUpSales('group-by="region"');
      const history = undoable(model.items);
      await click(cell(1, 1));
      await type('Africa');
      await press('Enter');
      expect(outlineOf(grid).join()).to.equal('Africa (1),Ink,Asia (1),Pen,Europe (2),Cap,Nib');
      expect([position(), amountsOf(grid)]).to.deep.equal([
        [3, 2],
        ['$0.10', '$1,000.00', '$0.20'],
      ]);
      history.undo();
      await page.settled();
      expect(amountsOf(grid)).to.deep.equal(['$1,000.00', '$0.30']);
    });

    it('keeps an editor and its text while its group folds and its row changes group', async () => {
      const { page, grid, model, cell, editor } = await setUpSales('group-by="region"');
      await click(cell(2, 2));
      await type('7');
      grid.collapsedGroups = [['Europe']];
      await page.settled();
      expect(document.activeElement === editor()).to.equal(true);
      model.items[2].region = 'Asia';
      await page.settled();
      await type('5');
      await press('Enter');
      expect(model.items.map(({ amount }) => amount)).to.deep.equal([0.1, 1000, 75, null]);
      expect(amountsOf(grid)).to.deep.equal(['$1,075.00', '$0.10']);
    });

    it("opens no editor and marks no error in a group's row", async () => {
      const { page, grid, model, editor } = await setUpSales('group-by="region"');
      validate(model.items, (items) => items.map((_, at) => ({ path: [at, 'amount'], message: 'No' })));
      await page.settled();
      groupsOf(grid)[0].children[2].focus();
      await press('F2', '5');
      expect(editor()).to.equal(null);
      expect(grid.querySelectorAll('[data-bw-group] [aria-invalid]')).to.have.length(0);
    });
  });

  describe('with other features', () => {
    it('takes a paste across groups while sorted and filtered, as one undo step', async () => {
      const filters = `filters='[{ "path": "name", "op": "contains", "value": "n" }]'`;
      const { page, grid, model, cell } = await setUpSales(`group-by="region" sort="amount" cell-selection ${filters}`);
      const history = undoable(model.items);
      await click(cell(0, 2));
      await paste('1.10\n9.20\n2.10');
      await page.settled();
      expect(model.items.map(({ amount }) => amount)).to.deep.equal([9.2, 1.1, 0.2, 2.1]);
      expect(outlineOf(grid).join()).to.equal('Asia (1),Pen,Europe (2),Nib,Ink');
      expect([...amountsOf(grid), totalsOf(grid)[2]]).to.deep.equal(['$1.10', '$11.30', '$12.40']);
      history.undo();
      await page.settled();
      expect(totalsOf(grid)[2]).to.equal('$1,000.10');
    });

    it('counts no detail among the items of a group', async () => {
      const detail = '<template slot="detail">More</template>';
      const { grid } = await setUpSales('group-by="region" expanded-keys="[1]"', {}, COLUMNS + detail);
      expect(rowsOf(grid).map(placeOf).join(' ')).to.equal('2,1,1 2,1,3 2,2,3 2,3,3');
      expect(grid.querySelector('[data-bw-detail]').ariaLevel).to.equal('3');
    });

    it('totals tree rows, open or not', async () => {
      const items = [{ id: 1, amount: 0.1, parts: [{ id: 2, amount: 0.2 }] }];
      const { page, grid, model } = await setUpSales('item-children="parts"', { items });
      model.items[0].parts[0].amount = 0.6;
      await page.settled();
      expect(totalsOf(grid)[2]).to.equal('$0.70');
    });

    it('shows totals in columns that come into view', async () => {
      const columns = '<bw-column path="amount" total="sum"></bw-column>'.repeat(60);
      const { grid } = await setUpSales('group-by="region"', {}, columns);
      viewportOf(grid).scrollLeft = 100_000;
      const last = () => [...grid.querySelectorAll(':is([data-bw-group], [data-bw-totals]) > [aria-colindex="60"]')];
      await until(() => last().length === 3);
      expect(last().map((cell) => cell.textContent)).to.deep.equal(['1000', '0.3', '1000.3']);
    });
  });

  describe('totals', () => {
    it('are of every kind, several for one path, and stick to the bottom', async () => {
      const columns = ['sum', 'mean', 'min', 'max', 'count'].map(
        (total) => `<bw-column path="age" total="${total}"></bw-column>`,
      );
      const own = '<bw-column header="Own" bw-total="own"></bw-column>';
      const context = { items: many(1001), own: (_, items) => `${items.at(-1).name}!` };
      const { grid } = await setUp(BOUNDED, context, columns.join('') + own);
      expect(totalsOf(grid)).to.deep.equal(['44110', '44.07', '0', '89', '1,001', 'Person 1000!']);
      viewportOf(grid).scrollTop = 5000;
      await frames();
      expect(isOnTop(grid.querySelector('[data-bw-totals]'))).to.equal(true);
      await expect(grid).to.be.accessible();
    });

    it('are over what the filters and a view let through, folded or not', async () => {
      const items = view(observable(sales()), { filter: ({ id }) => id !== 3 });
      const { page, grid } = await setUpSales(`group-by="region" collapsed-groups='[["Asia"]]'`, { items });
      expect(totalsOf(grid)[2]).to.equal('$1,000.10');
      grid.filters = [{ path: 'name', op: 'contains', value: 'i' }];
      await page.settled();
      expect([...labelsOf(grid), totalsOf(grid)[2]]).to.deep.equal(['Europe (2)', '$0.10']);
    });

    it("read a column's text as its cells do", async () => {
      const items = ['1.200', '0,5', 'n/a', ''].map((amount, id) => ({ id, amount }));
      const { grid } = await setUp(
        'lang="de"',
        { items },
        '<bw-column path="amount" type="number" total="sum"></bw-column>',
      );
      expect(totalsOf(grid)).to.deep.equal(['1.200,5']);
    });

    it("report a function's error once, and recover", async () => {
      const own = (values) => (values.includes(13) ? values.no.such : 1);
      const { page, grid, model } = await setUpSales(
        'group-by="region"',
        { own },
        COLUMNS.replace('total="sum"', 'bw-total="own"'),
      );
      model.items[1].amount = 13;
      expect(await diagnosticsOf(() => page.settled())).to.have.length(1);
      expect(amountsOf(grid)).to.deep.equal(['', '$1.00']);
      model.items[1].amount = 2;
      await page.settled();
      expect(amountsOf(grid)).to.deep.equal(['$1.00', '$1.00']);
    });
  });

  describe('says why, and shows all rows, for', () => {
    const source = () => paged(async () => ({ items: sales(), total: 4 }));
    const cases = [
      [
        'a paged source',
        (grid) => Object.assign(grid, { groupBy: 'region', items: source() }),
        /^(?=.*group-by is ignored for a paged)(?=.*total is ignored for a paged)/,
      ],
      ['tree rows', (grid) => Object.assign(grid, { groupBy: 'region', itemChildren: 'parts' }), /item-children/],
      ['a groupBy that is no paths', (grid) => (grid.groupBy = [3]), /must be paths.*Number/],
      [
        'flat collapsedGroups',
        (grid) => Object.assign(grid, { groupBy: 'region', collapsedGroups: ['Asia'] }),
        /array of arrays/,
      ],
      ['an unknown total', (grid) => (grid.querySelector('bw-column').total = 'avg'), /"avg"/],
    ];
    for (const [name, change, message] of cases) {
      it(name, async () => {
        const { page, grid } = await setUpSales('');
        const diagnostics = await diagnosticsOf(() => {
          change(grid);
          return page.settled();
        });
        expect(diagnostics.map((each) => each.message).join()).to.match(message);
        await until(() => rowsOf(grid).length === 4);
      });
    }
  });

  it('always shows what a plain recomputation gives, under random edits', async () => {
    const fields = {
      region: fc.constantFrom('A', 'B', 'C', null),
      country: fc.constantFrom('x', 'y'),
      cents: fc.integer({ min: -999, max: 999 }),
    };
    const edits = fc.sample(fc.record({ kind: fc.nat(7), at: fc.nat(), ...fields }), { seed: 15, numRuns: 150 });
    const columns = '<bw-column path="id"></bw-column><bw-column path="amount" total="sum"></bw-column>';
    const { page, grid, model } = await setUp('group-by="region country" virtualize="off"', { items: [] }, columns);
    const sumOf = (items) => String(items.reduce((sum, { amount }) => sum + Math.round(amount * 100), 0) / 100);
    const naive = (items, keys) => {
      const path = ['region', 'country'][keys.length];
      if (!path) return items.map(({ id, amount }, at) => `${id} ${amount} 3,${at + 1},${items.length}`);
      return [...new Set(items.map((item) => item[path]))].sort().flatMap((key, at, { length }) => {
        const members = items.filter((item) => item[path] === key);
        const line = `${key ?? '(Empty)'} (${members.length}) ${sumOf(members)} ${keys.length + 1},${at + 1},${length}`;
        const isFolded = grid.collapsedGroups.some((folded) => String(folded) === String([...keys, key]));
        return isFolded ? [line] : [line, ...naive(members, [...keys, key])];
      });
    };
    for (const [id, { kind, at, region, country, cents }] of edits.entries()) {
      const { items } = model;
      const item = items[at % items.length];
      if (!item || kind < 2) items.splice(at % (items.length + 1), 0, { id, region, country, amount: cents / 100 });
      else if (kind === 2) items.splice(at % items.length, 1);
      else if (kind === 3) grid.collapsedGroups = [at % 2 ? [region] : [region, country]];
      else Object.assign(item, [{ region }, { country }, { amount: cents / 100 }, { region, country }][kind - 4]);
      if (at % 3 === 0) continue;
      await page.settled();
      expect(bodyOf(grid).map((row) => [...textsIn(row), placeOf(row)].join(' '))).to.deep.equal(naive(items, []));
      expect(totalsOf(grid)[1]).to.equal(sumOf(items));
    }
  });
});
