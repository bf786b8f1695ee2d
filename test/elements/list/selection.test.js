import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { observable, view } from 'bindwell';
import 'bindwell/elements/content';
import 'bindwell/elements/list';
import { cleanup, mount } from 'bindwell/testing';
import { numbered, pets, record, rowsOf, textsOf } from '../../contracts/item-helpers.js';
import { click, press } from '../../support/input.js';

async function list(attributes, context, template = '') {
  const page = await mount(`<bw-list aria-label="Items" bw-items="items" ${attributes}>${template}</bw-list>`, context);
  return { page, element: page.find('bw-list'), model: page.context };
}

const selectedTexts = (element) =>
  rowsOf(element)
    .filter((row) => row.getAttribute('aria-selected') === 'true')
    .map((row) => row.textContent);

describe("a bw-list's selection", () => {
  afterEach(cleanup);

  it('agrees with a plain set of keys after any clicks, assignments, filters and edits', async () => {
    const actions = fc.constantFrom('click', 'toggle', 'assign', 'remove', 'add', 'copy', 'reverse', 'filter');
    const runs = fc.array(fc.tuple(actions, fc.nat(7)), { minLength: 15, maxLength: 30 });
    const property = fc.asyncProperty(runs, async (steps) => {
      cleanup();
      const state = observable({ all: numbered(6), hidden: -1 });
      const items = view(() => state.all, { filter: ({ id }) => id % 3 !== state.hidden });
      const attributes = 'item-key="id" selection="multiple" bw-value="keys"';
      const { page, element, model } = await list(attributes, { items, keys: [] });
      let keys = [];
      for (const [action, number] of steps) {
        const id = [...items][number]?.id;
        const exists = state.all.some((item) => item.id === number);
        if (action === 'click' || action === 'toggle') {
          if (id === undefined) continue;
          const ctrlKey = action === 'toggle';
          rowsOf(element)[number].dispatchEvent(new MouseEvent('click', { bubbles: true, ctrlKey }));
          keys = !ctrlKey ? [id] : keys.includes(id) ? keys.filter((key) => key !== id) : [...keys, id];
        }
        if (action === 'assign') model.keys = [...(keys = [number, (number + 3) % 8])];
        if (action === 'remove' && exists) {
          state.all = state.all.filter((item) => item.id !== number);
          keys = keys.filter((key) => key !== number);
        }
        if (action === 'add' && !exists) state.all.push({ id: number, name: `Item ${number}` });
        if (action === 'copy') state.all = state.all.map((item) => ({ ...item }));
        if (action === 'reverse') state.all.reverse();
        if (action === 'filter') state.hidden = number % 4;
        await page.settled();
        expect([[...model.keys], element.value]).to.eql([keys, keys]);
        const present = keys.flatMap((key) => state.all.filter((item) => item.id === key));
        expect(element.selectedItems).to.have.ordered.members(present);
        expect(element.selectedItem).to.equal(element.selectedItems[0] ?? null);
        const shown = [...items].filter((item) => keys.includes(item.id));
        expect(selectedTexts(element)).to.eql(shown.map((item) => item.name));
      }
    });
    await fc.assert(property, { seed: 7, numRuns: 60, endOnFailure: true });
  });

  it('keeps all four bindings in step', async () => {
    const bindings = 'bw-selected-items="many" bw-value="keys" bw-selected-item="one" bw-selected-index="index"';
    const context = { items: pets(), many: [], keys: new Set(), one: null, index: -1 };
    const { page, element, model } = await list(`item-key="id" selection="multiple" ${bindings}`, context);
    await click(rowsOf(element)[2]);
    await click(rowsOf(element)[0], { modifiers: ['Control'] });
    await page.settled();
    expect([model.many.length, model.keys.size, model.one.name, model.index]).to.eql([2, 2, 'Barney', 2]);
    model.many.pop();
    await page.settled();
    expect(selectedTexts(element)).to.eql(['Barney']);
    model.keys.add(4);
    await page.settled();
    expect(element.value.has(4)).to.equal(true);
  });

  for (const bindings of ['bw-value="key" bw-selected-item="one"', 'bw-selected-item="one" bw-value="key"']) {
    it(`starts from the binding that has a value, in ${bindings}`, async () => {
      const items = pets();
      for (const context of [
        { key: 3, one: null },
        { key: null, one: items[2] },
      ]) {
        const { element } = await list(`item-key="id" ${bindings}`, { items, ...context });
        expect(selectedTexts(element)).to.eql(['Barney']);
      }
    });
  }

  it('stays with its items when item-key changes', async () => {
    const items = pets();
    const { page, element, model } = await list('item-key="id" bw-selected-item="one"', { items, one: items[2] });
    element.itemKey = 'name';
    await page.settled();
    expect([model.one?.id, element.value, selectedTexts(element)]).to.eql([3, 'Barney', ['Barney']]);
  });

  it('stays with an item whose key is edited', async () => {
    const { page, element, model } = await list('item-key="id" bw-value="key"', { items: pets(), key: 3 });
    model.items[2].id = 30;
    model.items[0].id = 10;
    await page.settled();
    expect([model.key, selectedTexts(element)]).to.eql([30, ['Barney']]);
    await click(rowsOf(element)[0]);
    expect([model.key, selectedTexts(element)]).to.eql([10, ['Rex']]);
  });

  it('gives only as much as the selection attribute allows', async () => {
    const { page, element } = await list('item-key="id" selection="multiple" value="[2, 3]"', { items: pets() });
    element.selection = 'single';
    await page.settled();
    expect([element.value, selectedTexts(element)]).to.eql([2, ['Ämber']]);
    element.selection = 'none';
    expect([element.value, element.selectedItem, element.selectedIndex]).to.eql([null, null, -1]);
  });

  it('is missing from a form while the model holds an empty string', async () => {
    const { element } = await list('item-key="id" required bw-value="key"', { items: pets(), key: '' });
    expect(element.validity.valueMissing).to.equal(true);
  });

  it('takes 0, false and the empty string as items', async () => {
    const items = Object.freeze([1, 0, false, '']);
    const bindings = 'bw-selected-item="one" bw-selected-index="index"';
    const { element, model } = await list(bindings, { items, one: 0, index: 1 });
    expect(selectedTexts(element)).to.eql(['0']);
    await click(rowsOf(element)[0]);
    for (const index of [1, 2, 3]) {
      await press('ArrowDown');
      expect([model.one, model.index]).to.eql([items[index], index]);
    }
  });

  it('lets the keys pass through items that are equal', async () => {
    const { element } = await list('', { items: ['a', 'b', 'a', 'a', 'c'] });
    await click(rowsOf(element)[0]);
    for (const index of [1, 2, 3, 4]) {
      await press('ArrowDown');
      expect(rowsOf(element).indexOf(document.activeElement)).to.equal(index);
    }
  });

  it('holds still in a log whose lines repeat', async () => {
    const items = Array.from({ length: 1000 }, (_, index) => `Line ${index % 3}`);
    const { page, element, model } = await list('style="height: 300px"', { items });
    element.scrollToIndex(500, { block: 'start' });
    await page.settled();
    const placeOf = () => element.querySelector('[aria-posinset="501"]').getBoundingClientRect().top;
    const before = placeOf();
    model.items.push('Line 1');
    await page.settled();
    expect(placeOf()).to.be.closeTo(before, 1);
  });

  it('gives back the values of a Map, class instances, and plain items from a view of them', async () => {
    class Pet {
      #name = 'Rex';
      get name() {
        return this.#name;
      }
    }
    const { page, element } = await list('', { items: null });
    const [pet, plain] = [new Pet(), { name: 'Rex' }];
    for (const [items, item] of [
      [new Map([[1, plain]]), plain],
      [[pet], pet],
      [view([plain]), plain],
    ]) {
      element.items = items;
      await page.settled();
      await click(rowsOf(element)[0]);
      expect(textsOf(element)).to.eql(['Rex']);
      expect(element.selectedItem).to.equal(item);
    }
  });

  it('follows a click on a bw-content in a row', async () => {
    const template = '<template><bw-content bw-item="$item"></bw-content></template>';
    const { element } = await list('', { items: pets() }, template);
    await click(rowsOf(element)[1], { offset: { x: 20, y: 15 } });
    expect(element.selectedIndex).to.equal(1);
  });

  it('is apart from that of a list in one of its rows', async () => {
    const opened = [];
    const context = { items: [{ pets: pets() }, { pets: pets() }], one: undefined, open: (item) => opened.push(item) };
    const inner = '<template><bw-list aria-label="Pets" bw-items="pets"></bw-list></template>';
    const { element, model } = await list('bw-selected-item="one" bw-command="open"', context, inner);
    const nested = element.querySelector('bw-list');
    const activated = record(nested, 'item-activate');
    await click(rowsOf(nested)[0]);
    await press('ArrowDown', 'Enter');
    expect([nested.selectedIndex, activated.length, model.one, opened]).to.eql([1, 1, undefined, []]);
    await expect(element).to.be.accessible();
  });

  it('ignores the keydown with no key that autofill sends', async () => {
    const { element } = await list('', { items: pets() }, '<template><input aria-label="Name"></template>');
    element.querySelector('input').dispatchEvent(new Event('keydown', { bubbles: true }));
    expect(element.selectedIndex).to.equal(-1);
  });

  it('keeps the row, and the typing in it, while its key is typed', async () => {
    const template = '<template><input aria-label="Name" bw-value="name"></template>';
    const { page, element, model } = await list('item-key="name"', { items: pets() }, template);
    await click(element.querySelector('input'));
    await press('End', 'y', 'z');
    model.items.push({ name: 'Tom' });
    await page.settled();
    expect(document.activeElement.value).to.equal('Rexyz');
  });
});
