import { expect } from '@open-wc/testing';
import { configure, observable, persist, settled } from 'bindwell';
import { cleanup } from 'bindwell/testing';
import fc from 'fast-check';
import { diagnosticsOf, frames, record, until, viewportOf } from '../../contracts/item-helpers.js';
import {
  click,
  dblclick,
  drag,
  engine,
  mouseMove,
  mouseUp,
  press,
  supports,
  touchDrag,
  type,
} from '../../support/input.js';
import { COLUMNS, EDITABLE, isOnTop, people, setUp } from './helpers.js';

const BOUND = 'bw-column-layout="layout"';
const ALL = `movable-columns column-menu ${BOUND}`;
const WIDE = Array.from({ length: 60 }, (_, index) => `<bw-column path="c${index}" width="100"></bw-column>`).join('');

const ids = (layout) => layout.map(({ id }) => id);
const plain = (value) => JSON.parse(JSON.stringify(value));
const spoken = (grid) => grid.shadowRoot.querySelector('[aria-live]').textContent.trim();
const handleOf = (header) => header.querySelector('[data-bw-resizer]');
const buttonOf = (header) => header.querySelector('[data-bw-menu-button]');
const menuOf = (grid) => grid.querySelector('[role=menu]');
const itemsOf = (grid) => [...grid.querySelectorAll('[role^=menuitem]')];
const itemOf = (grid, label) => itemsOf(grid).find((item) => item.textContent === label);

async function choose(header, label) {
  const grid = header.closest('bw-grid');
  await click(buttonOf(header));
  await click(itemOf(grid, label));
  await settled();
}

