import { expect } from '@open-wc/testing';
import { raw, undoable, validate, view } from 'bindwell';
import { cleanup } from 'bindwell/testing';
import { frames, record, until, viewportOf } from '../../contracts/item-helpers.js';
import { click, dblclick, press, type } from '../../support/input.js';
import { BOUNDED, EDITABLE, isOnTop, many, people, position, setUp } from './helpers.js';

const editable = (attributes, context) => setUp(attributes, context, EDITABLE);
const errorOf = (cell) => [cell.getAttribute('aria-invalid'), cell.querySelector('[data-bw-error]')?.textContent];

describe('bw-grid editing', () => {
  afterEach(cleanup);

  it('opens with Enter, commits with Enter, and tells first', async () => {
    const { grid, model, cell, editor } = await editable();
    await click(cell(1, 0));
    const [edits, ...others] = ['item-edit', 'input', 'change', 'item-activate'].map((name) => record(grid, name));
    let nameAtEvent;
    grid.addEventListener('item-edit', ({ detail }) => (nameAtEvent = detail.item.name));
    await press('Enter');
    await expect(grid).to.be.accessible();
    await type('Eve Lyn');
    expect(model.items[1].name).to.equal('Ängel');
    await press('Enter');
    expect([model.items[1].name, cell(1, 0).textContent, nameAtEvent]).to.eql(['Eve Lyn', 'Eve Lyn', 'Ängel']);
    expect(edits).to.eql([{ item: model.items[1], changes: { name: 'Eve Lyn' } }]);
    expect([editor(), others.flat()]).to.eql([null, []]);
    expect(document.activeElement).to.equal(cell(1, 0));
  });

  it('opens with F2, a double click or a character, and cancels with Escape', async () => {
    const { grid, model, cell, editor } = await editable();
    const events = [record(grid, 'item-edit'), record(grid, 'item-activate')];
    await dblclick(cell(0, 0));
    expect(editor().value).to.equal('Zoe');
    await press('Escape', 'F2', 'End', 'x');
    expect(editor().value).to.equal('Zoex');
    await press('Escape');
    await type('Al');
    expect(editor().value).to.equal('Al');
    await press('Escape');
    expect([model.items, events.flat(), editor(), position()]).to.eql([people(), [], null, [2, 1]]);
  });

  it('commits with Tab and goes on to the next editable cell, and commits when the focus leaves', async () => {
    const { page, model, cell, editor } = await editable();
    await click(cell(0, 0));
    await type('Amy');
    await press('Tab');
    await type('40');
    await press('Tab');
    expect([position(), editor().type]).to.eql([[2, 4], 'date']);
    await press('Shift+Tab', 'End', '1');
    await click(page.find('button'));
    expect([model.items[0], editor()]).to.eql([{ ...people()[0], name: 'Amy', age: 401 }, null]);
    expect(document.activeElement.textContent).to.equal('Before');
  });

  it('opens neither a read-only cell nor a disabled row', async () => {
    const { cell, editor } = await editable('item-disabled="active"');
    await dblclick(cell(0, 0));
    expect(editor()).to.equal(null);
    await click(cell(1, 2));
    await press('F2', 'x');
    expect([editor(), cell(1, 2).ariaReadOnly, cell(1, 0).ariaReadOnly]).to.eql([null, 'true', null]);
  });

  it('edits a number with all its digits, in the locale, and empties it to null', async () => {
    const { grid, model, cell, editor } = await editable('lang="de"');
    const edits = record(grid, 'item-edit');
    await dblclick(cell(3, 1));
    expect([cell(3, 1).textContent, editor().value]).to.eql(['1.201', '1200,5']);
    await press('Enter');
    expect(edits).to.eql([]);
    await type('2.500,25\n');
    expect(model.items[3].age).to.equal(2500.25);
    await press('Enter', 'Backspace', 'Enter');
    expect(model.items[3].age).to.equal(null);
  });

  it('edits percentages and amounts, and takes the type of an untyped column from its values', async () => {
    const columns = `<bw-column path="share" type="percent" editable></bw-column>
      <bw-column path="cost.net" type="currency" format="USD" editable></bw-column>
      <bw-column path="count" editable></bw-column>`;
    const items = [{ id: 1, share: 0.075, cost: null, count: 3 }];
    const { model, cell, editor } = await setUp('', { items }, columns);
    await dblclick(cell(0, 0));
    expect(editor().value).to.equal('7.5%');
    for (const text of ['12.5', '$1,200', '4']) await type(text).then(() => press('Tab'));
    expect(model.items[0]).to.eql({ id: 1, share: 0.125, cost: { net: 1200 }, count: 4 });
  });

  it('edits a date in the type that it has, and a boolean with a checkbox', async () => {
    const items = people();
    items[1].born = new Date(2017, 11, 24, 18, 30);
    const { grid, model, cell, editor } = await editable('', { items });
    for (const [row, shown] of ['1995-03-01', '2017-12-24'].entries()) {
      await dblclick(cell(row, 3));
      expect(editor().value).to.equal(shown);
      // The month comes first in English.
      await press('ArrowDown', 'Enter');
    }
    expect([model.items[0].born, model.items[1].born]).to.eql(['1995-02-01', new Date(2017, 10, 24, 18, 30)]);
    await press('ArrowRight', 'Enter', 'Space');
    await expect(grid).to.be.accessible();
    await press('Enter', 'ArrowDown', 'Enter');
    await click(editor());
    await press('Enter');
    expect([model.items[1].active, model.items[2].active]).to.eql([true, true]);
  });

  it('keeps a value that cannot be read in the editor, with its message, whatever the user tries', async () => {
    const { page, grid, model, cell, editor } = await editable();
    const edits = record(grid, 'item-edit');
    await click(cell(0, 1));
    await type('12x\n');
    await press('Tab');
    expect([position(), editor().value, editor().getAttribute('aria-invalid')]).to.eql([[2, 2], '12x', 'true']);
    const message = document.getElementById(editor().getAttribute('aria-describedby'));
    expect([message.textContent, isOnTop(message)]).to.eql(['Enter a valid value.', true]);
    await expect(grid).to.be.accessible();
    await dblclick(cell(2, 0));
    expect(document.activeElement).to.equal(cell(0, 1).querySelector('input'));
    expect([model.items, edits, page.find('form').checkValidity()]).to.eql([people(), [], false]);
    await press('End', 'Backspace', 'Enter');
    expect([model.items[0].age, errorOf(cell(0, 1))]).to.eql([12, [null, undefined]]);
  });

  it('does not take half a date', async () => {
    const { model, cell, editor } = await editable();
    await dblclick(cell(0, 3));
    await press('Backspace', 'Enter');
    expect([model.items[0].born, editor().getAttribute('aria-invalid')]).to.eql(['1995-03-01', 'true']);
  });

  it('shows why a setter refused', async () => {
    const item = {
      id: 1,
      get name() {
        return 'Fixed';
      },
      set name(name) {
        throw new Error(`${name} is taken.`);
      },
    };
    const { cell, editor } = await editable('', { items: [item] });
    await click(cell(0, 0));
    await type('Bo\n');
    expect([editor().value, errorOf(cell(0, 0))]).to.eql(['Bo', ['true', 'Bo is taken.']]);
  });

  it('leaves the item alone when the edit is cancelled or the item is frozen', async () => {
    const items = people();
    Object.freeze(items[1]);
    const { grid, model, cell, editor } = await editable('', { items });
    const edits = record(grid, 'item-edit');
    grid.addEventListener('item-edit', (event) => event.preventDefault(), { once: true });
    for (const row of [0, 1]) await click(cell(row, 0)).then(() => type('New\n'));
    expect([model.items, edits.length, editor()]).to.eql([people(), 2, null]);
  });

  it('makes each edit one step of undo', async () => {
    const { page, model, cell, line } = await editable();
    const history = undoable(model.items);
    await click(cell(0, 0));
    await type('Amy');
    await press('Tab');
    await type('40\n');
    history.undo();
    await page.settled();
    expect(line(0).slice(0, 2)).to.eql(['Amy', '31']);
    history.undo();
    expect(model.items).to.eql(people());
  });

  it('follows a row that its edit sorts elsewhere', async () => {
    const { cell } = await editable(`${BOUNDED} sort="name"`, { items: many(1000) });
    await click(cell(0, 0));
    await type('Zed\n');
    expect([position(), document.activeElement.textContent, isOnTop(document.activeElement)]).to.eql([
      [1001, 1],
      'Zed',
      true,
    ]);
  });

  describe('with validate()', () => {
    let validation;
    afterEach(() => validation.stop());

    async function validated(...options) {
      const parts = await editable(...options);
      const tooOld = (items) =>
        Object.fromEntries(items.map(({ age }, index) => [`${index}.age`, age > 120 && 'Too old.']));
      validation = validate(() => parts.model.items, tooOld);
      await parts.page.settled();
      return parts;
    }

    it('shows an error once the cell is touched, until it is put right', async () => {
      const { page, grid, model, cell, editor } = await validated();
      expect(errorOf(cell(3, 1))).to.eql([null, undefined]);
      await click(cell(0, 1));
      await type('200\n');
      expect([model.items[0].age, errorOf(cell(0, 1)), errorOf(cell(3, 1))[0]]).to.eql([
        200,
        ['true', 'Too old.'],
        null,
      ]);
      await expect(grid).to.be.accessible();
      await press('Enter');
      expect(editor().getAttribute('aria-invalid')).to.equal('true');
      await press('Escape');
      model.items[0].age = 20;
      await page.settled();
      expect(errorOf(cell(0, 1))).to.eql([null, undefined]);
    });

    it('shows all errors once the form is submitted, and none after a reset', async () => {
      const { page, cell } = await validated();
      const form = page.find('form');
      form.addEventListener('submit', (event) => event.preventDefault());
      form.requestSubmit();
      await page.settled();
      expect(errorOf(cell(3, 1))).to.eql(['true', 'Too old.']);
      form.reset();
      await page.settled();
      expect(errorOf(cell(3, 1))).to.eql([null, undefined]);
    });

    it('keeps its form from submitting, and goes to the cell, even one that is not rendered', async () => {
      const items = many(2000).with(1500, { id: 1500, name: 'Methuselah', age: 969 });
      const { page } = await validated(BOUNDED, { items });
      const form = page.find('form');
      const submits = record(form, 'submit');
      form.addEventListener('submit', (event) => event.preventDefault());
      const save = Object.assign(form.querySelector('button'), { type: 'submit' });
      await click(save);
      await page.settled();
      expect([submits.length, position(), isOnTop(document.activeElement)]).to.eql([0, [1502, 2], true]);
      expect(errorOf(document.activeElement)).to.eql(['true', 'Too old.']);
      save.formNoValidate = true;
      await click(save);
      expect(submits).to.have.length(1);
      save.formNoValidate = false;
      await click(page.find('[aria-invalid]'));
      await type('96\n');
      await click(save);
      expect(submits).to.have.length(2);
    });
  });

  describe('while the data is replaced', () => {
    it('keeps the selection, the focus, the scroll position and an open editor with its typing', async () => {
      const { page, grid, model, editor } = await editable(BOUNDED, { items: many(2000) });
      grid.scrollToIndex(1000, { block: 'center' });
      const row = grid.elementFor({ id: 1000 });
      await click(row.children[0]);
      await type('Ann');
      await press('ArrowLeft');
      const { top } = row.getBoundingClientRect();
      for (const [tick, letter] of [...'abc'].entries()) {
        model.items = many(2000)
          .slice(tick * 3)
          .map((person) => ({ ...person, age: tick, name: `Fed ${tick}` }));
        await page.settled();
        await type(letter);
      }
      expect([editor().value, row.children[1].textContent, grid.value]).to.eql(['Anabcn', '2', 1000]);
      expect(row.getBoundingClientRect().top).to.be.closeTo(top, 1);
      await press('Enter');
      expect([model.items[994].name, position()]).to.eql(['Anabcn', [996, 1]]);
    });

    it('keeps the editor when its row moves or is scrolled away, and shows it again on typing', async () => {
      const { page, grid, model, cell, editor } = await editable(BOUNDED, { items: many(2000) });
      await click(cell(0, 0));
      await type('A');
      model.items.splice(3, 0, model.items.shift());
      await page.settled();
      await type('B');
      viewportOf(grid).scrollTop = 30_000;
      await frames();
      await type('C');
      await until(() => isOnTop(editor()));
      expect([editor().value, model.items[3].name]).to.eql(['ABC', 'Person 0']);
    });

    it('brings an editor out from under the header on typing', async () => {
      const { grid, cell, editor } = await editable(BOUNDED, { items: many(2000) });
      await click(cell(0, 0));
      await type('A');
      await frames();
      viewportOf(grid).scrollTop = cell(0, 0).offsetHeight;
      await frames();
      expect(isOnTop(editor())).to.equal(false);
      await type('B');
      expect([isOnTop(editor()), editor().value]).to.eql([true, 'AB']);
    });

    it('does not write back a value that the user has not touched', async () => {
      const { model, cell } = await editable();
      await dblclick(cell(0, 0));
      model.items[0].name = 'Newer';
      await press('Enter');
      expect(model.items[0].name).to.equal('Newer');
    });

    it('drops the edit, and keeps the focus, when its item goes', async () => {
      const { page, grid, model, cell, editor } = await editable();
      const edits = record(grid, 'item-edit');
      await click(cell(1, 1));
      await type('5');
      model.items.splice(1, 1);
      await page.settled();
      expect([editor(), edits, position()]).to.eql([null, [], [3, 2]]);
    });
  });

  describe('the new-item row', () => {
    const newCell = (grid, index) => grid.querySelector('[data-bw-new]').children[index];

    it('adds its item on commit only, and is then ready for the next', async () => {
      const { grid, model, cell, line } = await editable('new-item');
      const [added, edits] = [record(grid, 'item-add'), record(grid, 'item-edit')];
      let id = 4;
      grid.createItem = () => ({ id: ++id, team: 'None' });
      await click(cell(0, 0));
      await press('ArrowUp');
      await type('Ida');
      await press('Tab');
      await type('7');
      expect([model.items.length, position(), newCell(grid, 0).textContent]).to.eql([4, [2, 2], 'Ida']);
      await expect(grid).to.be.accessible();
      await press('Enter');
      expect(added).to.eql([{ item: { id: 5, team: 'None', name: 'Ida', age: 7 } }]);
      expect(added[0].item).to.equal(raw(model.items[4]));
      expect([line(4)[0], newCell(grid, 0).textContent, position(), edits]).to.eql(['Ida', '', [2, 1], []]);
      await press('ArrowUp', 'ArrowDown', 'ArrowDown');
      expect([position(), grid.querySelector('[role=grid]').getAttribute('aria-rowcount')]).to.eql([[3, 1], '7']);
    });

    it('adds nothing that is empty, discarded, unreadable or only left', async () => {
      const { page, grid, model } = await editable('new-item');
      await click(newCell(grid, 0));
      await type('x');
      await press('Tab', 'Shift+Tab', 'Backspace', 'Enter');
      await type('Ida');
      await click(page.find('button'));
      expect(newCell(grid, 0).textContent).to.equal('Ida');
      await click(newCell(grid, 1));
      await type('x\n');
      await press('Escape', 'Escape');
      expect([model.items, newCell(grid, 0).textContent]).to.eql([people(), '']);
    });

    it('keeps the draft when adding is cancelled, and leaves adding to a view to the page', async () => {
      const { grid } = await editable('new-item', { items: view(people()) });
      const added = record(grid, 'item-add');
      grid.addEventListener('item-add', (event) => event.preventDefault(), { once: true });
      await click(newCell(grid, 0));
      await type('Ida\n');
      expect(newCell(grid, 0).textContent).to.equal('Ida');
      await press('Enter', 'Enter');
      expect([added.length, added[1].item, grid.items.length, newCell(grid, 0).textContent]).to.eql([
        2,
        { name: 'Ida' },
        4,
        '',
      ]);
    });
  });
});
