import { expect } from '@open-wc/testing';
import { settled } from 'bindwell';
import 'bindwell/elements/combobox';
import { cleanup } from 'bindwell/testing';
import { diagnosticsOf, record, until } from '../../contracts/item-helpers.js';
import { click, dblclick, press, type } from '../../support/input.js';
import { people, setUp } from './helpers.js';
import { clipboardText, marks, paste, select, setUpRanges, spoken } from './range-helpers.js';

const teams = () => [
  { id: 1, name: 'Red' },
  { id: 2, name: 'Blue' },
  { id: 3, name: 'Grün' },
];
const members = () => [1, 2, 7, null].map((team, id) => ({ id, team, note: '' }));
const CHOICE = `<bw-column path="team" editable bw-options="teams" option-key="id" option-label="name"></bw-column>
  <bw-column path="note" editable></bw-column>`;

describe('bw-column with options', () => {
  afterEach(cleanup);
  const choices = () => setUpRanges('', { items: members(), teams: teams() }, CHOICE);

  it('shows labels, and follows the options', async () => {
    const { column, model } = await choices();
    expect(column(0)).to.eql(['Red', 'Blue', '7', '']);
    model.teams[0].name = 'Pink';
    model.teams.push({ id: 7, name: 'Grey' });
    await settled();
    expect(column(0)).to.eql(['Pink', 'Blue', 'Grey', '']);
  });

  it('writes the key of the chosen option, and keeps a value that is none', async () => {
    const { grid, cell, editor, model } = await choices();
    const edits = record(grid, 'item-edit');
    await click(cell(2, 0));
    await press('F2');
    expect([...editor().options].map(({ text }) => text)).to.eql(['', '7', 'Red', 'Blue', 'Grün']);
    await expect(grid).to.be.accessible();
    await press('Enter', 'ArrowUp', 'F2', 'ArrowDown', 'Escape');
    expect(edits).to.eql([]);
    await press('F2', 'ArrowDown', 'Tab');
    expect([model.items[1].team, editor().ariaLabel]).to.eql([3, 'Note']);
  });

  it('goes to the option that starts with a typed letter', async () => {
    const { cell, model } = await choices();
    await click(cell(3, 0));
    await press('b', 'Enter');
    expect(model.items[3].team).to.equal(2);
  });

  it('copies and pastes by label', async () => {
    const { grid, cell, model } = await choices();
    await select(cell(0, 0), cell(1, 0));
    await press('Control+c');
    expect(await clipboardText()).to.equal('Red\nBlue');
    await paste('GRÜN \n\nRed\n2');
    expect(model.items.map(({ team }) => team)).to.eql([3, null, 1, 2]);
    model.teams.push({ id: 4, name: 'Blue' });
    await paste('Teal\nBlue\nRed\nBlue');
    expect(marks(grid)).to.eql(['“Teal”: This is not one of the choices.', '“Blue”: Several choices have this name.']);
  });

  it('reports options that are no list', async () => {
    const [{ code }] = await diagnosticsOf(() => setUp('', {}, '<bw-column path="team" options="Red"></bw-column>'));
    expect(code).to.equal('not-iterable');
  });

  it('takes plain options as JSON', async () => {
    const columns = `<bw-column path="team" editable options='["Red", "Blue"]'></bw-column>`;
    const { cell, model } = await setUp('', {}, columns);
    await click(cell(0, 0));
    await press('F2', 'ArrowDown', 'Enter');
    expect(model.items[0].team).to.equal('Blue');
  });
});

describe('bw-column with an editor template', () => {
  afterEach(cleanup);
  const own = (path, controls, context) =>
    setUp(
      '',
      context,
      `<bw-column path="${path}" editable><template slot="editor">${controls}</template></bw-column>
      <bw-column path="name" editable></bw-column>`,
    );
  const AGE = '<input bw-value="$edit.value | number">';

  it('commits, cancels and goes on with Tab', async () => {
    const { grid, cell, editor, model } = await own('age', AGE);
    const edits = record(grid, 'item-edit');
    await click(cell(0, 0));
    await type('42');
    expect(model.items[0].age).to.equal(31);
    await expect(grid).to.be.accessible();
    await press('Escape', 'Enter', 'Enter');
    expect([edits, editor(), document.activeElement]).to.eql([[], null, cell(0, 0)]);
    await type('43');
    await press('Tab');
    expect([edits[0].changes, editor().ariaLabel]).to.eql([{ age: 43 }, 'Name']);
  });

  it('stays open, and stops a submit, while its field cannot be read or is invalid', async () => {
    const { grid, page, cell, editor, model } = await own('age', '<input required bw-value="$edit.value | number">');
    const submits = [];
    page.find('form').addEventListener('submit', (event) => {
      event.preventDefault();
      submits.push(model.items[0].age);
    });
    await click(cell(0, 0));
    await type('4x\n');
    page.find('form').requestSubmit();
    await settled();
    expect([marks(grid).length, submits, model.items[0].age]).to.eql([1, [], 31]);
    await press('Control+a', 'Backspace', 'Enter');
    expect(editor()).not.to.equal(null);
    await type('5');
    page.find('form').requestSubmit();
    expect([submits, editor()]).to.eql([[5], null]);
  });

  it('lets Tab go through its controls, and keeps changes in place from the item until the commit', async () => {
    const items = [{ id: 1, name: 'Zoe', home: { street: 'A', town: 'B' } }];
    const controls = '<input bw-value="$edit.value.street"><input aria-label="Town" bw-value="$edit.value.town">';
    const { page, cell, model } = await own('home', controls, { items });
    await dblclick(cell(0, 0));
    await type('X');
    await press('Tab');
    await type('Y');
    expect(model.items[0].home).to.eql({ street: 'A', town: 'B' });
    await click(page.find('button'));
    expect(model.items[0].home).to.eql({ street: 'X', town: 'Y' });
  });

  it('takes text that a field still holds back, also when the cell goes', async () => {
    const { grid, cell, model } = await own('team', '<textarea bw-value="$edit.value & debounce:60000"></textarea>');
    await click(cell(0, 0));
    await type('a');
    await press('Shift+Enter');
    await type('b\n');
    expect(model.items[0].team).to.equal('a\nb');
    await type('c');
    const [first] = model.items;
    model.items = people().map((item) => ({ ...item, id: item.id + 10 }));
    await settled();
    expect([first.team, model.items[0].team]).to.eql(['c', 'Red']);
    await click(cell(0, 0));
    await type('d');
    model.items.shift();
    await settled();
    expect(spoken(grid)).to.equal('The cell is gone, and its edit was not saved.');
  });

  it('works with a combobox, which keeps the keys that it uses', async () => {
    const controls = '<bw-combobox bw-items="$parent.teams" bw-value="$edit.value"></bw-combobox>';
    const { grid, cell, editor, model } = await own('team', controls, { teams: ['Red', 'Blue', 'Green'] });
    await click(cell(0, 0));
    await press('Enter');
    await until(() => grid.querySelector('bw-combobox').matches(':focus-within'));
    await press('Control+a');
    await type('Gre');
    await press('ArrowDown', 'Enter');
    expect(model.items[0].team).to.equal('Red');
    await press('Enter');
    expect([model.items[0].team, editor()]).to.eql(['Green', null]);
  });
});