describe('bw-grid column layout', () => {
  afterEach(cleanup);

  describe('moving', () => {
    for (const [direction, forward, back] of [
      ['ltr', 'Alt+ArrowRight', 'Alt+ArrowLeft'],
      ['rtl', 'Alt+ArrowLeft', 'Alt+ArrowRight'],
    ]) {
      it(`moves a column by drag and by key, and does not sort (${direction})`, async () => {
        const { grid, model, headers, headings, line } = await setUp(`${ALL} dir="${direction}"`, { layout: null });
        const [name, , team] = headers();
        await drag(name, team, { release: false });
        await until(() => team.dataset.bwDrop === 'after');
        await mouseUp();
        await settled();
        expect([headings(), line(0), grid.sort]).to.eql([['Age', 'Team', 'Name'], ['31', 'Red', 'Zoe'], []]);
        expect(plain(model.layout)).to.eql([{ id: 'age' }, { id: 'team' }, { id: 'name' }]);
        expect(grid.querySelector('[data-bw-drop], [data-bw-dragged], [popover]')).to.equal(null);
        await press(forward, back, back);
        expect([headings(), spoken(grid)]).to.eql([['Name', 'Age', 'Team'], 'Name, 1 of 3']);
        expect(document.activeElement).to.equal(name);
        await click(name);
        expect(grid.sort).to.have.length(1);
      });

      it(`scrolls through many columns during a drag (${direction})`, async () => {
        const attributes = `${ALL} dir="${direction}" style="width: 500px"`;
        const { grid, model, headers } = await setUp(attributes, { layout: [] }, WIDE);
        const { left, right, top } = viewportOf(grid).getBoundingClientRect();
        const edge = { x: direction === 'ltr' ? right - 1 : left + 1, y: top + 15 };
        await drag(headers()[1], edge, { release: false, offset: { x: 50, y: 4 } });
        await until(() => Math.abs(viewportOf(grid).scrollLeft) > 100);
        viewportOf(grid).scrollLeft = direction === 'ltr' ? 9000 : -9000;
        await until(() => grid.querySelector('[data-bw-drop]')?.dataset.path === 'c59');
        await mouseUp();
        await frames(3);
        expect(ids(model.layout).slice(-2)).to.eql(['c59', 'c1']);
        expect([document.activeElement.dataset.path, isOnTop(document.activeElement)]).to.eql(['c1', true]);
      });
    }

    it('changes nothing after Escape, a drag that comes back, or without the attribute', async () => {
      const { grid, headers } = await setUp('movable-columns');
      const changes = record(grid, 'column-layout-change');
      await drag(headers()[0], headers()[2], { release: false });
      await press('Escape');
      await mouseUp();
      await drag(headers()[0], headers()[2], { release: false });
      await mouseMove(headers()[0]);
      await mouseUp();
      grid.movableColumns = false;
      await drag(headers()[0], headers()[2]);
      expect([changes, grid.sort]).to.eql([[], []]);
    });

    it('keeps frozen columns and the checkboxes in front, and saves an open editor', async () => {
      const columns = EDITABLE.replace('path="name"', 'path="name" frozen');
      const { model, cell, headers, headings } = await setUp('movable-columns selection="multiple"', {}, columns);
      await click(cell(0, 2));
      await type('7');
      await drag(headers()[3], headers()[0]);
      await settled();
      expect([headings(), model.items[0].age]).to.eql([['', 'Name', 'Team', 'Age', 'Born', 'Active'], 7]);
    });

    if (supports.touch) {
      it('moves a column by touch', async () => {
        const { headers, headings } = await setUp('movable-columns');
        await touchDrag(headers()[2], headers()[0]);
        await until(() => headings()[0] === 'Team');
      });
    }
  });

  describe('the menu', () => {
    afterEach(() => configure({ strings: {} }));

    it('follows the menu pattern', async () => {
      const { grid, headers } = await setUp('column-menu');
      const focused = () => document.activeElement.textContent;
      headers()[1].focus();
      await press('Shift+F10');
      expect([focused(), buttonOf(headers()[1]).ariaExpanded]).to.eql(['Sort ascending', 'true']);
      await expect(grid).to.be.accessible();
      const seen = [];
      for (const key of ['ArrowUp', 'ArrowDown', 'f', 'f', 'End', 'Home']) {
        await press(key);
        seen.push(focused().split(' ')[0]);
      }
      expect(seen).to.eql(['Reset', 'Sort', 'Freeze', 'Fit', 'Reset', 'Sort']);
      await press('Escape');
      expect([menuOf(grid), document.activeElement]).to.eql([null, headers()[1]]);
      await press('Shift+F10', 'ArrowDown', 'Enter');
      expect(grid.sort).to.eql([{ path: 'age', direction: 'descending' }]);
      expect([menuOf(grid), document.activeElement]).to.eql([null, headers()[1]]);
    });

    it('opens by its button and a right click, and closes by the button and a press outside', async () => {
      const { page, grid, headers } = await setUp('column-menu');
      const submits = record(page.find('form'), 'submit');
      await click(buttonOf(headers()[0]));
      expect(menuOf(grid).ariaLabel).to.equal('Menu for Name');
      await click(buttonOf(headers()[0]));
      expect(menuOf(grid)).to.equal(null);
      // WebKit's driver never releases the right button, which would spoil every later drag.
      if (engine === 'webkit') headers()[2].dispatchEvent(new MouseEvent('contextmenu', { bubbles: true }));
      else await click(headers()[2], { button: 2 });
      expect(menuOf(grid).ariaLabel).to.equal('Menu for Team');
      await click(page.find('button'));
      expect([menuOf(grid), grid.sort, submits]).to.eql([null, [], []]);
    });

    it('hides and shows columns, but never the last', async () => {
      const { grid, model, headers, headings } = await setUp(ALL, { layout: null });
      await choose(headers()[0], 'Hide column');
      expect([spoken(grid), document.activeElement]).to.eql(['Name hidden', headers()[0]]);
      await choose(headers()[1], 'Hide column');
      await choose(headers()[0], 'Hide column');
      expect([headings(), itemOf(grid, 'Hide column').ariaDisabled]).to.eql([['Age'], 'true']);
      await click(itemOf(grid, 'Show Name'));
      expect([headings(), document.activeElement]).to.eql([['Name', 'Age'], headers()[0]]);
      expect(plain(model.layout)).to.eql([{ id: 'name' }, { id: 'age' }, { id: 'team', hidden: true }]);
    });

    it('freezes, moves, sorts and groups', async () => {
      const { grid, headers, headings } = await setUp('column-menu movable-columns sort="team"');
      const groupings = record(grid, 'group-by-change');
      await choose(headers()[2], 'Freeze column');
      expect([headings(), headers()[0].hasAttribute('data-frozen')]).to.eql([['Team', 'Name', 'Age'], true]);
      await choose(headers()[0], 'Unfreeze column');
      await choose(headers()[2], 'Move left');
      expect(headings()).to.eql(['Name', 'Team', 'Age']);
      await choose(headers()[1], 'Clear sort');
      await choose(headers()[1], 'Group by Team');
      await choose(headers()[1], 'Hide column');
      await choose(headers()[0], 'Ungroup by Team');
      expect([grid.sort, groupings]).to.eql([[], [{ groupBy: ['team'] }, { groupBy: [] }]]);
    });

    it('fits a column to its content, and resets to what the page declares', async () => {
      const items = [{ id: 1, name: 'A name that is a good deal longer than its column' }];
      const columns = '<bw-column path="name" bw-width="width"></bw-column><bw-column path="id"></bw-column>';
      const { model, cell, headers } = await setUp(ALL, { items, layout: null, width: '120px' }, columns);
      await choose(headers()[0], 'Fit to content');
      const fitted = cell(0, 0).offsetWidth;
      expect([fitted > 200, cell(0, 0).scrollWidth, model.layout[0].width]).to.eql([true, fitted, fitted]);
      await choose(headers()[0], 'Reset columns');
      expect([cell(0, 0).offsetWidth, model.width, plain(model.layout)]).to.eql([120, '120px', []]);
      await dblclick(handleOf(headers()[0]));
      expect(cell(0, 0).offsetWidth).to.equal(fitted);
    });

    it('works in a modal dialog in a shadow root, translated, and takes a heading as text', async () => {
      configure({ strings: { hideColumn: 'Ausblenden' } });
      const { page } = await setUp();
      const root = page.find('form').appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
      root.innerHTML = '<dialog style="width: 500px"><bw-grid aria-label="Inner" column-menu></bw-grid></dialog>';
      const [dialog, grid] = root.querySelectorAll('dialog, bw-grid');
      grid.items = [{ '<b>{{ a }}': 1, b: 2 }];
      dialog.showModal();
      await until(() => grid.querySelector('[data-bw-menu-button]'));
      await choose(grid.querySelector('[role=columnheader]'), 'Ausblenden');
      await press('Shift+F10');
      expect(itemOf(grid, 'Show <b>{{ a }}')).to.exist;
      await press('Escape');
      expect([menuOf(grid), dialog.open]).to.eql([null, true]);
    });

    it('works beside filters, groups and totals, which follow their columns', async () => {
      const columns = `<bw-column path="name"></bw-column><bw-column path="team"></bw-column>
        <bw-column path="age" type="number" total="max" filterable></bw-column>`;
      const filters = `filters='[{"path": "name", "op": "contains", "value": "o"}]'`;
      const { grid, headers, column } = await setUp(`${ALL} ${filters} group-by="team"`, { layout: [] }, columns);
      await choose(headers()[0], 'Hide column');
      await drag(headers()[1], headers()[0]);
      await settled();
      expect(column(0)).to.eql(['31', '']);
      expect(grid.querySelector('[data-bw-totals]').firstElementChild.textContent).to.contain('31');
      await choose(headers()[0], 'Group by Age');
      expect([grid.groupBy, grid.querySelectorAll('[data-bw-group]').length]).to.eql([['team', 'age'], 3]);
      await expect(grid).to.be.accessible();
    });

    it('closes when its column or the attribute goes', async () => {
      const { grid, headers } = await setUp('column-menu');
      await click(buttonOf(headers()[0]));
      grid.querySelector('bw-column').remove();
      await until(() => !menuOf(grid) && document.activeElement === headers()[0]);
      await press('Shift+F10');
      grid.columnMenu = false;
      await until(() => !menuOf(grid) && !buttonOf(grid));
    });
  });

  describe('columnLayout', () => {
    it('applies a layout that comes late or is changed in place, and writes nothing by itself', async () => {
      const { grid, model, headers, headings } = await setUp(BOUND, { layout: null });
      const changes = record(grid, 'column-layout-change');
      model.layout = [{ id: 'team', width: 90 }, { id: 'name', hidden: true }, { id: 'age' }];
      await settled();
      expect([headings(), headers()[0].offsetWidth]).to.eql([['Team', 'Age'], 90]);
      model.layout[2].frozen = true;
      await settled();
      expect([headings(), changes]).to.eql([['Age', 'Team'], []]);
    });

    it('hears of a resize once for each drag, and not of one that is cancelled', async () => {
      const { grid, model, headers } = await setUp(`${BOUND} style="width: 602px"`, { layout: null });
      const changes = record(grid, 'column-layout-change');
      await drag(handleOf(headers()[1]), { dx: -50 }, { release: false });
      expect(headers()[1].offsetWidth).to.equal(150);
      await press('Escape');
      await mouseUp();
      expect([changes, grid.querySelector('bw-column').width]).to.eql([[], undefined]);
      await drag(handleOf(headers()[1]), { dx: -50 });
      expect(changes).to.have.length(1);
      expect(plain(model.layout)).to.eql([{ id: 'name', width: 200 }, { id: 'age', width: 150 }, { id: 'team' }]);
      model.layout = [];
      await settled();
      expect(headers()[1].offsetWidth).to.equal(200);
    });

    it('places new columns, and keeps what it knows of absent ones', async () => {
      const layout = [{ id: 'team' }, { id: 'gone', width: 70, hidden: true }, { id: 'name' }];
      const { model, headers, headings } = await setUp(ALL, { layout });
      expect(headings()).to.eql(['Team', 'Name', 'Age']);
      headers()[2].focus();
      await press('Alt+ArrowLeft');
      expect(plain(model.layout)).to.eql([layout[0], layout[1], { id: 'age' }, { id: 'name' }]);
    });

    it('tells columns with one path apart, and knows one by its id or header', async () => {
      const columns = `<bw-column path="name"></bw-column><bw-column path="name" header="Again"></bw-column>
        <bw-column id="years" path="age"></bw-column><bw-column header="Actions"></bw-column>`;
      const { model, headers, headings } = await setUp(ALL, { layout: [] }, columns);
      headers()[1].focus();
      await press('Alt+ArrowLeft');
      expect([ids(model.layout), headings()[0]]).to.eql([['name#2', 'name', 'years', 'Actions'], 'Again']);
    });

    it('serves automatic columns through data of another shape, from the attribute too', async () => {
      const attribute = `column-layout='[{"id": "team", "width": 77}, {"id": "id"}]'`;
      const { model, headers, headings } = await setUp(attribute, { items: [] }, '');
      for (const items of [[{ id: 1, team: 'Red' }], people()]) {
        model.items = items;
        await settled();
        expect([headings().includes('Team'), headers()[0].offsetWidth]).to.eql([true, 77]);
      }
    });

    it('leaves one column in view when a layout hides them all', async () => {
      const layout = ['name', 'age', 'team'].map((id) => ({ id, hidden: true }));
      const { headers, headings } = await setUp(ALL, { layout });
      await choose(headers()[0], 'Show Team');
      expect(headings()).to.eql(['Name', 'Team']);
    });

    it('names what is wrong with a layout, and uses the rest', async () => {
      const { page, model, headings } = await setUp(BOUND, { layout: [] });
      const messagesFor = async (layout) => {
        model.layout = layout;
        return (await diagnosticsOf(() => page.settled())).map(({ message }) => message).join();
      };
      expect(await messagesFor(7)).to.contain('needs an array');
      expect(await messagesFor([null, { id: 'team', width: -3 }, { id: 'name' }])).to.match(/needs an id.*width/);
      expect(headings()).to.eql(['Team', 'Name', 'Age']);
    });

    it('shows each column once under any layout, in its order', async () => {
      const { grid, headers } = await setUp(`column-layout="[]"`, {}, COLUMNS);
      const entry = fc.record({ id: fc.constantFrom('name', 'age', 'team', 'gone', '__proto__') });
      const holds = fc.asyncProperty(fc.array(entry), async (layout) => {
        grid.columnLayout = layout;
        await settled();
        const shown = headers().map(({ dataset }) => dataset.path);
        const asked = [...new Set(ids(layout))].filter((id) => shown.includes(id));
        expect(shown.toSorted()).to.eql(['age', 'name', 'team']);
        expect(shown.filter((id) => asked.includes(id))).to.eql(asked);
      });
      await fc.assert(holds, { seed: 1, numRuns: 40 });
    });

    it('is kept by persist', async () => {
      const name = `layout-${Math.random()}`;
      const first = observable({ layout: null });
      const saved = await persist(first, { name });
      const before = await setUp('column-menu bw-column-layout="view.layout"', { view: first });
      await choose(before.headers()[1], 'Hide column');
      await saved.flush();
      await saved.stop();
      cleanup();
      const second = observable({ layout: [] });
      const after = await setUp('bw-column-layout="view.layout"', { view: second });
      const restored = await persist(second, { name });
      await settled();
      await restored.stop();
      expect(after.headings()).to.eql(['Name', 'Team']);
    });
  });
});
