import { expect } from '@open-wc/testing';
import { draft, observable, paged, settled, validate, view } from 'bindwell';
import { until } from '../binding/support.js';
import { click, dblclick, press, type } from '../support/input.js';
import { gridOf, lines, setUp } from './support.js';

const plain = (value) => JSON.parse(JSON.stringify(value));
const namesOf = (items) => items.map(({ name }) => name);
const spoken = (grid) => grid.shadowRoot.textContent;

async function startEdit(cell, text) {
  await click(cell);
  await type(text);
}

describe('a row that its edit takes out of a filter', () => {
  const passes = ({ name }) => name !== 'Gone';
  const sources = {
    'a view': (all) => ({ shown: view(all, { filter: passes }) }),
    'a getter': (all) => ({
      get shown() {
        return all.filter(passes);
      },
    }),
  };
  for (const [name, source] of Object.entries(sources)) {
    for (const attributes of ['item-key="id"', '', 'item-key="id" sort="id"']) {
      it(`stays until the user leaves it, in ${name} with [${attributes}]`, async () => {
        const all = observable(lines());
        const { cell, names } = await setUp(gridOf('shown', attributes), source(all));
        await startEdit(cell(0, 0), 'Gone');
        await press('Tab');
        await type('9\n');
        expect(plain(all)).to.eql([{ id: 1, name: 'Gone', count: 9 }, ...lines().slice(1)]);
        expect(names()).to.eql(['Gone', 'Jam', 'Figs']);
        await press('ArrowDown');
        await settled();
        expect(names()).to.eql(['Jam', 'Figs']);
        expect(document.activeElement === cell(0, 1)).to.equal(true);
      });
    }
  }

  it('does not move what the user is clicking', async () => {
    const all = observable(lines());
    const { cell, names, editor, save, submits } = await setUp(gridOf('shown'), sources['a view'](all));
    await startEdit(cell(0, 0), 'Gone');
    await dblclick(cell(1, 0));
    expect(editor().value).to.equal('Jam');
    await type('Gone');
    await save();
    expect([submits.length, names()]).to.eql([1, ['Figs']]);
  });
});

