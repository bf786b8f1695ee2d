import { expect } from '@open-wc/testing';
import 'bindwell/elements';
import { cleanup, mount } from 'bindwell/testing';
import { pets } from '../contracts/item-helpers.js';

const ITEM_TAGS = ['bw-list', 'bw-combobox', 'bw-tree', 'bw-grid', 'bw-tabs', 'bw-gallery', 'bw-canvas'];
const items = () => pets().map((pet) => ({ ...pet, x: 0, y: 0, src: 'data:,' }));
const stateOf = (form) => [new FormData(form).getAll('field'), form.checkValidity()];

describe('a form that is read in the task that sets a value', () => {
  afterEach(cleanup);

  async function inForm(tag) {
    const page = await mount(`<form><${tag} name="field" item-key="id" required></${tag}></form>`);
    const control = page.find(tag);
    if (ITEM_TAGS.includes(tag)) control.items = items();
    await page.settled();
    return { page, form: page.find('form'), control };
  }

  for (const tag of ITEM_TAGS) {
    it(`has the new selection and validity of <${tag}>`, async () => {
      const { form, control } = await inForm(tag);
      control.value = 2;
      expect(stateOf(form)).to.eql([['2'], true]);
      control.selectedItem = control.items[2];
      expect(stateOf(form)).to.eql([['3'], true]);
      control.selectedIndex = 0;
      expect(stateOf(form)).to.eql([['1'], true]);
      control.selection = 'multiple';
      control.value = [4, 2];
      expect(stateOf(form)).to.eql([['4', '2'], true]);
      form.reset();
      expect(stateOf(form)).to.eql([[], false]);
      control.required = false;
      expect(stateOf(form)).to.eql([[], true]);
    });
  }

  for (const [tag, values, submits] of [
    ['bw-checkbox', { checked: true, value: 'yes' }, 'yes'],
    ['bw-switch', { checked: true }, 'on'],
    ['bw-slider', { value: 7 }, '7'],
    ['bw-list', { value: 'a' }, 'a'],
    ['bw-combobox', { value: 'a' }, 'a'],
  ]) {
    it(`has those of a <${tag}> that has not rendered yet, and its new name`, async () => {
      const form = (await mount('<form></form>')).find('form');
      const control = form.appendChild(Object.assign(document.createElement(tag), { required: true, name: 'field' }));
      expect(stateOf(form)).to.eql([[], false]);
      Object.assign(control, values);
      expect(stateOf(form)).to.eql([[submits], true]);
      control.name = 'other';
      expect([...new FormData(form)]).to.eql([['other', submits]]);
    });
  }

  it('still lets an index count in the items that are set after it', async () => {
    const { page, form, control } = await inForm('bw-list');
    control.selectedIndex = 1;
    control.items = [{ id: 8 }, { id: 9 }];
    await page.settled();
    expect([control.value, ...stateOf(form)]).to.eql([9, ['9'], true]);
  });

  it('has no message from a control that is disabled', async () => {
    const { control } = await inForm('bw-checkbox');
    expect(control.validationMessage).not.to.equal('');
    control.disabled = true;
    expect(control.validationMessage).to.equal('');
  });
});
