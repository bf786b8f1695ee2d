import { expect } from '@open-wc/testing';
import { observable, paged, raw, view } from 'bindwell';
import 'bindwell/elements/tree';
import { cleanup, mount } from 'bindwell/testing';
import { diagnosticsOf, numbered, record, rowsOf, textsOf, until, viewportOf } from '../../contracts/item-helpers.js';
import { itemsContract } from '../../contracts/items.js';
import { LeakCounter } from '../../support/gc.js';
import { click, dblclick, press, type } from '../../support/input.js';

itemsContract('bw-tree');

const node = (name, ...children) => (children.length ? { name, children } : { name });
const food = () => [
  node('Fruit', node('Apple'), node('Citrus', node('Lemon'), node('Lime'))),
  node('Nuts', node('Pecan')),
  node('Salt'),
];

async function mountTree(attributes = '', context = {}, content = '') {
  const page = await mount(
    `<bw-tree aria-label="Food" bw-items="items" item-key="name" bw-expanded-keys="open" ${attributes}>${content}</bw-tree>`,
    { items: food(), open: [], ...context },
  );
  const tree = page.find('bw-tree');
  const row = (name) => tree.elementFor({ name });
  const mark = (name, kind = 'toggle') => row(name).querySelector(`[data-bw-${kind}]`);
  return { page, tree, row, mark, model: page.context };
}

/** The focused row after each of these keys. */
async function walk(...keys) {
  const seen = [];
  for (const key of keys) seen.push((await press(key), document.activeElement.textContent));
  return seen;
}

