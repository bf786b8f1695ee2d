import { expect } from '@open-wc/testing';
import { observable, paged } from 'bindwell';
import 'bindwell/elements/combobox';
import { cleanup, mount } from 'bindwell/testing';
import { frames, numbered, pets, record, rowsOf, textsOf, until } from '../../contracts/item-helpers.js';
import { LeakCounter } from '../../support/gc.js';
import { click, press, supports, tap, type } from '../../support/input.js';

async function combobox(attributes = '', context = {}, around = (html) => html) {
  const markup = `<bw-combobox aria-label="Pet" bw-items="items" item-key="id" bw-value="value" ${attributes}></bw-combobox>`;
  const page = await mount(around(`${markup}<button type="button">After</button>`), {
    items: pets(),
    value: null,
    ...context,
  });
  const box = page.find('bw-combobox');
  const input = box.querySelector('input');
  box.focus();
  const active = () => document.getElementById(input.getAttribute('aria-activedescendant'))?.textContent;
  /** The highlighted option after each of these keys. */
  const walk = async (...keys) => {
    const seen = [];
    for (const key of keys) seen.push((await press(key), active()));
    return seen;
  };
  return { page, box, input, active, walk, model: page.context };
}
const part = (box, name) => box.shadowRoot.querySelector(`[part~=${name}]`);
const chipsOf = (box) => [...box.shadowRoot.querySelectorAll('[part~=chip] span')].map((chip) => chip.textContent);

