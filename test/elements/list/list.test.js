import { expect } from '@open-wc/testing';
import 'bindwell/elements/list';
import { cleanup, mount } from 'bindwell/testing';
import { diagnosticsOf, numbered, pets, record, rowsOf, textsOf } from '../../contracts/item-helpers.js';
import { itemsContract } from '../../contracts/items.js';
import { click, dblclick, press, supports, tap, type } from '../../support/input.js';

itemsContract('bw-list');

async function list(attributes = '', context = {}, content = '') {
  const markup = `<bw-list aria-label="Pets" bw-items="items" item-key="id" ${attributes}>${content}</bw-list>`;
  const page = await mount(`<button>Before</button>${markup}<button>After</button>`, { items: pets(), ...context });
  return { page, element: page.find('bw-list'), model: page.context };
}
const focused = () => document.activeElement.textContent.trim();

describe('bw-list', () => {
  afterEach(cleanup);

  describe('content', () => {
    it('shows the label where there is no template', async () => {
      const { page, element } = await list();
      expect(textsOf(element)).to.eql(['Rex', 'Ämber', 'Barney', 'Bella']);
      element.itemLabel = (pet) => pet.kind;
      await page.settled();
      expect(textsOf(element)[0]).to.equal('dog');
      element.items = ['a', 'a', 0];
      element.itemLabel = element.itemKey = undefined;
      await page.settled();
      expect(textsOf(element)).to.eql(['a', 'a', '0']);
    });

    it('reads a path with an index, as a view does', async () => {
      const { element } = await list('item-label="tags[1].text"', { items: [{ id: 1, tags: [{}, { text: 'Old' }] }] });
      expect(textsOf(element)).to.eql(['Old']);
    });

    it('switches between named templates', async () => {
      const page = await mount(
        `<template id="short">{{ id }}</template><template id="long" bw-as="pet">{{ pet.name }}</template>
        <bw-list aria-label="Pets" bw-items="items" bw-item-template="look"></bw-list>`,
        { items: pets(), look: 'short' },
      );
      expect(textsOf(page.find('bw-list'))[0]).to.equal('1');
      page.context.look = 'long';
      await page.settled();
      expect(textsOf(page.find('bw-list'))[0]).to.equal('Rex');
    });

    it('leaves a child template with bw-if to the scope around', async () => {
      const content = '<template bw-if="note"><p slot="footer">{{ note }}</p></template><template>{{ id }}</template>';
      const { element } = await list('', { note: 'Four pets' }, content);
      expect(textsOf(element)).to.eql(['1', '2', '3', '4']);
      expect(element.querySelector('[slot=footer]').textContent).to.equal('Four pets');
    });

    it('refreshes when a plain array is set again', async () => {
      const { page, element } = await list();
      const items = (element.items = pets());
      await page.settled();
      items.pop();
      items[0].name = 'Rexy';
      element.items = items;
      await page.settled();
      expect(textsOf(element)).to.eql(['Rexy', 'Ämber', 'Barney']);
    });

    it('reports a misspelt name once, and items that share a key once', async () => {
      const items = [...pets(), { id: 1, name: 'Twin' }];
      const diagnostics = await diagnosticsOf(() => list('', { items }, '<template>{{ nmae }}</template>'));
      expect(diagnostics.map(({ code }) => code).sort()).to.eql(['duplicate-key', 'unknown-name']);
    });

    it('stops a template that lists itself without end', async () => {
      const markup = `<template id="again"><bw-list aria-label="x" bw-items="[1]" item-template="again"></bw-list></template>
        <template bw-use="'again'"></template>`;
      const diagnostics = await diagnosticsOf(() => mount(markup));
      expect(diagnostics.map(({ code }) => code)).to.include('too-deep');
    });

    it('takes the name of a label, and the focus from it', async () => {
      const page = await mount(`<label for="l">Pets</label><bw-list id="l" items='["a", "b"]'></bw-list>`);
      expect(page.find('[role=listbox]').getAttribute('aria-labelledby')).to.equal(page.find('label').id);
      await click(page.find('label'));
      expect(focused()).to.equal('a');
    });
  });

  describe('keys', () => {
    it('is one tab stop, at the selected item', async () => {
      const { page } = await list('value="3"');
      page.find('button').focus();
      await press('Tab');
      expect(focused()).to.equal('Barney');
      await press('Tab');
      expect(focused()).to.equal('After');
    });

    it('moves focus and selection with the arrows, Home and End, past disabled items', async () => {
      const { element } = await list('', {});
      element.itemDisabled = (pet) => pet.id === 2;
      await click(rowsOf(element)[0]);
      for (const [key, value] of [
        ['ArrowDown', 3],
        ['End', 4],
        ['ArrowDown', 4],
        ['Home', 1],
        ['ArrowUp', 1],
      ]) {
        await press(key);
        expect([key, element.value]).to.eql([key, value]);
        expect(document.activeElement).to.equal(element.elementFor(element.selectedItem));
      }
    });

    it('pages by what is in view', async () => {
      const { element } = await list('style="height: 202px"', { items: numbered(50) }, '<template>x</template>');
      await click(rowsOf(element)[0]);
      await press('PageDown');
      const page = Math.floor(200 / rowsOf(element)[0].offsetHeight) - 1;
      expect(element.value).to.equal(page);
      await press('PageUp');
      expect(element.value).to.equal(0);
    });

    it('finds items by what is typed, without regard to case and accents', async () => {
      const { element } = await list();
      await click(rowsOf(element)[0]);
      await type('a');
      expect(focused()).to.equal('Ämber');
      await press('Home');
      await type('be');
      expect(element.value).to.equal(4);
      await press('Home');
      await type('bbb');
      expect(focused()).to.equal('Barney');
    });

    it('follows the writing direction when it is horizontal', async () => {
      const { element } = await list('layout="horizontal" dir="rtl"');
      await click(rowsOf(element)[0]);
      await press('ArrowLeft', 'ArrowLeft', 'ArrowRight', 'ArrowDown');
      expect(element.value).to.equal(2);
    });

    it('moves by whole lines when it wraps', async () => {
      const { element } = await list('layout="wrap" style="width: 320px; --bw-item-width: 100px"', {
        items: numbered(9),
      });
      await click(rowsOf(element)[1]);
      await press('ArrowDown', 'ArrowRight');
      expect(element.value).to.equal(5);
    });

    it('keeps the focus in the list when the focused item is removed', async () => {
      const { page, element, model } = await list();
      await click(rowsOf(element)[1]);
      model.items.splice(1, 1);
      await page.settled();
      expect(focused()).to.equal('Barney');
    });

    it('takes no key that an input method is using', async () => {
      const { element } = await list();
      const activations = record(element, 'item-activate');
      rowsOf(element)[0].dispatchEvent(
        new KeyboardEvent('keydown', { key: 'Enter', isComposing: true, bubbles: true }),
      );
      expect(activations).to.eql([]);
    });
  });

  describe('multiple selection', () => {
    it('toggles with Ctrl and stretches with Shift', async () => {
      const { element } = await list('selection="multiple"');
      const rows = rowsOf(element);
      await click(rows[0]);
      await click(rows[2], { modifiers: ['Control'] });
      expect(element.value).to.eql([1, 3]);
      await click(rows[3], { modifiers: ['Shift'] });
      expect(element.value).to.eql([3, 4]);
      await click(rows[1], { modifiers: ['Shift'] });
      expect(element.value).to.eql([2, 3]);
      await click(rows[1], { modifiers: ['Control'] });
      expect(element.value).to.eql([3]);
      await expect(element).to.be.accessible();
    });

    it('does the same by keyboard, and selects all or none with Ctrl+A', async () => {
      const { page, element, model } = await list('selection="multiple" bw-selected-items="chosen"', {
        chosen: new Set(),
      });
      await click(rowsOf(element)[0]);
      await press('Shift+ArrowDown');
      expect([element.value, element.selectedItems.size]).to.eql([[1, 2], 2]);
      await press('Control+ArrowDown', 'Control+ArrowDown', 'Space');
      expect([...element.value]).to.eql([1, 2, 4]);
      await press('Control+a');
      await page.settled();
      expect(model.chosen.has(model.items[2])).to.equal(true);
      await press('Control+a');
      expect(model.chosen.size).to.equal(0);
      await press('Space', 'Control+Shift+Home');
      expect(model.chosen.size).to.equal(4);
    });

    if (supports.touch) {
      it('toggles with each tap', async () => {
        const { element } = await list('selection="multiple"');
        await tap(rowsOf(element)[0]);
        await tap(rowsOf(element)[3]);
        expect(element.value).to.eql([1, 4]);
      });
    }
  });

  it('keeps a bound index with its item', async () => {
    const { page, element, model } = await list('bw-selected-index="index"', { index: 1 });
    const changes = record(element, 'selection-change');
    model.items.unshift({ id: 0, name: 'New' });
    await page.settled();
    expect([model.index, element.value, changes.length]).to.eql([2, 2, 0]);
  });

  it('activates on a double click, or a single one where nothing can be selected', async () => {
    const { page, element } = await list();
    const activations = record(element, 'item-activate');
    await dblclick(rowsOf(element)[1]);
    element.selection = 'none';
    await page.settled();
    await click(rowsOf(element)[2]);
    expect(activations.map(({ index }) => index)).to.eql([1, 2]);
    expect(element.querySelector('[data-bw-rows]').getAttribute('role')).to.equal('list');
    await expect(element).to.be.accessible();
  });

  describe('rows with controls', () => {
    const content =
      '<template>{{ name }} <button bw-command="$parent.pet">Pet</button><input aria-label="Name" bw-value="name"></template>';

    it('is a grid, whose controls keep their own clicks and keys', async () => {
      const petted = [];
      const { page, element, model } = await list('', { pet: (item) => petted.push(item.id) }, content);
      expect(element.querySelector('[data-bw-rows]').getAttribute('role')).to.equal('grid');
      await click(element.querySelectorAll('button')[1]);
      await click(element.querySelectorAll('input')[2]);
      await press('Home');
      await type('b ');
      await page.settled();
      expect([petted, element.value, model.items[2].name]).to.eql([[2], null, 'b Barney']);
      await expect(element).to.be.accessible();
    });

    it('reaches the controls of one row by arrows and Tab, and then leaves', async () => {
      const { element } = await list('', { pet() {} }, content);
      const [, row] = rowsOf(element);
      row.focus();
      await press('ArrowRight');
      expect(document.activeElement).to.equal(row.querySelector('button'));
      await press('Tab', 'Escape');
      expect(document.activeElement).to.equal(row);
      await press('Tab', 'Tab', 'Tab');
      expect(focused()).to.equal('After');
    });
  });
});
