import { expect } from '@open-wc/testing';
import { observable, view } from 'bindwell';
import 'bindwell/elements/tabs';
import { cleanup, mount } from 'bindwell/testing';
import { frames, numbered, pets, record, rowsOf, textsOf, until, viewportOf } from '../../contracts/item-helpers.js';
import { itemsContract } from '../../contracts/items.js';
import { click, drag, engine, press, type } from '../../support/input.js';

itemsContract('bw-tabs', {
  template: (content, extra = '') => `<template slot="tab" ${extra}>${content}</template>`,
  multiple: false,
});

const CONTENT = '<template><p>{{ name }} is a {{ kind }}</p><input aria-label="Note"></template>';

async function mountTabs(attributes = '', context = {}, content = CONTENT) {
  const page = await mount(
    `<button>Before</button><bw-tabs aria-label="Pets" bw-items="items" item-key="id" bw-value="value" ${attributes}>${content}</bw-tabs>`,
    { items: pets(), value: null, ...context },
  );
  return { page, tabs: page.find('bw-tabs'), model: page.context };
}
const panelsOf = (tabs) => [...tabs.querySelectorAll('[role=tabpanel]')];
const shownOf = (tabs) =>
  panelsOf(tabs)
    .filter((panel) => panel.getClientRects().length)
    .map((panel) => panel.textContent);
const closeButton = (tabs, index) => rowsOf(tabs)[index].querySelector('[data-bw-close]');
const focused = () => document.activeElement.textContent;

