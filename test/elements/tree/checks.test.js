import { expect } from '@open-wc/testing';
import { observable, view } from 'bindwell';
import 'bindwell/elements/tree';
import { cleanup, mount } from 'bindwell/testing';
import { pets, rowsOf, textsOf, until } from '../../contracts/item-helpers.js';
import { click, press as pressKey } from '../../support/input.js';

async function mountTree(properties, attributes = 'item-key="name"') {
  const page = await mount(`<bw-tree aria-label="Food" checkable selection="none" ${attributes}></bw-tree>`);
  const tree = Object.assign(page.find('bw-tree'), properties);
  await page.settled();
  const press = async (name, mark) => {
    await until(() => textsOf(tree).includes(name));
    await click(rowsOf(tree)[textsOf(tree).indexOf(name)].querySelector(`[data-bw-${mark}]`));
  };
  return {
    page,
    tree,
    tick: (name) => press(name, 'check'),
    open: (name) => press(name, 'toggle'),
    keys: () => [...tree.checkedKeys].sort(),
    states: () => rowsOf(tree).map((row) => row.getAttribute('aria-checked')),
  };
}

describe('checks in a tree with filtered children', () => {
  afterEach(cleanup);

  for (const kind of ['given', 'lazy']) {
    async function fruit(text, checkedKeys = []) {
      const search = observable({ text });
      const all = observable(['Apple', 'Lemon', 'Lime'].map((name) => ({ name })));
      const children = view(all, { filter: ({ name }) => name.includes(search.text) });
      const source =
        kind === 'lazy'
          ? { items: [{ name: 'Fruit' }], itemChildren: async () => children }
          : { items: [{ name: 'Fruit', children }] };
      const parts = await mountTree({ ...source, checkedKeys, expandedKeys: ['Fruit'] });
      const filter = (next) => {
        search.text = next;
        return parts.page.settled();
      };
      return { ...parts, filter };
    }

    it(`checks only the one child that is shown (${kind})`, async () => {
      const { tick, keys, states, filter } = await fruit('App');
      await tick('Apple');
      expect([keys(), states()]).to.eql([['Apple'], ['mixed', 'true']]);
      await filter('');
      expect(states()).to.eql(['mixed', 'true', 'false', 'false']);
    });

    it(`ticks and unticks the shown children of a branch (${kind})`, async () => {
      const { tick, keys, filter } = await fruit('L');
      await tick('Fruit');
      expect(keys()).to.eql(['Lemon', 'Lime']);
      await filter('App');
      await tick('Fruit');
      expect(keys()).to.eql(['Apple', 'Fruit', 'Lemon', 'Lime']);
      await tick('Fruit');
      expect(keys()).to.eql(['Lemon', 'Lime']);
    });

    it(`keeps the hidden children that a listed branch stood for (${kind})`, async () => {
      const { tick, keys } = await fruit('App', ['Fruit']);
      await tick('Apple');
      expect(keys()).to.eql(['Lemon', 'Lime']);
    });

    it(`shows the state of a branch whose children are all hidden, and ticks it whole (${kind})`, async () => {
      const { tick, keys, states } = await fruit('none', ['Lime']);
      expect(states()).to.eql(['mixed']);
      await tick('Fruit');
      expect(keys()).to.eql(['Apple', 'Fruit', 'Lemon', 'Lime']);
    });
  }

  it('does not count what another branch shows as hidden', async () => {
    const all = observable(pets());
    const items = ['dog', 'cat'].map((name) => ({ name, children: view(all, { filter: (pet) => pet.kind === name }) }));
    const { tick, keys, states } = await mountTree({ items });
    await tick('dog');
    expect(keys()).to.eql(['Barney', 'Rex', 'dog']);
    expect(states()).to.eql(['true', 'false']);
  });
});

describe('what a tree announces', () => {
  afterEach(cleanup);

  it('says that a node has been checked, and unchecked', async () => {
    const { page, tree } = await mountTree({ items: [{ name: 'Nuts', children: [{ name: 'Pecan' }] }] });
    tree.focus();
    for (const said of ['Nuts checked', 'Nuts not checked']) {
      await pressKey('Space');
      await page.settled();
      expect(tree.shadowRoot.querySelector('[aria-live]').textContent).to.equal(said);
    }
  });

  it('says that a node has closed, and that it has opened again', async () => {
    const { page, tree } = await mountTree({ items: [{ name: 'Nuts', children: [{ name: 'Pecan' }] }] });
    tree.focus();
    const said = [];
    for (const key of ['ArrowRight', 'ArrowLeft', 'ArrowRight', 'ArrowLeft']) {
      await pressKey(key);
      await page.settled();
      said.push(tree.shadowRoot.querySelector('[aria-live]').textContent);
    }
    expect(said).to.eql(['', 'Nuts collapsed', 'Nuts expanded', 'Nuts collapsed']);
  });
});

describe('a tree with no item-key', () => {
  afterEach(cleanup);

  for (const [kind, make] of Object.entries({
    plain: (roots) => roots,
    observable: (roots) => observable(roots),
    'spread from an observable': (roots) => [...observable(roots)],
  })) {
    it(`gives the items as they went in: ${kind}`, async () => {
      const items = make([{ name: 'Nuts', children: [{ name: 'Pecan' }] }]);
      const { tree, open, tick } = await mountTree({ items, checkedKeys: new Set() }, '');
      await open('Nuts');
      await tick('Pecan');
      expect(tree.expandedKeys).to.have.members([items[0]]);
      expect([...tree.checkedKeys]).to.have.members([items[0], items[0].children[0]]);
      await tick('Pecan');
      expect(tree.checkedKeys.size).to.equal(0);
    });
  }
});