describe('an open editor', () => {
  it('follows its record through a sort, a filter and fresh data', async () => {
    const order = observable({ lines: lines() });
    const shown = view(() => order.lines);
    const { grid, cell } = await setUp(gridOf('shown'), { shown });
    await startEdit(cell(0, 0), 'G');
    grid.sort = 'name';
    await type('r');
    shown.filter = ({ id }) => id !== 1;
    await type('e');
    order.lines = lines();
    await type('en\n');
    expect(namesOf(order.lines)).to.eql(['Green', 'Jam', 'Figs']);
  });

  const removals = {
    'in place': (model) => model.lines.shift(),
    'by a new array': (model) => (model.lines = model.lines.slice(1)),
  };
  for (const [way, remove] of Object.entries(removals)) {
    it(`leaves the next record alone when its own is removed ${way}`, async () => {
      const { grid, cell, model } = await setUp(gridOf('lines'), { lines: lines() });
      const [removed] = model.lines;
      await startEdit(cell(0, 0), 'Gre');
      remove(model);
      await type('en tea\n');
      expect(namesOf([removed, ...model.lines])).to.eql(['Tea', 'Jam', 'Figs']);
      expect(spoken(grid)).to.include('its edit was not saved');
      await type('Oil\n');
      expect(namesOf(model.lines)).to.eql(['Oil', 'Figs']);
    });
  }

  it('writes to its own record when another collection takes over', async () => {
    const { cell, model } = await setUp(gridOf('lines'), { lines: lines() });
    const first = model.lines;
    await startEdit(cell(0, 0), 'Green');
    model.lines = [{ id: 7, name: 'Oil' }];
    await type('er\n');
    expect([first[0].name, model.lines[0].name]).to.eql(['Green', 'Oil']);
  });

  it('writes to its own record when that is paged out', async () => {
    const all = lines();
    const source = paged(async ({ filter }) => ({ items: all.slice(filter ? 1 : 0), total: filter ? 2 : 3 }));
    const { cell, names } = await setUp(gridOf('source'), { source });
    await until(() => names()[0] === 'Tea');
    await startEdit(cell(0, 0), 'Green');
    source.filter = 'later';
    await until(() => names()[0] === 'Jam');
    await type('er\n');
    expect(namesOf(all)).to.eql(['Green', 'Jam', 'Figs']);
  });

  it('is committed by a submit, which unreadable text stops', async () => {
    const { form, cell, submits } = await setUp(gridOf('lines'), { lines: lines() });
    await startEdit(cell(0, 1), '7x');
    form.requestSubmit();
    expect([submits, cell(0, 1).textContent]).to.eql([[], '1Enter a valid value.']);
    await press('End', 'Backspace');
    form.requestSubmit();
    expect(submits.map((model) => model.lines[0].count)).to.eql([7]);
  });

  it('stays open while a script reads the form', async () => {
    const { form, cell, editor } = await setUp(gridOf('lines'), { lines: lines() });
    await startEdit(cell(0, 0), 'Gre');
    new FormData(form);
    expect(editor().value).to.equal('Gre');
  });

  it('gives a setter that threw the old text again', async () => {
    const heard = [];
    const line = {
      get name() {
        return 'Tea';
      },
      set name(name) {
        if (heard.push(name) === 1) throw new Error('No.');
      },
    };
    const { cell } = await setUp(gridOf('lines'), { lines: [line] });
    await click(cell(0, 0));
    await press('F2', 'End', 'x', 'Enter', 'Backspace', 'Enter');
    expect(heard).to.eql(['Teax', 'Tea']);
  });

  for (const way of ['cancel', 'reset']) {
    it(`is dropped on ${way}, with the new row`, async () => {
      const editing = draft({ lines: lines() });
      const { form, cell, newCell, editor, save, submits } = await setUp(gridOf('lines', 'new-item'), editing.value);
      await startEdit(newCell(0), 'Oil');
      await startEdit(cell(0, 1), 'abc\n');
      if (way === 'cancel') editing.cancel();
      else form.reset();
      await settled();
      expect(!!editor()).to.equal(false);
      await save();
      expect(submits).to.eql([{ lines: lines() }]);
    });
  }

  // No driver has an input method or a dead key, so these are the events that browsers send for them.
  const starts = {
    'a dead key': () => new KeyboardEvent('keydown', { key: 'Dead', bubbles: true, cancelable: true }),
    'an input method': () => new KeyboardEvent('keydown', { key: 'Process', bubbles: true, cancelable: true }),
    'a composition': () => new CompositionEvent('compositionstart', { bubbles: true, cancelable: true }),
  };
  for (const [name, create] of Object.entries(starts)) {
    it(`opens for ${name}, in time to get the text`, async () => {
      const { cell, editor, model } = await setUp(gridOf('lines'), { lines: lines() });
      await click(cell(0, 0));
      expect(cell(0, 0).dispatchEvent(create())).to.equal(true);
      expect(document.activeElement === editor()).to.equal(true);
      await type('é\n');
      expect(model.lines[0].name).to.equal('é');
    });
  }

  it('says how it has ended', async () => {
    const { grid, cell } = await setUp(gridOf('lines'), { lines: lines() });
    await startEdit(cell(0, 0), 'Oil\n');
    expect(spoken(grid)).to.include('Done editing: Oil');
    await press('F2', 'Escape');
    expect(spoken(grid)).to.include('Edit cancelled');
    await press('F2');
    expect(spoken(grid)).not.to.include('Edit cancelled');
  });
});

