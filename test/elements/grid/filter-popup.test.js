import { expect } from '@open-wc/testing';
import { configure, paged, settled } from 'bindwell';
import { cleanup, mount } from 'bindwell/testing';
import { frames, record, rowsOf, until } from '../../contracts/item-helpers.js';
import { click, press, supports, tap, type } from '../../support/input.js';
import { announced, buttonOf, FILTERABLE, headerOf, openByClick, openByKey, popupOf } from './filter-helpers.js';
import { BOUNDED, many, people, setUp } from './helpers.js';

const hasFocus = (element) => element.getRootNode().activeElement === element;

describe("bw-grid's filter popups", () => {
  afterEach(async () => {
    configure({ strings: {} });
    await cleanup();
  });

  it('filters text as it is typed, and keeps to itself inside a form', async () => {
    const { page, grid, model, column } = await setUp('bw-filters="filters"', { filters: [] }, FILTERABLE);
    const form = page.find('form');
    const heard = ['input', 'change', 'submit', 'sort-change'].map((name) => record(form, name));
    const controls = form.elements.length;
    await openByClick(grid, 'name');
    expect(form.elements.length).to.equal(controls);
    await type('ANG');
    await until(() => column(0).length === 1);
    expect([column(0), announced(grid)]).to.eql([['Ängel'], 'Matches: 1']);
    await press('Enter');
    expect(model.filters).to.eql([{ path: 'name', op: 'contains', value: 'ANG' }]);
    expect([popupOf(grid), hasFocus(headerOf(grid, 'name')), heard.flat()]).to.eql([null, true, []]);
    expect([buttonOf(grid, 'name').ariaLabel, buttonOf(grid, 'age').ariaLabel]).to.eql([
      'Filter Name, in use',
      'Filter Age',
    ]);

    const popup = await openByKey(grid, 'name');
    expect(popup.fields()).to.eql(['ANG']);
    await popup.choose('equals');
    expect([column(0), announced(grid)]).to.eql([[], 'No matches']);
    expect(grid.shadowRoot.querySelector('[part~=status]').textContent).to.equal('No matches');
    await click(popup.button('Clear'));
    expect([model.filters, column(0).length, hasFocus(headerOf(grid, 'name'))]).to.eql([[], 4, true]);
  });

  it('fires no event for a popup that is only looked at, and keeps the filters of other paths', async () => {
    const filters = [
      { path: 'age', op: 'equals', value: 31 },
      { path: 'id', op: 'in', value: [1, 2] },
    ];
    const { grid } = await setUp('bw-filters="filters"', { filters }, FILTERABLE);
    const changes = record(grid, 'filters-change');
    for (const path of ['name', 'age', 'team']) {
      await openByKey(grid, path);
      await press('Enter');
    }
    expect(changes).to.eql([]);
    await (await openByKey(grid, 'age')).choose('empty');
    expect(changes).to.eql([{ filters: [{ path: 'age', op: 'empty' }, filters[1]] }]);
  });

  it('reads a range in the locale, and refuses what it cannot read', async () => {
    const { grid, column } = await setUp('lang="de"', {}, FILTERABLE);
    const popup = await openByKey(grid, 'age');
    await type('viel');
    await press('Enter');
    expect([popup.message(), grid.filters]).to.eql(['Enter a number, such as 12,5.', []]);
    expect(popup.root.activeElement.ariaInvalid).to.equal('true');
    await press('Control+a');
    await type('1.200,5');
    await press('Tab');
    expect([column(0), popup.message()]).to.eql([['Adam'], '']);
    await type('7');
    await press('Enter');
    expect(popup.message()).to.equal('The range ends before it starts.');
    await press('Escape');
    expect(grid.filters).to.eql([{ path: 'age', op: 'between', value: [1200.5, null] }]);
    expect((await openByKey(grid, 'age')).fields()).to.eql(['1200,5', '']);
    await type('9');
    await press('Escape');
    expect(grid.filters[0].value).to.eql([1200.5, null]);
  });

  it('takes a day as the upper bound for the whole day', async () => {
    const items = [new Date(2024, 2, 1, 23, 59, 59), new Date(2024, 2, 2)].map((born, id) => ({
      id,
      name: `N${id}`,
      born,
    }));
    const { grid, column } = await setUp('lang="de"', { items }, FILTERABLE);
    const popup = await openByKey(grid, 'born');
    await press('Tab');
    await type('31.2.2024');
    await press('Enter');
    expect(popup.message()).to.match(/^Enter a date, such as 31\.12\./);
    await press('Control+a');
    await type('1.3.2024');
    await press('Enter');
    expect([grid.filters[0].value, column(0)]).to.eql([[null, '2024-03-01'], ['N0']]);
  });

  it('keeps every digit of a long number, and reads percentages and times as they are shown', async () => {
    const items = [
      { id: 1, code: 9007199254740992n, share: 0.07, at: new Date(2024, 0, 1, 9, 30) },
      { id: 2, code: 9007199254740993n, share: 0.5, at: new Date(2024, 5, 1, 18, 0) },
    ];
    const columns = `<bw-column path="id"></bw-column><bw-column path="code" filterable></bw-column>
      <bw-column path="share" type="percent" filterable></bw-column><bw-column path="at" type="time" filterable></bw-column>`;
    const { grid, column } = await setUp('', { items }, columns);
    for (const [path, text, value] of [
      ['code', '9007199254740993', '9007199254740993'],
      ['share', '7.5', 0.075],
      ['at', '5:00 pm', '17:00'],
    ]) {
      grid.filters = [];
      await openByKey(grid, path);
      await type(text);
      await press('Enter');
      expect([grid.filters[0].value, column(0)]).to.eql([[value, null], ['2']]);
    }
  });

  it('lists booleans, and text with few values, filtered out or not', async () => {
    const { grid, column } = await setUp('search="a"', {}, FILTERABLE);
    const team = await openByKey(grid, 'team');
    expect(team.labels()).to.eql(['Blue', 'Red']);
    grid.search = '';
    await press('ArrowDown', 'ArrowDown', 'Space');
    expect([grid.filters, column(0)]).to.eql([[{ path: 'team', op: 'in', value: ['Red'] }], ['Zoe', 'Bo']]);
    expect(team.box('Select all').indeterminate).to.equal(true);
    await press('Space');
    expect(grid.filters).to.eql([]);

    const active = await openByClick(grid, 'active');
    expect(active.labels()).to.eql(['(Empty)', 'Yes', 'No']);
    await click(active.box('Yes'));
    expect([grid.filters[0].value, column(0)]).to.eql([
      [null, false],
      ['Ängel', 'Bo'],
    ]);
  });

  it('lists options by their labels, and filters by their keys', async () => {
    const items = [2, 1, 9].map((state, id) => ({ id, state }));
    const states = [
      { id: 2, name: 'Sent' },
      { id: 1, name: '<b>New</b>' },
      { id: 3, name: 'Paid' },
    ];
    const columns = '<bw-column path="state" filterable bw-options="states" option-key="id"></bw-column>';
    const { grid, model, column } = await setUp('', { items, states }, columns);
    const popup = await openByKey(grid, 'state');
    expect(popup.labels()).to.eql(['Sent', '<b>New</b>', 'Paid', '9']);
    await type('sen');
    await press('Enter');
    expect([grid.filters[0].value, column(0)]).to.eql([[2], ['Sent']]);
    Object.assign(grid, { filters: [], search: 'gone' });
    await settled();
    model.states[0].name = 'Gone';
    await settled();
    expect(column(0)).to.eql(['Gone']);
  });

  it('renders few of thousands of values, and reaches them all', async () => {
    const { grid, column } = await setUp(BOUNDED, { items: many(5000) }, FILTERABLE);
    const popup = await openByKey(grid, 'name');
    await popup.choose('in');
    expect(popup.boxes().length).to.be.below(50);
    await click(popup.box('Select all'));
    await press('ArrowDown', 'End', 'Space');
    expect(column(0)).to.eql(['Person 4999']);
    const { top, bottom } = popup.root.querySelector('[role=group]').getBoundingClientRect();
    expect(popup.root.activeElement.getBoundingClientRect().top).to.be.within(top, bottom);
    await click(popup.root.querySelector('[type=search]'));
    await type('n 123');
    await click(popup.box('Select all'));
    expect([popup.ticked().length, grid.filters[0].value.length]).to.eql([11, 12]);
  });

  it('offers a paged source no values but its options', async () => {
    const items = paged(() => ({ items: people(), total: 4 }));
    const columns = `<bw-column path="name" filterable></bw-column>
      <bw-column path="team" filterable options='["Red", "Green"]'></bw-column>`;
    const { grid, column } = await setUp('', { items }, columns);
    await until(() => column(0)[0] === 'Zoe');
    const { root } = await openByKey(grid, 'name');
    expect([...root.querySelectorAll('option')].map(({ value }) => value)).not.to.include('in');
    expect((await openByKey(grid, 'team')).labels()).to.eql(['Red', 'Green']);
  });

  it('keeps Tab inside, and closes for its button, a press outside, and the end of its column', async () => {
    const { page, grid } = await setUp('', {}, FILTERABLE);
    const popup = await openByClick(grid, 'name');
    await press('Tab', 'Tab', 'Tab');
    expect(popup.root.activeElement.localName).to.equal('select');
    await click(buttonOf(grid, 'name'));
    expect([popupOf(grid), hasFocus(headerOf(grid, 'name'))]).to.eql([null, true]);
    await openByKey(grid, 'name');
    await type('o');
    await click(page.find('button'));
    expect([popupOf(grid), grid.filters[0].value]).to.eql([null, 'o']);
    await openByKey(grid, 'name');
    grid.querySelector('bw-column').hidden = true;
    await settled();
    expect([popupOf(grid), grid.matches(':focus-within'), rowsOf(grid).length]).to.eql([null, true, 2]);
    await openByKey(grid, 'age');
    grid.disabled = true;
    await settled();
    expect(popupOf(grid)).to.equal(null);
  });

  it('works in a modal dialog in a closed shadow root, right to left, and Escape closes only itself', async () => {
    const page = await mount('<div dir="rtl"></div>');
    const root = page.find('div').attachShadow({ mode: 'closed' });
    const dialog = root.appendChild(document.createElement('dialog'));
    const grid = dialog.appendChild(Object.assign(document.createElement('bw-grid'), { items: people() }));
    grid.append(Object.assign(document.createElement('bw-column'), { path: 'team', filterable: true }));
    dialog.showModal();
    await until(() => rowsOf(grid).length === 4);
    const popup = await openByClick(grid, 'team');
    await frames();
    expect(popupOf(grid).getBoundingClientRect().right).to.be.closeTo(
      headerOf(grid, 'team').getBoundingClientRect().right,
      1,
    );
    await click(popup.box('Red'));
    expect([rowsOf(grid).length, popupOf(grid).matches(':popover-open')]).to.eql([2, true]);
    await press('Escape');
    expect([popupOf(grid), dialog.open, hasFocus(headerOf(grid, 'team'))]).to.eql([null, true, true]);
  });

  it('opens to a tap, in the words of the page', async () => {
    configure({ strings: { filterColumn: '{column} filtern' } });
    const { grid } = await setUp('', {}, FILTERABLE);
    await (supports.touch ? tap : click)(buttonOf(grid, 'name'));
    await until(() => popupOf(grid));
    expect([popupOf(grid).ariaLabel, grid.sort]).to.eql(['Name filtern', []]);
  });

  it('leaves the cells alone while its text is cut and pasted', async () => {
    const columns = '<bw-column path="name" filterable editable></bw-column>';
    const { grid, model, cell } = await setUp('cell-selection', {}, columns);
    await click(cell(0, 0));
    const popup = await openByClick(grid, 'name');
    await type('o');
    await press('Control+a', 'Control+x', 'Control+v', 'Control+v');
    expect([popup.fields(), model.items.map(({ name }) => name)]).to.eql([['oo'], ['Zoe', 'Ängel', 'Bo', 'Adam']]);
  });

  it('passes axe with each kind of popup', async () => {
    const { grid } = await setUp(`filters='[{"path":"team","op":"in","value":["Red"]}]'`, {}, FILTERABLE);
    for (const path of ['name', 'born', 'team']) {
      await openByKey(grid, path);
      await expect(grid).to.be.accessible();
    }
  });
});