describe('bw-tabs', () => {
  afterEach(cleanup);

  describe('panels', () => {
    it('shows the first while nothing is selected, linked to its tab, and writes nothing', async () => {
      const { tabs, model } = await mountTabs();
      const [[tab], [panel, ...others]] = [rowsOf(tabs), panelsOf(tabs)];
      expect([shownOf(tabs), others.length, tab.ariaSelected, model.value]).to.eql([['Rex is a dog'], 0, 'true', null]);
      expect([tab.getAttribute('aria-controls'), panel.getAttribute('aria-labelledby')]).to.eql([panel.id, tab.id]);
      await expect(tabs).to.be.accessible();
    });

    it('keeps text and scroll position across a switch, a refresh and a sort', async () => {
      const { page, tabs, model } = await mountTabs('style="height: 90px"');
      const [panel] = panelsOf(tabs);
      await click(panel.querySelector('input'));
      await type('kept');
      // Firefox scrolls to the caret a frame after typing.
      await frames();
      panel.scrollTop = 20;
      await click(rowsOf(tabs)[1]);
      expect(shownOf(tabs)).to.eql(['Ämber is a cat']);
      model.items = pets()
        .reverse()
        .map((pet) => ({ ...pet, kind: 'pet' }));
      model.value = 1;
      await page.settled();
      expect([shownOf(tabs), panel.querySelector('input').value, panel.scrollTop]).to.eql([
        ['Rex is a pet'],
        'kept',
        20,
      ]);
    });

    it('keeps the panel of an item that is filtered out, and ends that of one removed', async () => {
      const source = observable(pets());
      const { page, tabs, model } = await mountTabs('', { items: view(source) });
      model.items.filter = (pet) => pet.kind === 'cat';
      await page.settled();
      expect([shownOf(tabs), panelsOf(tabs).length]).to.eql([['Ämber is a cat'], 2]);
      source.shift();
      await page.settled();
      expect(panelsOf(tabs)).to.have.length(1);
    });

    it('chooses content by bw-when, or takes it from renderPanel', async () => {
      const { page, tabs } = await mountTabs(
        '',
        { value: 2 },
        `<template bw-when="kind === 'cat'">Miaow</template>${CONTENT}`,
      );
      expect(shownOf(tabs)).to.eql(['Miaow']);
      tabs.renderPanel = (pet) => `No. ${pet.id}`;
      await page.settled();
      expect(shownOf(tabs)).to.eql(['No. 2']);
    });

    it('has each panel once after a move, and after being restored from its own markup', async () => {
      const { page, tabs } = await mountTabs();
      const [panel] = panelsOf(tabs);
      page.root.prepend(tabs);
      await page.settled();
      expect(panel.isConnected).to.equal(true);
      tabs.replaceWith(tabs.cloneNode(true));
      await page.settled();
      expect(shownOf(page.root)).to.eql(['Rex is a dog']);
    });

    it('takes static panels, follows them, and leaves closing to the page', async () => {
      const page = await mount(
        `<bw-tabs aria-label="Settings" bw-value="value" closable>
          <div data-tab="General" style="display: grid">One</div>
          <div bw-data-tab="label" data-value="two">Two</div>
          <div data-tab="Locked" data-disabled>Three</div>
        </bw-tabs>`,
        { value: 'two', label: 'Privacy' },
      );
      const tabs = page.find('bw-tabs');
      const closes = record(tabs, 'item-close');
      expect([textsOf(tabs), shownOf(tabs)]).to.eql([['General', 'Privacy', 'Locked'], ['Two']]);
      await expect(tabs).to.be.accessible();
      page.context.label = 'Secrets';
      tabs.focus();
      await press('ArrowRight', 'Delete');
      expect([page.context.value, shownOf(tabs), textsOf(tabs)]).to.eql([
        'General',
        ['One'],
        ['General', 'Secrets', 'Locked'],
      ]);
      closes[0].item.remove();
      await page.settled();
      expect([textsOf(tabs), shownOf(tabs)]).to.eql([['Secrets', 'Locked'], ['Two']]);
    });
  });

  describe('keys', () => {
    for (const [dir, on, back] of [
      ['ltr', 'ArrowRight', 'ArrowLeft'],
      ['rtl', 'ArrowLeft', 'ArrowRight'],
    ]) {
      it(`selects with the arrows, Home and End, around the ends and past disabled tabs, ${dir}`, async () => {
        const items = pets().map((pet) => ({ ...pet, away: pet.id === 2 }));
        const { tabs, model } = await mountTabs(`dir="${dir}" item-disabled="away"`, { items });
        const seen = [];
        tabs.focus();
        for (const key of [on, 'End', on, back, 'Home', 'ArrowDown']) seen.push((await press(key), model.value));
        expect([seen, focused()]).to.eql([[3, 4, 1, 4, 1, 1], 'Rex']);
      });
    }

    it('goes with Tab to the selected tab, and then to its panel', async () => {
      const { page } = await mountTabs('', { value: 3 });
      page.find('button').focus();
      await press('Tab');
      expect(focused()).to.equal('Barney');
      await press('Tab');
      expect(document.activeElement.role).to.equal('tabpanel');
    });

    it('waits for Enter or Space where activation is manual', async () => {
      const { tabs, model } = await mountTabs('activation="manual"');
      tabs.focus();
      await press('ArrowRight');
      expect([focused(), shownOf(tabs)]).to.eql(['Ämber', ['Rex is a dog']]);
      await press('Enter');
      expect(model.value).to.equal(2);
      await press('ArrowRight', 'Space', 'ArrowRight', 'Tab', 'Shift+Tab');
      expect([model.value, focused()]).to.eql([3, 'Barney']);
    });
  });

  describe('closing', () => {
    it('goes on to the next tab, or the one before, with one change each', async () => {
      const { tabs, model } = await mountTabs('closable', { value: 3 });
      const changes = record(tabs, 'selection-change');
      await expect(tabs).to.be.accessible();
      tabs.focus();
      await press('Delete');
      expect([model.value, focused(), shownOf(tabs)]).to.eql([4, 'Bella', ['Bella is a cat']]);
      await press('Delete');
      expect([model.value, focused(), changes.length, panelsOf(tabs).length]).to.eql([2, 'Ämber', 2, 1]);
      await press('Delete', 'Delete');
      expect([model.value, model.items.length, panelsOf(tabs).length]).to.eql([null, 0, 0]);
    });

    it('closes another tab by its button, and keeps the selection', async () => {
      const { tabs, model } = await mountTabs('closable', { value: 3, items: new Set(pets()) });
      await click(closeButton(tabs, 0));
      expect([textsOf(tabs), model.items.size, model.value]).to.eql([['Ämber', 'Barney', 'Bella'], 3, 3]);
    });

    // WebKit's driver releases the left button, whichever it pressed.
    if (engine !== 'webkit') {
      it('closes a tab with the middle button', async () => {
        const { tabs, model } = await mountTabs('closable', { value: 3 });
        await click(rowsOf(tabs)[1], { button: 1 });
        expect([textsOf(tabs), model.value]).to.eql([['Rex', 'Barney', 'Bella'], 3]);
      });
    }

    it('can be cancelled, and removes nothing more if the listener has', async () => {
      const { tabs, model } = await mountTabs('closable');
      tabs.addEventListener('item-close', (event) => event.preventDefault(), { once: true });
      await click(closeButton(tabs, 0));
      expect(model.items).to.have.length(4);
      tabs.addEventListener('item-close', ({ detail }) => model.items.splice(detail.index, 1));
      await click(closeButton(tabs, 0));
      expect([model.items.length, model.value]).to.eql([3, 2]);
    });
  });

  it('reorders by key and by dragging', async () => {
    const { tabs, model } = await mountTabs('reorderable', { value: 1 });
    tabs.focus();
    await press('Alt+ArrowRight');
    await drag(rowsOf(tabs)[3], rowsOf(tabs)[0], { toOffset: { x: 3, y: 9 } });
    expect([model.items.map((pet) => pet.id), model.value]).to.eql([[4, 2, 1, 3], 1]);
  });

  it('scrolls tabs that do not fit, to each one that is selected', async () => {
    const { tabs, model } = await mountTabs(
      'style="width: 300px"',
      { items: numbered(30), value: 29 },
      '<template>Text</template>',
    );
    const isInView = (index) => {
      const [tab, bar] = [rowsOf(tabs)[index], viewportOf(tabs)].map((element) => element.getBoundingClientRect());
      return tab.left >= bar.left - 1 && tab.right <= bar.right + 1;
    };
    expect([isInView(29), isInView(3)]).to.eql([true, false]);
    model.value = 3;
    await until(() => isInView(3));
    await expect(tabs).to.be.accessible();
  });
});