describe('a half-typed new row', () => {
  const grid = gridOf('lines', 'item-key="id" new-item');
  const ways = { 'a click': ({ save }) => save(), requestSubmit: ({ form }) => form.requestSubmit() };
  for (const [way, submit] of Object.entries(ways)) {
    it(`is added by ${way}`, async () => {
      const page = await setUp(grid, { lines: [] });
      await startEdit(page.newCell(0), 'Oil');
      await press('Tab', '4');
      await submit(page);
      expect(page.submits).to.eql([{ lines: [{ name: 'Oil', count: 4 }] }]);
    });
  }

  it('is offered once to a page that cancels item-add, however often Save is pressed', async () => {
    const page = await setUp(grid, { lines: [] });
    const offers = [];
    page.grid.addEventListener('item-add', (event) => {
      offers.push(event.detail.item.name);
      event.preventDefault();
    });
    await startEdit(page.newCell(0), 'Oil');
    await page.save();
    await page.save();
    expect([offers, page.submits]).to.eql([['Oil'], []]);
  });

  it('is added while its first editor is still open', async () => {
    const { form, newCell, submits } = await setUp(grid, { lines: [] });
    await startEdit(newCell(0), 'Oil');
    form.requestSubmit();
    expect(submits).to.eql([{ lines: [{ name: 'Oil' }] }]);
  });

  it('is added before a command runs', async () => {
    const seen = [];
    const context = { lines: [], keep: (items) => seen.push(namesOf(items)) };
    const { newCell, save } = await setUp(grid, context, { buttons: '<button bw-command="keep(lines)">Go</button>' });
    await startEdit(newCell(0), 'Oil');
    await save();
    expect(seen).to.eql([['Oil']]);
  });

  it('stops the submit where the page refuses it', async () => {
    const page = await setUp(grid, { lines: [] });
    page.grid.addEventListener('item-add', (event) => event.preventDefault());
    await startEdit(page.newCell(0), 'Oil');
    await page.save();
    expect(page.submits).to.eql([]);
    expect(page.newCell(0).textContent).to.include('has not been added');
    await press('Escape');
    await page.save();
    expect([page.submits, page.newCell(0).textContent]).to.eql([[{ lines: [] }], '']);
  });

  it('is added once where a listener for item-add submits the form', async () => {
    const page = await setUp(grid, { lines: [] });
    page.grid.addEventListener('item-add', () => page.grid.closest('form').requestSubmit());
    await startEdit(page.newCell(0), 'Oil\n');
    expect([namesOf(page.model.lines), page.submits.length]).to.eql([['Oil'], 1]);
  });

  it('still stops a later submit where a listener for item-add has submitted and cancelled', async () => {
    const page = await setUp(grid, { lines: [] });
    page.grid.addEventListener('item-add', () => page.grid.closest('form').requestSubmit(), { once: true });
    page.grid.addEventListener('item-add', (event) => event.preventDefault());
    await startEdit(page.newCell(0), 'Oil\n');
    await page.save();
    expect([namesOf(page.model.lines), page.submits.length]).to.eql([[], 1]);
  });

  it('stays with its own collection, and with a fresh copy of that', async () => {
    const { model, newCell, save, submits } = await setUp(grid, { lines: lines() });
    await startEdit(newCell(0), 'Oi');
    model.lines = lines();
    await type('l');
    const first = model.lines;
    model.lines = [{ id: 7, name: 'Rice' }];
    await settled();
    expect(newCell(0).textContent).to.equal('');
    await save();
    expect(submits).to.eql([]);
    expect(newCell(0).textContent).to.include('another list');
    await save();
    model.lines = first;
    await settled();
    await save();
    expect(submits.map((saved) => namesOf(saved.lines))).to.eql([['Rice'], ['Tea', 'Jam', 'Figs', 'Oil']]);
  });
});

describe("an error of a grid's collection", () => {
  let validation;
  afterEach(() => validation.stop());

  async function failing(markup, rules) {
    const order = observable({ lines: lines() });
    const page = await setUp(markup, { order, shown: view(() => order.lines) });
    validation = validate(order, rules);
    await settled();
    await page.save();
    return { ...page, order };
  }
  const atMostTwo = (order) => ({ lines: order.lines.length > 2 && 'Two lines at most.' });

  for (const items of ['order.lines', 'shown']) {
    it(`stops the submit, over ${items}`, async () => {
      const { form, grid, order, save, submits } = await failing(gridOf(items), atMostTwo);
      expect([submits, grid.validationMessage, form.checkValidity()]).to.eql([[], 'Two lines at most.', false]);
      expect(grid.matches(':focus-within')).to.equal(true);
      order.lines.pop();
      await settled();
      form.querySelector('button').focus();
      await save();
      expect(submits).to.have.length(1);
    });
  }

  for (const path of ['', 'lines.1']) {
    it(`stops the submit at "${path}", with only the grid in the form`, async () => {
      const { form, submits } = await failing(gridOf('order.lines'), () => ({ [path]: 'No way.' }));
      expect([submits, form.querySelector('[data-bw-form-error]').textContent]).to.eql([[], 'No way.']);
    });
  }

  it('stops nothing where the grid only shows it', async () => {
    const { submits } = await failing(gridOf('order.lines').replaceAll('editable', ''), atMostTwo);
    expect(submits).to.have.length(1);
  });
});
