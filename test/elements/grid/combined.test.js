import { expect } from '@open-wc/testing';
import { observable, paged, settled, validate, view } from 'bindwell';
import { cleanup } from 'bindwell/testing';
import { diagnosticsOf, rowsOf, until } from '../../contracts/item-helpers.js';
import { click, press, type } from '../../support/input.js';
import { many, setUp } from './helpers.js';

const bodyOf = (grid) => [...grid.querySelectorAll('[data-bw-group], [data-bw-row]')];
const nameOf = (row) => (row.querySelector('[data-bw-editor]') ? 'editor' : row.children[0].textContent.trim());
const outlineOf = (grid) => bodyOf(grid).map(nameOf).join();
const totalOf = (grid) => grid.querySelector('[data-bw-totals] [data-bw-total]').textContent;
const placeOf = (row) => ['level', 'posinset', 'setsize'].map((name) => row.getAttribute(`aria-${name}`)).join();
const withValues = (values) => values.map((value, id) => ({ id, name: `n${id}`, value }));
const linesIn = async (file) => (await file.text()).trim().split('\r\n');
const NAME = '<bw-column path="name" editable></bw-column>';

async function change(grid, properties) {
  Object.assign(grid, properties);
  await settled();
}

describe("bw-grid's features combined", () => {
  afterEach(cleanup);

  describe("a column's text", () => {
    const setUpAmounts = () =>
      setUp(
        'lang="en"',
        { items: withValues(['1.200', '2.300', '1.000,50', '5']) },
        `${NAME}<bw-column path="value" type="number" total="sum"></bw-column>`,
      );

    it('is totalled, sorted and grouped as the cells read it, once no value tells how', async () => {
      const { grid, model, column } = await setUpAmounts();
      model.items[2].value = '';
      await settled();
      await change(grid, { sort: 'value' });
      expect(column(1)).to.eql(['5', '1,200', '2,300', '']);
      expect(totalOf(grid)).to.equal('3,505');
      await change(grid, { sort: [], groupBy: 'value' });
      expect(outlineOf(grid)).to.equal('5 (1),n3,1,200 (1),n0,2,300 (1),n1,(Empty) (1),n2');
    });

    it('is totalled anew when the cells come to read it otherwise', async () => {
      const { grid, model, column } = await setUpAmounts();
      model.items[2].value = '';
      await settled();
      model.items.shift();
      await settled();
      const shown = column(1).map((text) => Number(text.replace(',', '')));
      expect(Number(totalOf(grid).replace(',', ''))).to.equal(shown[0] + shown[2]);
    });

    it('keeps its order of day and month for the latest date', async () => {
      const items = withValues(['03/04/2024', '05/02/2024', '25/12/2024']);
      const columns = `${NAME}<bw-column path="value" type="date" total="max"></bw-column>`;
      const { grid, model } = await setUp('lang="en-US"', { items }, columns);
      model.items[2].value = '';
      await settled();
      await change(grid, { sort: 'name' });
      expect(totalOf(grid)).to.equal('4/3/2024');
    });

    it("is totalled in the grid's language where the column has no type", async () => {
      const items = withValues(['1,125', '0,5']);
      const { grid } = await setUp('lang="de"', { items }, '<bw-column path="value" total="sum"></bw-column>');
      expect(totalOf(grid)).to.equal('1,625');
    });
  });

  describe('a row that is being edited', () => {
    async function edit(grid, name) {
      await click(bodyOf(grid).find((row) => nameOf(row) === name).children[0]);
      await press('F2');
      return grid.querySelector('[data-bw-editor]').closest('[role=row]');
    }
    const teams = () => ['Ax', 'Ay', 'Ay', 'Bx', 'Bx'].map(([team, part], id) => ({ id, team, part, name: `n${id}` }));

    it('stays under its own group when that folds', async () => {
      const { grid } = await setUp('group-by="team part"', { items: teams() }, NAME);
      const row = await edit(grid, 'n2');
      await change(grid, { collapsedGroups: [['A', 'y']] });
      expect(outlineOf(grid)).to.equal('A (3),x (1),n0,y (2),editor,B (2),x (2),n3,n4');
      await change(grid, { collapsedGroups: [['A']] });
      expect(outlineOf(grid)).to.equal('A (3),editor,B (2),x (2),n3,n4');
      expect(placeOf(row)).to.equal('3,2,2');
    });

    it('keeps its group when a filter leaves nothing of that', async () => {
      const { grid } = await setUp('group-by="team part" search="n"', { items: teams() }, NAME);
      await edit(grid, 'n0');
      await change(grid, { search: 'n3' });
      expect(outlineOf(grid)).to.equal('A (3),x (1),editor,B (1),x (1),n3');
    });

    it('stays under its parent when that closes', async () => {
      const node = (id, kids) => ({ id, name: id, kids });
      const items = [node('a', [node('a1'), node('a2')]), node('b', [node('b1')])];
      const { grid } = await setUp(`item-children="kids" expanded-keys='["a", "b"]'`, { items }, NAME);
      const row = await edit(grid, 'a2');
      await change(grid, { expandedKeys: ['b'] });
      expect(outlineOf(grid)).to.equal('a,editor,b,b1');
      expect(placeOf(row)).to.equal('2,2,2');
    });

    it('is committed for a file', async () => {
      const { grid } = await setUp('', { items: teams().slice(0, 1) }, NAME);
      await edit(grid, 'n0');
      await type('new');
      expect((await linesIn(await grid.toFile()))[1]).to.include('new');
    });
  });

  describe('a hidden column', () => {
    let validation;
    afterEach(() => validation?.stop());

    async function submitWithError(attributes, ageAttributes) {
      const columns = `<bw-column path="name"></bw-column><bw-column path="age" editable ${ageAttributes}></bw-column>`;
      const setting = await setUp(attributes, {}, columns);
      const { grid, model } = setting;
      validation = validate(model.items, (items) => (items[1].age < 18 ? { '1.age': 'Too young' } : {}));
      await settled();
      let isSent = false;
      grid.form.addEventListener('submit', (event) => {
        isSent = !event.defaultPrevented;
        event.preventDefault();
      });
      grid.form.requestSubmit();
      await settled();
      expect(isSent).to.equal(false);
      return setting;
    }

    it('comes back with its error on a submit, if the user hid it', async () => {
      const { cell, headings } = await submitWithError(`column-layout='[{ "id": "age", "hidden": true }]'`, '');
      expect(headings()).to.eql(['Name', 'Age']);
      expect(cell(1, 1).textContent).to.include('Too young');
      expect(document.activeElement === cell(1, 1)).to.equal(true);
    });

    it("has its error shown in the row's first cell, if the page hid it", async () => {
      const { cell, headings, model } = await submitWithError('', 'hidden');
      expect(headings()).to.eql(['Name']);
      expect(cell(1, 0).textContent).to.include('Age: Too young');
      expect(document.activeElement === cell(1, 0)).to.equal(true);
      model.items[1].age = 18;
      await settled();
      expect(cell(1, 0).textContent).to.equal('Ängel');
    });

    it('takes its filter with it when the user hides it', async () => {
      const { grid, headers, column } = await setUp(
        `column-menu filters='[{ "path": "team", "op": "equals", "value": "Red" }, { "path": "name", "op": "contains", "value": "e" }]'`,
        {},
        `${NAME}<bw-column path="team" filterable></bw-column>`,
      );
      await click(headers()[1].querySelector('[data-bw-menu-button]'));
      await click([...grid.querySelectorAll('[role=menuitem]')].find((item) => item.textContent === 'Hide column'));
      await settled();
      expect(grid.filters).to.eql([{ path: 'name', op: 'contains', value: 'e' }]);
      expect(column(0)).to.eql(['Zoe', 'Ängel']);
    });
  });

  describe('groups', () => {
    it('of objects are in the order of their labels, also after one has changed', async () => {
      const items = withValues(['B', 'A', 'B'].map((name) => ({ id: name, name })));
      const { grid, model } = await setUp('group-by="value"', { items }, NAME);
      expect(outlineOf(grid)).to.equal('A (1),n1,B (2),n0,n2');
      model.items[0].value.name = 'C';
      await settled();
      expect(outlineOf(grid)).to.equal('A (1),n1,B (1),n2,C (1),n0');
    });

    it('are one for equal arrays, and for a number and its text', async () => {
      const columns = `${NAME}<bw-column path="id" total="sum"></bw-column>`;
      const { grid } = await setUp('group-by="value"', { items: withValues([1, ['a'], '1', ['a']]) }, columns);
      await change(grid, { collapsedGroups: [['1']] });
      expect(outlineOf(grid)).to.equal('1 (2),a (2),n1,n3');
      expect([...grid.querySelectorAll('[data-bw-group]')].map((row) => row.children[1].textContent)).to.eql([
        '2',
        '4',
      ]);
    });

    it("of the page's own view do not set details deeper", async () => {
      const items = view(observable(many(4)), { groupBy: 'team' });
      const { grid } = await setUp('expanded-keys="[0]"', { items }, `${NAME}<template slot="detail">More</template>`);
      expect(grid.querySelector('[data-bw-detail]').getAttribute('aria-level')).to.equal('2');
    });
  });

  it('shows, sorts and groups a view from an older copy, whose groups have no inner ones', async () => {
    const items = many(3);
    const key = Object.getOwnPropertySymbols(view(items)).find((symbol) => view(items)[symbol]?.items);
    const source = { items: () => items, groups: () => [{ key: 0, start: 0, count: 3 }] };
    const older = { [key]: source, [Symbol.iterator]: () => items.values() };
    const { grid } = await setUp('expanded-keys="[0]"', {}, `${NAME}<template slot="detail">More</template>`);
    await change(grid, { items: older });
    expect(outlineOf(grid)).to.equal('Person 0,Person 1,Person 2');
    await change(grid, { groupBy: 'age', sort: [{ path: 'age', direction: 'descending' }] });
    expect(outlineOf(grid)).to.equal('2 (1),Person 2,1 (1),Person 1,0 (1),Person 0');
  });

  describe('a paged source', () => {
    it('gets the order, filters and search for the file of a grid that is not in the page', async () => {
      const requests = [];
      const filters = [{ path: 'age', op: 'equals', value: 1 }];
      const items = paged((request) => {
        requests.push(request);
        return { items: many(1), total: 1 };
      });
      await Object.assign(document.createElement('bw-grid'), { items, filters, search: 'x', sort: 'name' }).toFile();
      expect(requests.at(-1)).to.deep.include({
        filters,
        search: 'x',
        sort: [{ path: 'name', direction: 'ascending' }],
      });
    });

    /** Has only what an older copy of the package gives its sources. */
    function olderPaged() {
      const source = paged(() => ({ items: many(3), total: 3 }));
      const { remote } = Object.getOwnPropertySymbols(source)
        .map((key) => source[key])
        .find((value) => value?.remote);
      for (const name of ['hasReplied', 'sort', 'filter', 'total', 'lookUp', 'pageReader', 'accountsFor']) {
        delete remote[name];
      }
      return source;
    }

    it('from an older copy shows tree rows, keeps a selection, and says why it gives no file', async () => {
      const { grid } = await setUp('item-children="kids" selection="single"', { items: olderPaged() });
      await until(() => rowsOf(grid).length === 3);
      await change(grid, { itemChildren: undefined, selectedItem: { id: 99 } });
      expect(grid.selectedItem.id).to.equal(99);
      expect(await grid.toFile().catch(({ message }) => message)).to.include('older copy');
    });

    it('from an older copy gets a diagnostic for a search', async () => {
      const diagnostics = await diagnosticsOf(() => setUp('search="x"', { items: olderPaged() }));
      expect(diagnostics.map(({ code }) => code)).to.eql(['misplaced']);
    });
  });
});