describe('bw-tree', () => {
  afterEach(cleanup);

  describe('structure', () => {
    it('tells the level, position and state of each node, and sets levels in', async () => {
      const { tree, row, mark } = await mountTree('', { open: ['Fruit'] });
      const facts = (name) =>
        ['level', 'posinset', 'setsize', 'expanded'].map((fact) => row(name).getAttribute(`aria-${fact}`));
      expect(textsOf(tree)).to.eql(['Fruit', 'Apple', 'Citrus', 'Nuts', 'Salt']);
      expect(['Fruit', 'Citrus', 'Salt'].map(facts)).to.eql([
        ['1', '1', '3', 'true'],
        ['2', '2', '2', 'false'],
        ['1', '3', '3', null],
      ]);
      expect(mark('Citrus').offsetLeft).to.be.above(mark('Fruit').offsetLeft);
      await expect(tree).to.be.accessible();
    });

    it('chooses templates by $level, and shows $expanded', async () => {
      const content =
        '<template bw-when="$level === 0">{{ name }} {{ $expanded }}</template><template>{{ $level }}</template>';
      const { tree, mark } = await mountTree('', {}, content);
      await click(mark('Nuts'));
      expect(textsOf(tree)).to.eql(['Fruit false', 'Nuts true', '1', 'Salt false']);
    });

    it('gives a leaf a toggle with its first child, and updates a total', async () => {
      const { page, row, model } = await mountTree(
        '',
        {},
        '<template>{{ name }} {{ children?.length ?? 0 }}</template>',
      );
      const state = async () => (await page.settled(), [row('Salt').ariaExpanded, row('Salt').textContent]);
      model.items[2].children = [];
      expect(await state()).to.eql([null, 'Salt 0']);
      model.items[2].children.push(node('Sea'));
      expect(await state()).to.eql(['false', 'Salt 1']);
      model.items[2].children.pop();
      expect(await state()).to.eql([null, 'Salt 0']);
    });

    it('follows children in a Set, a view and a nested path', async () => {
      const [set, list] = [observable(new Set()), observable([])];
      const items = [
        { name: 'A', sub: { all: set } },
        { name: 'B', sub: { all: view(list, { sort: 'name' }) } },
      ];
      const { page, tree } = await mountTree('item-children="sub.all"', { items, open: ['A', 'B'] });
      set.add(node('a'));
      list.push(node('z'), node('y'));
      await page.settled();
      expect(textsOf(tree)).to.eql(['A', 'a', 'B', 'y', 'z']);
    });

    it('keeps a selection that is collapsed away, and drops one that is removed there', async () => {
      const { page, tree, mark, model } = await mountTree('bw-value="value"', { open: ['Nuts'], value: 'Pecan' });
      await click(mark('Nuts'));
      expect([model.value, tree.selectedItem.name, model.open]).to.eql(['Pecan', 'Pecan', []]);
      model.items[1].children.pop();
      await page.settled();
      expect(model.value).to.equal(null);
    });

    it('follows a Set of open keys in place, gives a Set back, and echoes nothing', async () => {
      const { page, tree, mark, model } = await mountTree('', { open: new Set() });
      const [changes, activations] = [record(tree, 'expanded-change'), record(tree, 'item-activate')];
      model.open.add('Nuts');
      await page.settled();
      expect([textsOf(tree).includes('Pecan'), changes.length]).to.eql([true, 0]);
      await click(mark('Fruit'));
      expect([raw(model.open), changes.length, tree.value]).to.eql([new Set(['Nuts', 'Fruit']), 1, null]);
      await dblclick(mark('Fruit'));
      expect(activations).to.eql([]);
    });

    it('takes its keys as JSON, and opens the way to an item', async () => {
      const page = await mount(
        `<bw-tree aria-label="Food" item-key="name" items='${JSON.stringify(food())}' expanded-keys='["Nuts"]'></bw-tree>`,
      );
      const tree = page.find('bw-tree');
      tree.scrollToItem(node('Lime'));
      expect(tree.expandedKeys).to.have.members(['Nuts', 'Fruit', 'Citrus']);
      expect(textsOf(tree)).to.include('Lime');
    });

    it('reports a cycle once, and shows the rest', async () => {
      const { page, tree, model } = await mountTree();
      model.items[0].children[1].children.push(model.items[0]);
      tree.expandAll();
      const diagnostics = await diagnosticsOf(() => page.settled());
      expect(diagnostics.map(({ code }) => code)).to.eql(['cycle']);
      expect(textsOf(tree)).to.eql(['Fruit', 'Apple', 'Citrus', 'Lemon', 'Lime', 'Nuts', 'Pecan', 'Salt']);
    });

    it('takes data that is deeper than the call stack', async () => {
      const root = numbered(30_000).reduce((child, { name }) => node(name, child), node('Leaf'));
      const { tree } = await mountTree('bw-value="value"', { items: [root], value: 'Leaf' });
      expect(tree.selectedItem.name).to.equal('Leaf');
    });

    it('scrolls through 100,000 open nodes, and observes only those that it renders', async () => {
      const items = numbered(100).map(({ id }) =>
        node(`${id}`, ...numbered(999).map((leaf) => node(`${id}.${leaf.id}`))),
      );
      // Observing an object starts by asking whether it is frozen.
      let observed = false;
      const spy = { isExtensible: (target) => (observed = Reflect.isExtensible(target)) };
      items[50].children[500] = new Proxy(node('Spy'), spy);
      const { page, tree } = await mountTree('style="height: 300px"', { items });
      tree.expandAll();
      await page.settled();
      viewportOf(tree).scrollTop = 1e8;
      await until(() => textsOf(tree).at(-1) === '99.998');
      expect([rowsOf(tree).length < 60, observed]).to.eql([true, false]);
      tree.scrollToIndex(50_501);
      expect(observed).to.equal(true);
    });

    it('is let go of once removed, while its data lives', async () => {
      const leaks = new LeakCounter();
      const items = observable(food());
      await (async () => {
        const { page, tree } = await mountTree('', { items });
        leaks.track(tree);
        page.dispose();
      })();
      expect([await leaks.survivors(), items.length]).to.eql([0, 3]);
    });

    it('pages its roots', async () => {
      const roots = numbered(1000).map(({ name }) => node(name, node(`${name}a`), node(`${name}b`)));
      const items = paged(({ start, count }) => ({ items: roots.slice(start, start + count), total: 1000 }));
      const { tree } = await mountTree('style="height: 300px"', { items, open: ['Item 0', 'Item 999'] });
      await until(() => textsOf(tree)[1] === 'Item 0a');
      tree.scrollToIndex(1001);
      await until(() => textsOf(tree).includes('Item 999a'));
    });
  });

  describe('keys', () => {
    for (const [dir, inward, outward] of [
      ['ltr', 'ArrowRight', 'ArrowLeft'],
      ['rtl', 'ArrowLeft', 'ArrowRight'],
    ]) {
      it(`opens, enters, leaves and closes with the arrows, ${dir}`, async () => {
        const { tree, model } = await mountTree(`dir="${dir}"`);
        tree.focus();
        expect(await walk(inward, inward, inward, 'ArrowDown')).to.eql(['Fruit', 'Apple', 'Apple', 'Citrus']);
        expect(model.open).to.eql(['Fruit']);
        expect(await walk(outward, outward, outward)).to.eql(['Fruit', 'Fruit', 'Fruit']);
        expect([model.open, tree.value]).to.eql([[], 'Fruit']);
      });
    }

    it('opens all siblings with *, and has Home, End, Up, type-ahead and Enter', async () => {
      const { tree, model } = await mountTree();
      const activations = record(tree, 'item-activate');
      tree.focus();
      await type('*');
      expect(model.open).to.eql(['Fruit', 'Nuts']);
      expect(await walk('End', 'ArrowUp', 'Home', 'c', 'Enter')).to.eql(['Salt', 'Pecan', 'Fruit', 'Citrus', 'Citrus']);
      expect(activations.map(({ item }) => item.name)).to.eql(['Citrus']);
    });

    it('selects several with Shift, Space and Ctrl+A', async () => {
      const { tree } = await mountTree('selection="multiple"', { open: ['Nuts'] });
      tree.focus();
      await press('Shift+ArrowDown', 'Control+End', 'Space');
      expect(tree.value).to.eql(['Fruit', 'Nuts', 'Salt']);
      await press('Control+a');
      expect(tree.value).to.have.length(4);
    });
  });

  describe('checks', () => {
    const checkable = (context, more = '') =>
      mountTree(`checkable selection="none" bw-checked-keys="checked" ${more}`, {
        open: ['Fruit', 'Citrus'],
        checked: [],
        ...context,
      });
    const statesOf = (tree) =>
      rowsOf(tree)
        .slice(0, 5)
        .map((row) => row.ariaChecked);

    it('cascade down and up, by click and by Space', async () => {
      const { tree, mark, model } = await checkable({ checked: ['Unknown'] });
      const changes = record(tree, 'checked-change');
      await click(mark('Citrus', 'check'));
      expect(statesOf(tree)).to.eql(['mixed', 'false', 'true', 'true', 'true']);
      await expect(tree).to.be.accessible();
      await press('ArrowUp', 'Space');
      expect(model.checked).to.have.members(['Unknown', 'Fruit', 'Apple', 'Citrus', 'Lemon', 'Lime']);
      await press('Home', 'Space');
      expect([model.checked, changes.length]).to.eql([['Unknown'], 3]);
    });

    it('take a branch for all of it, unless some of it is listed, and write nothing', async () => {
      const { page, tree, model } = await checkable({ checked: ['Fruit'] });
      expect([statesOf(tree), model.checked]).to.eql([['true', 'true', 'true', 'true', 'true'], ['Fruit']]);
      model.checked.push('Lime');
      await page.settled();
      expect(statesOf(tree)).to.eql(['mixed', 'false', 'mixed', 'false', 'true']);
    });

    it('pass over disabled nodes, in both directions', async () => {
      const items = food();
      items[0].children[0].off = true;
      const { mark, model } = await checkable({ items }, 'item-disabled="off"');
      await click(mark('Fruit', 'check'));
      expect(model.checked).to.have.members(['Citrus', 'Lemon', 'Lime']);
      await click(mark('Fruit', 'check'));
      expect(model.checked).to.eql([]);
    });
  });

  describe('lazy children', () => {
    async function lazyTree(attributes = '') {
      const calls = [];
      const load = (item) => new Promise((resolve, reject) => calls.push({ name: item.name, resolve, reject }));
      const items = [{ name: 'Disk', folder: true }, { name: 'File' }];
      return {
        calls,
        ...(await mountTree(`bw-item-children="load" item-has-children="folder" ${attributes}`, { items, load })),
      };
    }

    it('load once, on opening, with a busy state, and inherit a check', async () => {
      const { page, tree, row, mark, calls } = await lazyTree(`checkable checked-keys='["Disk"]'`);
      expect([calls.length, row('Disk').ariaExpanded, row('File').ariaExpanded]).to.eql([0, 'false', null]);
      await click(mark('Disk'));
      expect(row('Disk').ariaBusy).to.equal('true');
      await expect(tree).to.be.accessible();
      calls[0].resolve([node('Notes')]);
      await page.settled();
      await press('ArrowLeft', 'ArrowRight');
      expect([row('Notes').ariaChecked, row('Disk').ariaBusy, calls.length]).to.eql(['true', null, 1]);
    });

    for (const [how, retry] of [
      ['Right', () => press('ArrowRight')],
      ['a click', click],
    ]) {
      it(`show a failure, and load again on ${how}`, async () => {
        const { page, tree, row, mark, calls } = await lazyTree();
        await click(mark('Disk'));
        calls[0].reject(new Error('Offline'));
        expect((await diagnosticsOf(() => page.settled()))[0].code).to.equal('load');
        expect(row('Disk').dataset.bwFailure).to.equal('Offline · Retry');
        await expect(tree).to.be.accessible();
        await retry(row('Disk'));
        calls[1].resolve([]);
        await page.settled();
        expect([row('Disk').dataset.bwFailure, row('Disk').ariaExpanded]).to.eql([undefined, null]);
      });
    }

    it('stay while they are reloaded, and ignore an older reply', async () => {
      const { page, tree, mark, calls } = await lazyTree();
      await click(mark('Disk'));
      calls[0].resolve([node('First')]);
      await page.settled();
      for (const count of [2, 3]) {
        tree.reload();
        await until(() => calls.length === count);
      }
      expect(textsOf(tree)).to.include('First');
      calls[2].resolve([node('Newer')]);
      calls[1].resolve([node('Older')]);
      await page.settled();
      expect(textsOf(tree)).to.eql(['Disk', 'Newer', 'File']);
    });
  });
});
