import { expect } from '@open-wc/testing';
import { observable, raw, settled, view } from 'bindwell';
import 'bindwell/elements/tree';
import { cleanup, mount } from 'bindwell/testing';
import { rowsOf } from '../contracts/item-helpers.js';
import { setUp } from '../elements/grid/helpers.js';
import { click, press, type } from '../support/input.js';

const HEADINGS = ['Invoice no.', 'Petal.Width', 'Mass [kg]', 'Mass[kg]', '[kg]', '.id', 'a..b', 'No. of items', '...'];
const MEMBERS = ['constructor', 'toString', 'valueOf', 'hasOwnProperty', '__proto__'];

const gridOf = (path, items, attributes = '') =>
  setUp(attributes, { items }, `<bw-column path="${path}" header="Value" editable></bw-column>`);

async function edit({ cell }, row, text) {
  await click(cell(row, 0));
  await type(text);
  await press('Enter');
}

/** What a view and a grid each read at a path. They have to agree. */
async function valuesAt(path, items) {
  const grouped = items.map((item) => String(view(observable([item]), { groupBy: path }).groups[0].key ?? ''));
  expect((await gridOf(path, items)).column(0)).to.eql(grouped);
  return grouped;
}

describe('a path into an item', () => {
  afterEach(cleanup);

  for (const key of [...HEADINGS, ...MEMBERS]) {
    it(`reads the key ${key}, also further down, and nothing where it is missing`, async () => {
      expect(await valuesAt(key, [{ [key]: 'x' }, { other: 1 }])).to.eql(['x', '']);
      expect(await valuesAt(`row.${key}`, [{ row: { [key]: 'x' } }, { row: {} }, {}])).to.eql(['x', '', '']);
    });
  }

  for (const key of ['Invoice no.', 'Petal.Width', 'Mass [kg]', 'constructor', '__proto__']) {
    it(`edits the key ${key}, in a record that has it and in one that lacks it`, async () => {
      const grid = await gridOf(key, [{ id: 1, [key]: 'x' }, { id: 2 }]);
      await edit(grid, 1, 'z');
      await edit(grid, 0, 'y');
      const items = raw(grid.model.items).map(raw);
      expect(items.map((item) => Object.entries(item).join(' '))).to.eql([`id,1 ${key},y`, `id,2 ${key},z`]);
      expect(items.map(Object.getPrototypeOf)).to.eql([Object.prototype, Object.prototype]);
      expect(grid.column(0)).to.eql(['y', 'z']);
    });
  }

  it('prefers the whole key, and does not take a similar one for it', async () => {
    const items = [{ a: { b: 'inner' }, 'a.b': 'whole' }, { a: { b: 'inner' }, 'a.b': null }, { a: { b: 'inner' } }];
    expect(await valuesAt('a.b', items)).to.eql(['whole', '', 'inner']);
    expect(await valuesAt('No.', [{ No: 1 }])).to.eql(['']);
    expect(await valuesAt('.id', [{ id: 1 }])).to.eql(['']);
    expect(await valuesAt('Title.link', [{ Title: 'Emma' }])).to.eql(['']);
    expect(await valuesAt('a.b.c', [{ a: 1, 'a.b': { c: 'x' } }])).to.eql(['x']);
  });

  it('reads indexes, lengths and getters, but no methods', async () => {
    class Person {
      #name = 'Ann';
      tags = ['red', 'blue'];
      get name() {
        return this.#name;
      }
      greet() {}
    }
    const expected = { name: 'Ann', 'name.length': '3', 'tags[1]': 'blue', 'tags.0': 'red', greet: '' };
    for (const [path, value] of Object.entries({ ...expected, 'constructor.name': '' })) {
      expect(await valuesAt(path, [new Person()]), path).to.eql([value]);
    }
    expect(await valuesAt('[1][0]', [[[1], [2]]])).to.eql(['2']);
  });

  it('sorts by a key with a dot, or by the empty key, and hears of a key that is added', () => {
    for (const path of ['Petal.Width', '']) {
      const items = observable([{ id: 1, [path]: 10 }, { id: 2 }, { id: 3, [path]: 9 }]);
      const sorted = view(items, { sort: [{ path }] });
      expect(sorted.map((item) => item.id)).to.eql([3, 1, 2]);
      items[1][path] = 1;
      expect(sorted.map((item) => item.id)).to.eql([2, 3, 1]);
    }
  });

  it('shows a whole key that is added beside a nested one, until it is deleted', async () => {
    const { model, column } = await gridOf('a.b', [{ a: { b: 'inner' } }]);
    model.items[0]['a.b'] = 'whole';
    await settled();
    expect(column(0)).to.eql(['whole']);
    delete model.items[0]['a.b'];
    await settled();
    expect(column(0)).to.eql(['inner']);
  });

  for (const [path, before, after] of [
    ['owner.name', {}, { owner: { name: 'x' } }],
    ['tags[0]', {}, { tags: ['x'] }],
    ['a.b', { a: 'kept' }, { a: 'kept', 'a.b': 'x' }],
    ['Mass [kg]', {}, { 'Mass [kg]': 'x' }],
    ['row.No. of items', { row: {} }, { row: { 'No. of items': 'x' } }],
  ]) {
    it(`adds ${path} to ${JSON.stringify(before)} when no item has it`, async () => {
      const grid = await gridOf(path, [before]);
      await edit(grid, 0, 'x');
      expect(grid.model.items).to.eql([after]);
    });
  }

  it('never writes into a prototype', async () => {
    for (const path of ['__proto__.leak', 'constructor.prototype.leak']) {
      const grid = await gridOf(path, [{}]);
      await edit(grid, 0, 'x');
      expect([grid.column(0), 'leak' in {}]).to.eql([['x'], false]);
      cleanup();
    }
  });

  it('gives a new row the keys that the other rows have', async () => {
    const { grid, model } = await gridOf('Petal.Width', [{ 'Petal.Width': 'a' }], 'new-item');
    await click(grid.querySelector('[data-hint]'));
    await type('b');
    await press('Enter');
    expect(model.items).to.eql([{ 'Petal.Width': 'a' }, { 'Petal.Width': 'b' }]);
  });

  it('follows the children of a tree under a key with a dot', async () => {
    const page = await mount(
      `<bw-tree aria-label="Parts" bw-items="items" item-key="no." item-label="part.name" item-children="sub.parts"
        expanded-keys="[1]"></bw-tree>`,
      { items: [{ 'no.': 1, 'part.name': 'Wheel' }] },
    );
    page.context.items[0]['sub.parts'] = [{ 'no.': 2, 'part.name': 'Spoke' }];
    await settled();
    expect(rowsOf(page.find('bw-tree')).map((row) => row.textContent.trim())).to.eql(['Wheel', 'Spoke']);
  });
});