describe('bw-combobox', () => {
  afterEach(cleanup);

  describe('typing', () => {
    it('has no rows while closed, and shows the live label of the selection', async () => {
      const { page, box, input, model } = await combobox('placeholder="Pick"', { value: 3 });
      expect([rowsOf(box).length, input.value, input.ariaExpanded]).to.eql([0, 'Barney', 'false']);
      await expect(box).to.be.accessible();
      model.items[2].name = 'Barnaby';
      await page.settled();
      expect(input.value).to.equal('Barnaby');
      model.value = null;
      await page.settled();
      expect([input.value, input.placeholder]).to.eql(['', 'Pick']);
    });

    it('filters whatever the case and accents, widens again, and picks the first match with Enter', async () => {
      const { box, input, active, model } = await combobox();
      const [filters, inputs] = [record(box, 'filter-change'), record(box, 'input')];
      await type('BE');
      expect([textsOf(box), active()]).to.eql([['Ämber', 'Bella'], 'Ämber']);
      expect(document.getElementById(input.getAttribute('aria-controls')).role).to.equal('listbox');
      expect(box.shadowRoot.querySelector('[role=status]').textContent).to.equal('Matches: 2');
      await expect(box).to.be.accessible();
      await press('Backspace');
      expect(textsOf(box)).to.eql(['Ämber', 'Barney', 'Bella']);
      await press('Backspace');
      await type('am\n');
      expect([model.value, input.value, box.open, inputs.length]).to.eql([2, 'Ämber', false, 1]);
      expect(filters.map(({ text }) => text)).to.eql(['B', 'BE', 'B', '', 'a', 'am']);
    });

    it('puts an exact match first, and follows the items during a search', async () => {
      const { page, box, model } = await combobox('', { items: ['Papua New Guinea', 'Guinea', 'Chad'] });
      await type('guinea');
      model.items.push('Guinea-Bissau');
      await page.settled();
      expect(textsOf(box)).to.eql(['Guinea', 'Papua New Guinea', 'Guinea-Bissau']);
    });

    it('says that nothing matches, and goes back to the selection on leaving', async () => {
      const { box, input, model } = await combobox('', { value: 1 });
      await click(input);
      await type('zz');
      expect([input.value, part(box, 'status').textContent]).to.eql(['zz', 'No matches']);
      expect(input.hasAttribute('aria-activedescendant')).to.equal(false);
      await expect(box).to.be.accessible();
      await press('Tab');
      expect([model.value, input.value, document.activeElement.textContent]).to.eql([1, 'Rex', 'After']);
    });

    it('takes a whole label, and clears for no text, when the user clicks elsewhere', async () => {
      const { page, input, model } = await combobox();
      await type('bella');
      await click(page.find('button'));
      expect([model.value, input.value]).to.eql([4, 'Bella']);
      await click(input);
      await press('Backspace');
      await click(page.find('button'));
      expect(model.value).to.equal(null);
    });

    it('picks nothing while an input method composes', async () => {
      const { page, box, input, model } = await combobox();
      await type('re');
      input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true, bubbles: true }));
      await page.settled();
      expect([model.value, box.open]).to.eql([null, true]);
    });

    it('reads each of 100,000 labels once for a search, and renders few', async () => {
      const { page, box, active } = await combobox('', { items: numbered(100_000) });
      let reads = 0;
      box.itemLabel = (item) => (reads++, item.name);
      await page.settled();
      await type('m 99');
      expect(reads).to.be.within(100_000, 101_000);
      expect([active(), rowsOf(box)[0].ariaSetSize]).to.eql(['Item 99', '1111']);
      expect(rowsOf(box).length).to.be.below(60);
      await expect(box).to.be.accessible();
    });
  });

  describe('keys', () => {
    it('opens and moves with the arrows, past disabled options', async () => {
      const items = pets().map((pet) => ({ ...pet, away: pet.id === 2 }));
      const { walk, input, model } = await combobox('item-disabled="away"', { items });
      expect(await walk('ArrowDown', 'ArrowDown', 'PageDown', 'ArrowDown', 'ArrowUp', 'PageUp')).to.eql([
        'Rex',
        'Barney',
        'Bella',
        'Bella',
        'Barney',
        'Rex',
      ]);
      expect(await walk('Escape', 'ArrowUp')).to.eql([undefined, 'Bella']);
      expect([model.value, document.activeElement === input]).to.eql([null, true]);
    });

    it('opens with Alt+Down without a highlight, and picks and closes with Alt+Up or Tab', async () => {
      const { box, walk, model } = await combobox();
      expect([await walk('Alt+ArrowDown'), box.open]).to.eql([[undefined], true]);
      await press('ArrowDown', 'Alt+ArrowUp');
      expect([model.value, box.open]).to.eql([1, false]);
      await press('ArrowDown', 'ArrowDown', 'Tab');
      expect([model.value, box.open, document.activeElement.textContent]).to.eql([2, false, 'After']);
    });

    it('opens at the selected option, however far down', async () => {
      const { box, walk } = await combobox('', { items: numbered(5000), value: 4000 });
      expect(await walk('ArrowDown')).to.eql(['Item 4000']);
      await frames();
      const { x, y } = box.querySelector('[data-bw-active]').getBoundingClientRect();
      expect(document.elementFromPoint(x + 9, y + 9).textContent).to.equal('Item 4000');
    });

    it('gives Home, End, Left and Right back to the text', async () => {
      const { walk, input } = await combobox();
      await type('be');
      for (const [key, caret] of [
        ['Home', 0],
        ['ArrowRight', 1],
        ['End', 2],
        ['ArrowLeft', 1],
      ]) {
        expect([(await walk('ArrowDown', key))[1], input.selectionStart]).to.eql([undefined, caret]);
      }
    });

    it('drops the text with Escape, and submits with Enter only while closed', async () => {
      const around = (html) => `<form>${html}<input type="submit"></form>`;
      const { page, input } = await combobox('', { value: 1 }, around);
      let submits = 0;
      page.find('form').addEventListener('submit', (event) => (event.preventDefault(), submits++));
      await type('x');
      await press('Escape', 'ArrowDown', 'Enter');
      expect([input.value, submits]).to.eql(['Rex', 0]);
      await press('Enter');
      expect(submits).to.equal(1);
    });

    it('has the keys of a select with readonly-input', async () => {
      const { box, walk, input, model } = await combobox('readonly-input');
      expect(await walk('End', 'Home', 'b', 'b')).to.eql(['Bella', 'Rex', 'Barney', 'Bella']);
      expect([input.value, rowsOf(box).length]).to.eql(['', 4]);
      await expect(box).to.be.accessible();
      await press('ArrowUp', 'Space');
      expect([model.value, box.open]).to.eql([3, false]);
      expect(await walk('Space', 'Escape', 'Enter', 'ArrowUp', 'Enter')).to.eql([
        'Barney',
        undefined,
        'Barney',
        'Ämber',
        undefined,
      ]);
      expect(model.value).to.equal(2);
    });
  });

  describe('values', () => {
    it('keeps the type of a value, and shows false and zero', async () => {
      const { input, model } = await combobox('', { items: [true, false, 0], value: false });
      expect(input.value).to.equal('false');
      await press('ArrowDown', 'ArrowDown', 'Enter');
      expect([model.value, input.value]).to.eql([0, '0']);
    });

    it('takes custom text as item and value, but prefers an option of that name', async () => {
      const { box, input, model } = await combobox('allow-custom item-label="name"');
      await type('Bel\n');
      expect([model.value, box.selectedItem, input.value]).to.eql(['Bel', 'Bel', 'Bel']);
      await type('LA\n');
      expect([model.value, input.value]).to.eql([4, 'Bella']);
    });

    it('shows chips before the input, and removes them by button and Backspace', async () => {
      const { box, input, model } = await combobox('selection="multiple" allow-custom style="width: 30em"', {
        value: [1],
      });
      await type('Odie\nbar');
      await press('ArrowDown', 'Enter');
      expect([model.value, chipsOf(box), input.value, box.open]).to.eql([
        [1, 'Odie', 3],
        ['Rex', 'Odie', 'Barney'],
        '',
        true,
      ]);
      expect(input.getAttribute('aria-description')).to.equal('Rex, Odie, Barney');
      const last = [...box.shadowRoot.querySelectorAll('[part~=chip]')].at(-1);
      expect(input.getBoundingClientRect().left).to.be.at.least(last.getBoundingClientRect().right);
      await expect(box).to.be.accessible();
      await click(part(box, 'remove'));
      await press('Backspace');
      expect(model.value).to.eql(['Odie']);
    });

    it('toggles options, and stays open, where several can be selected', async () => {
      const { box, model } = await combobox('selection="multiple" style="width: 30em"', { value: [] });
      await click(box);
      for (const index of [0, 2, 0]) await click(rowsOf(box)[index]);
      await press('Tab');
      expect([model.value, box.open]).to.eql([[3], false]);
    });

    it('searches a paged source, and keeps the labels of earlier results', async () => {
      const filters = [];
      const items = paged(async ({ start, count, filter }) => {
        filters.push(filter);
        const found = numbered(1000).filter(({ name }) => name.endsWith(filter ?? ''));
        return { items: found.slice(start, start + count), total: found.length };
      });
      const { box, active, model } = await combobox('selection="multiple"', { items, value: [] });
      expect(filters).to.eql([]);
      for (const text of ['777', '888']) {
        await type(text);
        await until(() => active() === `Item ${text}`);
        await press('Enter');
        await until(() => textsOf(box)[0] === 'Item 0');
      }
      expect([model.value, chipsOf(box)]).to.eql([
        [777, 888],
        ['Item 777', 'Item 888'],
      ]);
    });

    it('keeps its value when opened and left after a remote search', async () => {
      const items = paged(({ filter }) => ({
        items: filter ? [{ id: 9, name: 'Found' }] : pets(),
        total: filter ? 1 : 4,
      }));
      const { box, input, active, model } = await combobox('', { items });
      await type('f');
      await until(() => active() === 'Found');
      await press('Enter');
      await click(input);
      await until(() => textsOf(box)[0] === 'Rex');
      await press('Tab');
      expect([model.value, input.value]).to.eql([9, 'Found']);
    });
  });

  describe('the popup', () => {
    it('binds open both ways, toggles by its arrow, and closes on a press elsewhere', async () => {
      const { page, box, model } = await combobox('bw-open="open"', { open: true });
      expect(rowsOf(box)).to.have.length(4);
      await click(part(box, 'toggle'));
      expect([model.open, part(box, 'popup').matches(':popover-open')]).to.eql([false, false]);
      box.querySelector('input').blur();
      model.open = true;
      await page.settled();
      await click({ x: 900, y: 500 });
      expect(model.open).to.equal(false);
    });

    const containers = {
      'a clipped box at the bottom edge': (html) =>
        `<div style="position: fixed; bottom: 0; overflow: hidden; transform: translateX(9px)">${html}</div>`,
      'a modal dialog': (html) => `<dialog bw-open="true" style="overflow: hidden">${html}</dialog>`,
    };
    for (const [name, around] of Object.entries(containers)) {
      it(`is whole and clickable in ${name}`, async () => {
        const { page, box, model } = await combobox('', {}, around);
        await click(box);
        await frames();
        for (const row of rowsOf(box)) {
          const { x, y, width, height } = row.getBoundingClientRect();
          expect(document.elementFromPoint(x + width / 2, y + height - 2) === row).to.equal(true);
        }
        await click(rowsOf(box)[3]);
        await press('ArrowDown', 'Escape');
        expect([model.value, box.open, page.findAll('dialog:not([open])').length]).to.eql([4, false, 0]);
      });
    }

    it('has one input after being restored from its own markup', async () => {
      const { page, box } = await combobox('', { value: 1 });
      box.replaceWith(box.cloneNode(true));
      await page.settled();
      expect(page.findAll('input').map((input) => input.value)).to.eql(['Rex']);
    });

    it('leaves nothing behind when it is removed while open', async () => {
      const leaks = new LeakCounter();
      const items = observable(pets());
      await (async () => {
        const page = await mount('<bw-combobox aria-label="Pet" bw-items="items" open></bw-combobox>', { items });
        leaks.track(page.find('bw-combobox'));
        page.dispose();
      })();
      expect([await leaks.survivors(), items.length]).to.eql([0, 4]);
    });

    if (supports.touch) {
      it('works by touch', async () => {
        const { box, model } = await combobox();
        await tap(box);
        await until(() => rowsOf(box).length);
        await tap(rowsOf(box)[1]);
        await until(() => model.value === 2);
        expect(box.open).to.equal(false);
      });
    }
  });
});
