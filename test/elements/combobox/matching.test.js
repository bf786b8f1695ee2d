import { expect } from '@open-wc/testing';
import { paged } from 'bindwell';
import 'bindwell/elements/combobox';
import 'bindwell/elements/list';
import { cleanup, mount } from 'bindwell/testing';
import { frames, rowsOf, textsOf, until } from '../../contracts/item-helpers.js';
import { click, press, type } from '../../support/input.js';

async function setUp(items, { attributes = '', value = null, lang = 'en', tag = 'bw-combobox' } = {}) {
  const page = await mount(
    `<div lang="${lang}"><button type="button">Elsewhere</button>
      <${tag} aria-label="Name" bw-items="items" bw-value="value" ${attributes}></${tag}></div>`,
    { items, value },
  );
  const box = page.find(tag);
  const input = box.querySelector('input');
  box.focus();
  return {
    page,
    box,
    model: page.context,
    active: () => document.getElementById(input.getAttribute('aria-activedescendant'))?.textContent,
    retype: (text) => (input.select(), type(text)),
    blur: () => click(page.find('button')),
  };
}

describe('matching text in a combobox', () => {
  afterEach(cleanup);

  for (const [lang, items, text, shown] of [
    ['en', ['Tromsø', 'Oslo'], 'tromso', ['Tromsø']],
    ['de', ['Mull', 'Müller', 'Mueller'], 'muel', ['Müller', 'Mueller']],
    ['tr', ['Isparta', 'İstanbul'], 'is', ['İstanbul', 'Isparta']],
    ['tr', ['İstanbul', 'Isparta'], 'ıs', ['Isparta']],
    ['sv', ['Örebro', 'Orsa'], 'or', ['Orsa', 'Örebro']],
    ['de', ['Örebro', 'Orsa'], 'or', ['Örebro', 'Orsa']],
    ['ja', ['バスタ', 'パスタ'], 'パス', ['パスタ', 'バスタ']],
    ['en', ['Penal', 'Peña', 'PENA', 'Pena'], 'Pena', ['Pena', 'PENA', 'Peña', 'Penal']],
  ]) {
    it(`shows ${shown.join(', ')} for ${text} in ${lang}`, async () => {
      const { box, active } = await setUp(items, { lang });
      await type(text);
      expect([textsOf(box), active()]).to.eql([shown, shown[0]]);
    });
  }

  it('follows a change of language during a search', async () => {
    const { page, box } = await setUp(['Köln']);
    await type('koeln');
    expect(textsOf(box)).to.eql([]);
    box.parentElement.lang = 'de';
    await page.settled();
    await until(() => textsOf(box)[0] === 'Köln');
  });

  for (const way of ['Enter', 'Tab', 'a click elsewhere']) {
    for (const [items, value, text, chosen] of [
      [['バス', 'パス'], null, 'パス', 'パス'],
      [['バス'], null, 'パス', null],
      [['má'], null, 'mà', null],
      [['Peña', 'Pena'], 'Peña', 'Pena', 'Pena'],
      [['Peña', 'Pena'], null, 'pena', 'Pena'],
      [['us', 'US'], null, 'US', 'US'],
      [['Tromsø'], null, 'tromso', 'Tromsø'],
      [['Peña', 'Péna'], null, 'pena', null],
      [['Peña', 'Péna'], 'Péna', 'pena', 'Péna'],
    ]) {
      it(`takes ${text} among ${items.join(', ')} for ${chosen}, from ${value}, on ${way}`, async () => {
        const { model, retype, blur } = await setUp(items, { value });
        await retype(text);
        await (way.includes('click') ? blur() : press(way));
        expect(model.value).to.equal(chosen);
      });
    }
  }

  it('lets the arrows choose between labels that fold alike', async () => {
    const { model } = await setUp(['Peña', 'Péna']);
    await type('pena');
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect(model.value).to.equal('Péna');
  });

  it('keeps the selected one of two options with the same label', async () => {
    const items = [1, 2].map((id) => ({ id, name: 'Paris' }));
    const { model, retype } = await setUp(items, { attributes: 'item-key="id"', value: 2 });
    await retype('Paris\n');
    expect(model.value).to.equal(2);
  });

  it('does not take a look-alike for a disabled option', async () => {
    const items = [{ name: 'Peña' }, { name: 'Pena', off: true }];
    const { model } = await setUp(items, { attributes: 'item-key="name" item-disabled="off"' });
    await type('Pena\n');
    expect(model.value).to.equal(null);
  });

  it('makes a chip of the literal option, and removes none by folding', async () => {
    const attributes = 'selection="multiple"';
    const { model, blur } = await setUp(['Peña', 'Péna', 'バス', 'パス'], { attributes, value: ['Peña', 'バス'] });
    await type('pena\nパス');
    await blur();
    expect(model.value).to.eql(['Peña', 'バス', 'パス']);
  });

  it('takes a custom value that only folds like an option', async () => {
    const { model } = await setUp(['Peña', 'O’Neil'], { attributes: 'selection="multiple" allow-custom', value: [] });
    await type("Pena\npeña\no'neil\nPena\n");
    expect(model.value).to.eql(['Pena', 'Peña', 'O’Neil']);
  });

  for (const way of ['Enter', 'a click elsewhere']) {
    for (const [text, chosen] of [
      ['Pena', 'Pena'],
      ['pêna', null],
    ]) {
      it(`takes ${text} for ${chosen} wherever a server puts it, on ${way}`, async () => {
        const names = ['Peña', 'Penal', 'Pena'];
        const items = paged(async () => ({ items: names.map((name) => ({ name })), total: names.length }));
        const { box, model, blur } = await setUp(items, { attributes: 'item-key="name"' });
        await type(text);
        await until(() => textsOf(box)[2] === 'Pena');
        await frames();
        await (way === 'Enter' ? press(way) : blur());
        expect(model.value).to.equal(chosen);
      });
    }
  }
});

describe('type-ahead', () => {
  afterEach(cleanup);

  for (const [lang, items, text, chosen] of [
    ['en', ['Łódź', 'Lyon'], 'lod', 'Łódź'],
    ['en', ['Oslo', 'O’Neil'], "o'n", 'O’Neil'],
    ['de', ['Kiel', 'Koblenz', 'Köln'], 'koe', 'Köln'],
    ['en', ['Peña', 'Pena'], 'pena', 'Pena'],
    ['en', ['Pena', 'Peña'], 'peñ', 'Peña'],
    ['en', ['us', 'US'], 'US', 'US'],
    ['en', ['é', 'e'], 'e', 'e'],
    ['en', ['Eagle', 'Éclair', 'Egg'], 'ee', 'Éclair'],
    ['ja', ['バス', 'パス'], 'パ', 'パス'],
    ['tr', ['Isparta', 'İzmir'], 'i', 'İzmir'],
    ['tr', ['İzmir', 'Isparta'], 'I', 'Isparta'],
    ['sv', ['Örebro', 'Orsa'], 'o', 'Orsa'],
  ]) {
    it(`goes to ${chosen} for ${text} among ${items.join(', ')} in ${lang}`, async () => {
      const { page, box, model } = await setUp(['-', ...items], { lang, tag: 'bw-list' });
      await click(rowsOf(box)[0]);
      for (const key of text) {
        // The driver has an American keyboard, and sends no key for other letters.
        if (key <= '~') await type(key);
        else document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
      }
      await page.settled();
      expect(model.value).to.equal(chosen);
    });
  }
});
