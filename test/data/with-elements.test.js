import { expect } from '@open-wc/testing';
import { observable, undoable, validate } from 'bindwell';
import 'bindwell/elements';
import { cleanup, mount } from 'bindwell/testing';
import { pets, rowsOf, textsOf, until } from '../contracts/item-helpers.js';
import { click, press, type } from '../support/input.js';

describe('data and elements together', () => {
  afterEach(cleanup);

  it('keeps the data of a scope with no script, its selection included', async () => {
    const markup = `<bw-scope persist="${crypto.randomUUID()}" data='${JSON.stringify({ pets: pets(), current: null })}'>
      <bw-list aria-label="Pets" bw-items="pets" item-key="id" bw-selected-item="current"></bw-list>
      <input aria-label="Name" bw-value="current.name">
    </bw-scope>`;
    const [first, second] = [await mount(markup), await mount(markup)];
    await click(rowsOf(first.find('bw-list'))[2]);
    await click(first.find('input'));
    await press('End');
    await type(' II');
    // The second hears of a change only once it is stored.
    await until(() => textsOf(second.find('bw-list'))[2] === 'Barney II');
    cleanup();

    const reloaded = await mount(markup);
    expect(reloaded.find('input').value).to.equal('Barney II');
    expect(reloaded.find('bw-list').selectedIndex).to.equal(2);
  });

  it('reads a CSV file into a scope', async () => {
    const page = await mount(
      '<bw-scope src="/items/pets.csv"><template bw-each="$item">{{ id }} </template></bw-scope>',
    );
    expect(page.root.textContent).to.equal('01 02 ');
  });

  it('undoes a reorder in one step', async () => {
    const page = await mount('<bw-list aria-label="Pets" reorderable bw-items="pets"></bw-list>', { pets: pets() });
    const history = undoable(page.context);
    await click(rowsOf(page.find('bw-list'))[0]);
    await press('Alt+End');
    expect(textsOf(page.find('bw-list')).at(-1)).to.equal('Rex');
    history.undo();
    await page.settled();
    expect([textsOf(page.find('bw-list'))[0], history.undo.canExecute()]).to.eql(['Rex', false]);
    history.stop();
  });

  for (const [control, field] of [
    [`<bw-list aria-label="Size" items='["S", "M"]' bw-value="size"></bw-list>`, 'size'],
    [`<bw-combobox aria-label="Size" items='["S", "M"]' bw-value="size"></bw-combobox>`, 'size'],
    [`<bw-slider aria-label="Size" values='["S", "M"]' bw-value="size"></bw-slider>`, 'size'],
    ['<bw-checkbox bw-checked="agreed">Agreed</bw-checkbox>', 'agreed'],
  ]) {
    it(`shows a validation error on ${control.split(' ')[0]}> once its form is submitted`, async () => {
      const model = observable({ size: null, agreed: false, save() {} });
      const validation = validate(model, () => (model[field] ? {} : { [field]: 'Needed' }));
      const page = await mount(`<form bw-command="save">${control}<button>Save</button></form>`, model);
      const element = page.find('form').firstElementChild;
      expect([element.validationMessage, element.getAttribute('aria-invalid')]).to.eql(['Needed', null]);
      await click(page.find('form > button'));
      await page.settled();
      expect(element.getAttribute('aria-invalid')).to.equal('true');
      model[field] = 'M';
      await page.settled();
      expect([element.checkValidity(), element.getAttribute('aria-invalid')]).to.eql([true, null]);
      validation.stop();
    });
  }
});
