// What a screen reader goes by: roles, states, the focus and the live region.
import { expect } from '@open-wc/testing';
import { paged } from 'bindwell';
import { cleanup } from 'bindwell/testing';
import { record, until } from '../../contracts/item-helpers.js';
import { click, press } from '../../support/input.js';
import { BOUNDED, many, people, position, setUp } from './helpers.js';

const announced = (grid) => grid.shadowRoot.querySelector('[aria-live]').textContent;
const boxes = (grid) => [...grid.querySelectorAll('input')];
const attributeOf = (elements, name) => elements.map((element) => element.getAttribute(name));

function expectFocus(element) {
  expect(document.activeElement === element, `the focus is on ${document.activeElement.outerHTML}`).to.equal(true);
}

function pretendToBe(userAgent) {
  Object.defineProperty(navigator, 'userAgent', { value: userAgent, configurable: true });
}

describe('bw-grid for a screen reader', () => {
  afterEach(cleanup);

  describe('the selection cell', () => {
    it('gives its checkbox the focus and the one tab stop, and Space toggles it once', async () => {
      const { page, grid } = await setUp('selection="multiple"');
      const changes = record(grid, 'change');
      page.find('button').focus();
      await press('Tab');
      expectFocus(boxes(grid)[1]);
      await press('ArrowDown', 'Space');
      expectFocus(boxes(grid)[2]);
      expect([boxes(grid)[2].checked, grid.value, changes.length, announced(grid)]).to.eql([true, [2], 1, '']);
      await press('Shift+Tab');
      expectFocus(page.find('button'));
      await until(() => !grid.querySelector('[inert]'));
      await press('Tab', 'ArrowUp', 'ArrowUp');
      expectFocus(boxes(grid)[0]);
      expect(boxes(grid)[0].indeterminate).to.equal(true);
      await press('Space');
      expect([boxes(grid)[0].checked, boxes(grid)[0].indeterminate, grid.value.length]).to.eql([true, false, 4]);
      expect(announced(grid)).to.equal('4 selected');
      await expect(grid).to.be.accessible();
      await press('Tab');
      expect(document.activeElement.textContent).to.equal('After');
    });

    it('focuses the checkbox after focus(), Shift+Down and a click beside it', async () => {
      const { grid, cell } = await setUp('selection="multiple"');
      grid.focus();
      expectFocus(boxes(grid)[1]);
      await press('Shift+ArrowDown');
      expectFocus(boxes(grid)[2]);
      await click(cell(3, 0), { offset: { x: 3, y: 3 } });
      expectFocus(boxes(grid)[4]);
    });

    it('lets the pointer hit each checkbox itself', async () => {
      const { grid } = await setUp('selection="multiple"');
      for (const box of boxes(grid)) {
        const { x, y, width, height } = box.getBoundingClientRect();
        expect(document.elementFromPoint(x + width / 2, y + height / 2) === box).to.equal(true);
      }
    });

    it('shows the selection, and not the click, where the two differ', async () => {
      const { page, grid } = await setUp('selection="multiple" value="[1]"');
      await click(boxes(grid)[2]);
      await click(boxes(grid)[2], { modifiers: ['Shift'] });
      expect([grid.value, boxes(grid)[2].checked]).to.eql([[1, 2], true]);
      page.root.addEventListener('click', (event) => event.preventDefault());
      await click(boxes(grid)[3]);
      await until(() => boxes(grid)[3].checked);
      expect(grid.value).to.eql([1, 2, 3]);
    });

    it('hands the focus and the tab stop to the cell while the checkbox is disabled', async () => {
      const { page, grid, model, headers } = await setUp('selection="multiple"');
      await click(boxes(grid)[0]);
      model.items = [];
      await page.settled();
      expectFocus(headers()[0]);
      page.find('button').focus();
      await press('Tab');
      expectFocus(headers()[0]);
      model.items = people();
      await page.settled();
      expectFocus(boxes(grid)[0]);
      expect([...grid.querySelectorAll('[tabindex="0"]')].map((stop) => stop.localName)).to.eql(['input']);
    });

    it('has no tab stop while the grid is disabled, and has it again afterwards', async () => {
      const { page, grid } = await setUp('selection="multiple"');
      grid.disabled = true;
      await page.settled();
      expect(grid.querySelectorAll('[tabindex="0"]').length).to.equal(0);
      grid.disabled = false;
      await page.settled();
      page.find('button').focus();
      await press('Tab');
      expectFocus(boxes(grid)[1]);
    });

    it('focuses the checkbox of a row that was still loading', async () => {
      const items = paged(async ({ start, count }) => ({ items: many(1000).slice(start, start + count), total: 1000 }));
      const { grid } = await setUp(`${BOUNDED} selection="multiple"`, { items });
      await until(() => boxes(grid).length > 1);
      grid.focus();
      await press('Control+End', 'Home');
      await until(() => document.activeElement.type === 'checkbox');
      expect(position()).to.eql([1001, 1]);
    });
  });

  describe('a selection that is made from another cell', () => {
    it('is announced after Space, Shift and Ctrl+A', async () => {
      const { grid, cell } = await setUp('selection="multiple"');
      cell(0, 1).focus();
      const heard = [];
      for (const key of ['Space', 'Shift+ArrowDown', 'Control+a', 'Control+a']) {
        await press(key);
        heard.push(announced(grid));
      }
      expect(heard).to.eql(['1 selected', '2 selected', '4 selected', '0 selected']);
    });

    it('is announced again when the count is the same', async () => {
      const { grid, cell } = await setUp();
      cell(0, 1).focus();
      await press('Space');
      const first = announced(grid);
      await press('Control+ArrowDown', 'Space');
      expect(announced(grid)).not.to.equal(first);
      expect([first, announced(grid).trim()]).to.eql(['1 selected', '1 selected']);
    });
  });

  describe('sorting', () => {
    beforeEach(() => pretendToBe('Mozilla/5.0 (X11; Linux x86_64)'));
    afterEach(() => delete navigator.userAgent);

    it('describes the headers that sort, and the order of those that have no aria-sort', async () => {
      const columns = `<bw-column path="name" sortable></bw-column><bw-column path="age" sortable></bw-column>
        <bw-column path="team"></bw-column>`;
      const { page, grid, headers } = await setUp('', {}, columns);
      expect(attributeOf(headers(), 'aria-description')).to.eql(['Sortable', 'Sortable', null]);
      grid.sort = [{ path: 'name' }, { path: 'age', direction: 'descending' }];
      await page.settled();
      expect(attributeOf(headers(), 'aria-description')).to.eql(['Sortable', 'Sorted by Age, descending', null]);
      await expect(grid).to.be.accessible();
    });

    it('tells each step once: by the focused header, or else by an announcement', async () => {
      const { grid, headers } = await setUp();
      headers()[1].focus();
      const round = [
        ['ascending', ''],
        ['descending', ''],
        [null, 'Not sorted by Age'],
      ];
      for (const expected of [...round, ...round]) {
        await press('Enter');
        expect([headers()[1].getAttribute('aria-sort'), announced(grid)]).to.eql(expected);
      }
    });

    it('announces the order of a header that does not have the focus', async () => {
      const { page, grid, headers } = await setUp();
      headers()[1].click();
      await page.settled();
      expect(announced(grid)).to.equal('Sorted by Age, ascending');
    });

    for (const system of ['Macintosh; Intel Mac OS X 10_15_7', 'Linux; Android 10; K']) {
      it(`announces every order on ${system}`, async () => {
        pretendToBe(`Mozilla/5.0 (${system})`);
        const { grid, headers } = await setUp('sort="age"');
        await click(headers()[1]);
        expect(announced(grid)).to.equal('Sorted by Age, descending');
      });
    }
  });

  describe('the order of a paged source', () => {
    async function setUpSorted(sort) {
      const asked = [];
      const load = async (request) => {
        asked.push(request.sort.map(({ path, direction }) => `${path} ${direction}`).join());
        return { items: people(), total: 4 };
      };
      const items = paged(load, { sort });
      const view = await setUp(BOUNDED, { items });
      await until(() => view.column(0)[0] === 'Zoe');
      return { ...view, items, asked, arrows: () => attributeOf(view.headers(), 'data-sort') };
    }

    it('shows from the start, and a click goes on from it', async () => {
      const { headers, asked, arrows } = await setUpSorted('age');
      expect(attributeOf(headers(), 'aria-sort')).to.eql([null, 'ascending', null]);
      await click(headers()[1]);
      await until(() => asked.length > 1);
      expect(arrows()).to.eql(['none', 'descending', 'none']);
      expect(asked).to.eql(['age ascending', 'age descending']);
    });

    it('is cleared by the first click where it is descending', async () => {
      const { headers, asked, arrows } = await setUpSorted({ path: 'age', direction: 'descending' });
      await click(headers()[1]);
      await until(() => asked.length > 1);
      expect(arrows()).to.eql(['none', 'none', 'none']);
      expect(asked).to.eql(['age descending', '']);
    });

    it('stays beside a column that Shift adds, and follows the page', async () => {
      const { grid, items, headers, arrows } = await setUpSorted('age');
      await click(headers()[0], { modifiers: ['Shift'] });
      expect(grid.sort.map(({ path }) => path)).to.eql(['age', 'name']);
      items.sort = 'team';
      await until(() => arrows().join() === 'none,none,ascending');
    });
  });
});
