import { expect } from '@open-wc/testing';
import 'bindwell/elements/combobox';
import { cleanup, mount } from 'bindwell/testing';
import { rowsOf } from '../../contracts/item-helpers.js';
import { mouseMove, press, type } from '../../support/input.js';

async function setUp(attributes = '') {
  const page = await mount(
    `<form><bw-combobox aria-label="Fruit" name="fruit" items='["Apple", "Apricot", "Lime"]' ${attributes}></bw-combobox></form>`,
  );
  const box = page.find('bw-combobox');
  box.focus();
  const having = (selector) => rowsOf(box).flatMap((row) => (row.matches(selector) ? row.textContent : []));
  return { box, having, form: page.find('form') };
}

describe('the highlighted option of a combobox', () => {
  afterEach(cleanup);

  it('is aria-selected, but does not look chosen', async () => {
    const { box, having } = await setUp('value="Apple"');
    await mouseMove({ x: 700, y: 500 });
    await press('ArrowDown', 'ArrowDown');
    expect([having('[aria-selected=true]'), having('[data-bw-chosen]')]).to.eql([['Apple', 'Apricot'], ['Apple']]);
    const [chosen, highlighted, plain] = rowsOf(box).map((row) => getComputedStyle(row).backgroundColor);
    expect(highlighted).to.equal(plain);
    expect(chosen).not.to.equal(plain);
    await expect(box).to.be.accessible();
  });

  it('says whether it is chosen, where several can be', async () => {
    const { having } = await setUp('selection="multiple"');
    await press('ArrowDown', 'Enter', 'ArrowDown');
    expect([having('[aria-selected=true]'), having('[data-bw-active]')]).to.eql([['Apple'], ['Apricot']]);
  });

  for (const [attributes, keys, expected] of [
    ['', ['a'], 'Apple'],
    ['', ['a', 'a'], 'Apricot'],
    ['', ['l'], 'Lime'],
    ['', ['Space', 'a'], 'Apple'],
    ['', ['z', 'ArrowDown'], 'Apple'],
    ['value="Apple"', ['a'], 'Apricot'],
  ]) {
    it(`is ${expected} after ${keys.join(', ')} in a plain picker with ${attributes || 'no value'}`, async () => {
      const { having } = await setUp(`readonly-input ${attributes}`);
      await press(...keys);
      expect(having('[data-bw-active]')).to.eql([expected]);
    });
  }
});

describe('the form of a combobox', () => {
  afterEach(cleanup);

  it('gets a typed label when a script submits it', async () => {
    const { form } = await setUp();
    let submitted;
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      submitted = new FormData(form).get('fruit');
    });
    await type('Lime');
    form.requestSubmit();
    expect(submitted).to.equal('Lime');
  });

  it('has a new value at once, even while text is typed', async () => {
    const { box, form } = await setUp('value="Apple"');
    box.value = 'Lime';
    expect(new FormData(form).get('fruit')).to.equal('Lime');
    await type('x');
    box.value = 'Apricot';
    expect(new FormData(form).get('fruit')).to.equal('Apricot');
  });
});
