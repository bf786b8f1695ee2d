import { expect } from '@open-wc/testing';
import { command, observable, raw, settled, view } from 'bindwell';
import { cleanup, mount } from 'bindwell/testing';
import { html } from 'lit';
import { LeakCounter } from '../support/gc.js';
import { click, press } from '../support/input.js';
import { diagnosticsOf, numbered, pets, record, rowsOf, textsOf, until } from './item-helpers.js';

/**
 * What every element with items has to do. The options say only how to operate the one under test:
 *
 * - `attributes`: further attributes that it needs.
 * - `template(content, attributes)`: the markup that renders `content` for each row.
 * - `reveal(element)`: makes its rows exist, as opening a popup does.
 * - `choose(element, index)`, `activate(element, index)`: does so as a user would.
 * - `multiple`, `virtualizes`: false where the element's pattern has no such thing.
 */
export function itemsContract(tag, options = {}) {
  const {
    attributes = '',
    template = (content, extra = '') => `<template ${extra}>${content}</template>`,
    reveal = () => {},
    choose = (element, index) => click(rowsOf(element)[index]),
    activate = async (element, index) => (await choose(element, index), press('Enter')),
    multiple = true,
    virtualizes = true,
  } = options;

  async function setUp(own = '', context = {}, content = template('{{ name }}')) {
    const markup = `<${tag} aria-label="Pets" item-key="id" ${attributes} ${own}>${content}</${tag}>`;
    const page = await mount(`<form>${markup}</form>`, { items: pets(), current: null, ...context });
    const element = page.find(tag);
    const update = async () => (await page.settled(), await reveal(element), page.settled());
    await update();
    return { page, element, model: page.context, update, changes: record(element, 'selection-change') };
  }
  const bound = (context, content) => setUp('bw-items="items" bw-selected-item="current"', context, content);

  describe(`${tag} keeps the item contract`, () => {
    afterEach(cleanup);

    it('renders a row for each item, in the light DOM, and follows the array', async () => {
      const { element, model, update } = await bound();
      const [first] = rowsOf(element);
      model.items.push({ id: 5, name: 'Zed' });
      model.items.splice(1, 1);
      model.items[0].name = 'Rexy';
      await update();
      expect(textsOf(element)).to.eql(['Rexy', 'Barney', 'Bella', 'Zed']);
      expect(rowsOf(element)[0]).to.equal(first);
      expect(first.getAttribute('role')).to.be.a('string');
      await expect(element).to.be.accessible();
    });

    it('takes JSON, a Set and a view', async () => {
      const { element, update } = await setUp(`items='[{"id": 1, "name": "Json"}]'`);
      expect(textsOf(element)).to.eql(['Json']);
      const set = (element.items = observable(new Set(pets().slice(0, 1))));
      set.add({ id: 7, name: 'Added' });
      await update();
      expect(textsOf(element)).to.eql(['Rex', 'Added']);
      const source = pets();
      element.items = view(source, { filter: (pet) => pet.kind === 'dog', sort: 'name' });
      await update();
      expect(textsOf(element)).to.eql(['Barney', 'Rex']);
      expect(source).to.eql(pets());
    });

    it('works with no scope around, and gives plain items back plain', async () => {
      const holder = document.body.appendChild(document.createElement('div'));
      try {
        holder.innerHTML = `<${tag} aria-label="Pets" ${attributes}>${template('{{ name }}')}</${tag}>`;
        const element = holder.firstChild;
        const items = (element.items = pets());
        await settled();
        await reveal(element);
        await settled();
        await choose(element, 2);
        expect(element.selectedItem).to.equal(items[2]);
        expect(structuredClone(element.selectedItems)).to.eql([items[2]]);
      } finally {
        holder.remove();
      }
    });

    it('gives templates the index, the selection and the scope around', async () => {
      const content = template('{{ $index }} {{ $selected }} {{ $parent.owner }}');
      const { element, model, update } = await bound({ owner: 'Ann' }, content);
      model.current = model.items[1];
      await update();
      expect(textsOf(element).slice(0, 2)).to.eql(['0 false Ann', '1 true Ann']);
    });

    it('chooses a template for each item, again when the item changes', async () => {
      const content = template('Woof', `bw-when="kind === 'dog'"`) + template('{{ name }}');
      const { element, model, update } = await bound({}, content);
      model.items[0].kind = 'cat';
      await update();
      expect(textsOf(element)).to.eql(['Rex', 'Ämber', 'Woof', 'Bella']);
    });

    it("keeps the chosen template's bw-as after another template has been tried", async () => {
      const content = template('{{ pet.name }}', 'bw-as="pet"') + template('Old', 'bw-as="other" bw-when="other.old"');
      const { element, model, update } = await bound({}, content);
      Object.assign(model.items[0], { old: false, name: 'Rolf' });
      await update();
      expect(textsOf(element)[0]).to.equal('Rolf');
    });

    it('renders through renderItem, as text, a node or a Lit template', async () => {
      const { element, update } = await bound({}, '');
      const node = (pet) => Object.assign(document.createElement('i'), { textContent: pet.name });
      element.renderItem = (pet, index) => [`<b>${pet.name}</b>`, node(pet), html`<u>${pet.name}</u>`][index % 3];
      await update();
      expect(textsOf(element)).to.eql(['<b>Rex</b>', 'Ämber', 'Barney', '<b>Bella</b>']);
      expect(element.querySelectorAll('[data-bw-row] :is(b, i, u)')).to.have.length(2);
    });

    it('shows the empty slot only while there are no items, and leaves the children alone', async () => {
      const slots = '<p slot="header">Top</p><p slot="empty">None</p><p slot="footer">End</p>';
      const { element, model, update } = await bound({}, slots + template('{{ name }}'));
      const children = [...element.querySelectorAll(':scope > p')];
      const visible = () => children.filter((child) => child.getClientRects().length).map((child) => child.slot);
      expect(visible()).to.eql(['header', 'footer']);
      model.items = [];
      await update();
      expect(visible()).to.eql(['header', 'empty', 'footer']);
      expect([...element.querySelectorAll(':scope > p')]).to.eql(children);
    });

    it('writes the choice of the user back, with one event, after its properties have changed', async () => {
      const { page, element, model, changes } = await bound();
      let seen;
      element.addEventListener('selection-change', () => (seen = [element.value, element.selectedIndex]));
      await choose(element, 2);
      await page.settled();
      expect(model.current).to.equal(model.items[2]);
      expect(changes).to.have.length(1);
      expect(changes[0].selectedItem).to.equal(model.items[2]);
      expect(seen).to.eql([3, 2]);
    });

    it('does not echo a selection that is set from outside', async () => {
      const { element, model, update, changes } = await bound();
      model.current = model.items[1];
      await update();
      expect(element.value).to.equal(2);
      expect(rowsOf(element)[1].getAttribute('aria-selected')).to.equal('true');
      element.value = 4;
      expect(element.selectedItem.name).to.equal('Bella');
      element.selectedIndex = 0;
      await update();
      expect(element.value).to.equal(1);
      expect(changes).to.eql([]);
    });

    it('holds the selection by key, and then yields the fresh object', async () => {
      const { element, model, update, changes } = await bound();
      model.current = model.items[1];
      await update();
      model.items.reverse();
      await update();
      expect([element.selectedIndex, changes.length]).to.eql([2, 0]);
      const fresh = pets();
      model.items = fresh;
      await update();
      expect(raw(model.current)).to.equal(fresh[1]);
      expect(changes).to.have.length(1);
    });

    it('lets go of a removed item, unless a selection is set in the same batch', async () => {
      const { model, update, changes } = await bound();
      model.current = model.items[0];
      await update();
      model.items.shift();
      model.current = model.items[1];
      await update();
      expect([model.current.name, changes.length]).to.eql(['Barney', 0]);
      model.items.splice(1, 1);
      await update();
      expect([model.current, changes.length]).to.eql([null, 1]);
    });

    it('waits for an item that has not arrived, or is filtered out', async () => {
      const { element, model, update, changes } = await setUp('bw-items="items" bw-value="id"', { items: [], id: 2 });
      const source = observable(pets());
      const shown = (model.items = view(source));
      await update();
      expect(element.selectedItem).to.equal(source[1]);
      shown.filter = (pet) => pet.kind === 'dog';
      await update();
      expect([model.id, element.selectedIndex]).to.eql([2, -1]);
      shown.filter = null;
      await update();
      expect([element.selectedIndex, changes.length]).to.eql([1, 0]);
    });

    it('runs no setter when the context changes to a record with options of its own', async () => {
      const writes = [];
      const recordOf = (options, choice) => ({
        options,
        get choice() {
          return choice;
        },
        set choice(value) {
          writes.push(value);
        },
      });
      const { page, element, update } = await setUp('bw-items="options" bw-value="choice"', { options: [], choice: 0 });
      for (const [options, choice, name] of [
        [pets(), 2, 'Ämber'],
        [[{ id: 8, name: 'Eight' }], 8, 'Eight'],
        [[{ id: 9, name: 'Nine' }], 8, undefined],
      ]) {
        page.context = recordOf(options, choice);
        await update();
        expect(element.selectedItem?.name).to.equal(name);
      }
      expect(writes).to.eql([]);
    });

    it('does not let the user choose a disabled item', async () => {
      const items = pets().map((pet) => ({ ...pet, away: pet.id === 2 }));
      const { element, changes } = await setUp('bw-items="items" item-disabled="away"', { items });
      expect(rowsOf(element)[1].getAttribute('aria-disabled')).to.equal('true');
      await choose(element, 1);
      expect(changes).to.eql([]);
    });

    it('submits the key, and goes back to its value attribute on a reset', async () => {
      const { page, element } = await setUp('bw-items="items" name="pet" value="2"');
      const submitted = () => new FormData(page.find('form')).getAll('pet');
      expect(submitted()).to.eql(['2']);
      await choose(element, 3);
      expect(submitted()).to.eql(['4']);
      page.find('form').reset();
      await page.settled();
      expect([submitted(), element.selectedItem.name]).to.eql([['2'], 'Ämber']);
    });

    it('runs its command with the activated item, and is never disabled by it', async () => {
      const opened = [];
      const open = command((pet) => opened.push(pet.name), { canExecute: (pet) => pet?.kind === 'dog' });
      const { element } = await setUp('bw-items="items" bw-command="open"', { open });
      const activations = record(element, 'item-activate');
      await activate(element, 2);
      expect([opened, activations.length, element.disabled]).to.eql([['Barney'], 1, false]);
    });

    it('finds the row of an item', async () => {
      const { element, model } = await bound();
      expect(element.elementFor(model.items[3])).to.equal(rowsOf(element)[3]);
      expect(element.elementFor({ id: 99 })).to.equal(null);
    });

    it('loads a file, and keeps its items when the next one fails', async () => {
      const { page, element, update } = await setUp('src="/items/pets.csv"');
      expect(element.items.map((pet) => pet.id)).to.eql(['01', '02']);
      element.src = '/items/missing.json';
      const [diagnostic] = await diagnosticsOf(() => page.settled());
      await update();
      expect(diagnostic.code).to.equal('load');
      expect(element.shadowRoot.querySelector('[role=alert]').textContent).to.contain('404');
      expect(textsOf(element)).to.eql(['Rex', 'Ämber']);
    });

    it('lets a newer address beat a slower, older one', async () => {
      const { element, update } = await setUp('', {}, '<p slot="loading">Wait</p>' + template('{{ name }}'));
      element.src = '/items/slow.json';
      await until(() => element.querySelector('[slot=loading]').getClientRects().length);
      element.src = '/items/pets.csv';
      await update();
      await fetch('/items/release');
      await update();
      expect(textsOf(element)).to.eql(['Rex', 'Ämber']);
    });

    it('says so when its items are no collection', async () => {
      const [diagnostic] = await diagnosticsOf(() => bound({ items: 42 }));
      expect(diagnostic.message).to.contain('Items must be');
    });

    it('is garbage collected once it is removed, while its items live on', async () => {
      const items = observable(pets());
      const leaks = new LeakCounter();
      const useOnce = async () => {
        const { page, element } = await bound({ items, current: items[1] });
        page.dispose();
        await settled();
        expect(element.selectedItem).to.equal(items[1]);
        leaks.track(element);
      };
      for (let round = 0; round < 5; round++) await useOnce();
      // A browser may hold on to the element that had the focus last.
      expect(await leaks.survivors()).to.be.at.most(1);
      expect(items).to.have.length(4);
    });

    if (multiple) {
      it('fills an empty selectedItems, follows changes in place, and drops a deleted item', async () => {
        const own = 'bw-items="items" selection="multiple" bw-selected-items="chosen" name="pet"';
        const { page, element, model, update } = await setUp(own, { chosen: null });
        await choose(element, 0);
        model.chosen.push(model.items[2]);
        await update();
        expect(element.value).to.eql([1, 3]);
        expect(new FormData(page.find('form')).getAll('pet')).to.eql(['1', '3']);
        model.items.shift();
        await update();
        expect(model.chosen.map((pet) => pet.name)).to.eql(['Barney']);
      });
    }

    if (virtualizes) {
      it('renders few of many items, and scrolls to any of them', async () => {
        const { element, model } = await setUp('bw-items="items" style="max-height: 300px"', {
          items: numbered(50_000),
        });
        element.scrollToItem(model.items[40_000]);
        expect(textsOf(element)).to.include('Item 40000');
        expect(rowsOf(element).length).to.be.below(100);
      });
    }
  });
}
