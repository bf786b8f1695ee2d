import { expect } from '@open-wc/testing';
import { paged, settled } from 'bindwell';
import 'bindwell/elements/checkbox';
import { cleanup } from 'bindwell/testing';
import { frames, rowsOf, until, viewportOf } from '../../contracts/item-helpers.js';
import { click, dblclick, mouseMove, press, type } from '../../support/input.js';
import { BOUNDED, EDITABLE, isOnTop, many, setUp } from './helpers.js';

describe('bw-grid looks', () => {
  afterEach(cleanup);

  it('gives a tooltip only to clipped text that is pointed at or focused', async () => {
    const items = [
      { id: 1, name: 'A name that is too long', age: 1234567890123 },
      { id: 2, name: 'Bo' },
    ];
    const columns = `<bw-column path="name" header="A heading that is too long" width="80"></bw-column>
      <bw-column path="age" width="60"></bw-column>`;
    const { grid, cell, headers } = await setUp('', { items }, columns);
    const titles = () => [...grid.querySelectorAll('[title]')].map(({ title }) => title);
    await mouseMove(cell(0, 0));
    expect(titles()).to.eql(['A name that is too long']);
    await mouseMove(headers()[0]);
    expect(titles()).to.eql(['A heading that is too long']);
    await click(cell(1, 0));
    expect(titles()).to.eql([]);
    await press('ArrowUp', 'ArrowRight');
    expect(titles()).to.eql([cell(0, 1).textContent]);
  });

  it('marks what can be edited, and draws checkboxes as bw-checkbox does', async () => {
    const { page, grid, cell, headers, editor } = await setUp('selection="multiple"', {}, EDITABLE);
    const hasPencil = (header) => getComputedStyle(header.firstElementChild, '::after').content.includes('✎');
    expect(headers().slice(1).map(hasPencil)).to.eql([true, true, false, true, true]);
    page.find('form').insertAdjacentHTML('beforeend', '<bw-checkbox checked>Model</bw-checkbox>');
    const model = page.find('bw-checkbox');
    await model.updateComplete;
    await click(cell(0, 0));
    await dblclick(cell(0, 5));
    const lookOf = (element) => {
      const { width, height, backgroundColor, borderTopColor, borderTopLeftRadius } = getComputedStyle(element);
      return { width, height, backgroundColor, borderTopColor, borderTopLeftRadius };
    };
    const control = model.shadowRoot.querySelector('[part~=control]');
    await Promise.all(control.getAnimations().map(({ finished }) => finished));
    expect(lookOf(editor())).to.eql(lookOf(control));
    expect(lookOf(cell(0, 0).firstElementChild)).to.eql(lookOf(control));
    await expect(grid).to.be.accessible();
  });

  describe('over a paged source', () => {
    /** Replies wait from `hold()` until `reply()` or `fail()`. */
    async function setUpPaged(attributes = BOUNDED) {
      let gate;
      const starts = [];
      const items = paged(async ({ start, count, sort, filter }) => {
        starts.push(start);
        await gate?.promise;
        const all = many(1000).filter((person) => !filter || person.team === filter);
        if (sort[0]?.direction === 'descending') all.reverse();
        return { items: all.slice(start, start + count), total: all.length };
      });
      const parts = await setUp(`${attributes} sort="name"`, { items }, EDITABLE);
      await until(() => parts.column(0)[0] === 'Person 0');
      return {
        ...parts,
        items,
        starts,
        isDimmed: () => getComputedStyle(rowsOf(parts.grid)[0]).opacity < 1,
        hold: () => (gate = Promise.withResolvers()),
        reply: () => gate.resolve(),
        fail: () => gate.reject(new Error('The server is down.')),
      };
    }

    it('keeps the old rows, dimmed and not editable, until the new order has come', async () => {
      const { grid, headers, cell, column, editor, isDimmed, hold, reply } = await setUpPaged();
      hold();
      await click(headers()[0]);
      await dblclick(cell(1, 0));
      await type('x');
      expect([column(0)[1], isDimmed(), editor()]).to.eql(['Person 1', true, null]);
      await expect(grid).to.be.accessible();
      reply();
      await until(() => column(0)[0] === 'Person 999');
      await press('F2');
      expect([isDimmed(), editor().value]).to.eql([false, 'Person 998']);
    });

    it('commits an open editor to its own item when the page changes the order', async () => {
      const { grid, items, cell, editor, hold } = await setUpPaged();
      const item = items.at(2);
      await click(cell(2, 0));
      await type('kept');
      hold();
      grid.sort = [];
      await settled();
      expect([item.name, editor()]).to.eql(['kept', null]);
    });

    it('stays in place for a new order, and goes to the top for a new filter', async () => {
      const { grid, items, starts, headers, column, hold, reply } = await setUpPaged();
      grid.scrollToIndex(550, { block: 'start' });
      await until(() => column(0).includes('Person 552'));
      await click(headers()[0]);
      await until(() => column(0).includes('Person 447'));
      hold();
      starts.length = 0;
      items.filter = 'Team 0';
      await frames(3);
      expect(column(0)).to.not.eql([]);
      reply();
      await until(() => column(0)[0] === 'Person 994');
      expect([viewportOf(grid).scrollTop, starts]).to.eql([0, [0]]);
      items.filter = 'Nobody';
      await until(() => !column(0).length);
    });

    it('keeps the old rows while a search loads', async () => {
      const { grid, column, isDimmed, hold, reply } = await setUpPaged();
      hold();
      grid.search = 'Person';
      await until(isDimmed);
      expect(column(0)[0]).to.equal('Person 0');
      reply();
      await until(() => !isDimmed());
    });

    it('shows a failure in view of a grid that the page scrolls, and tries again', async () => {
      const { grid, headers, column, isDimmed, hold, reply, fail } = await setUpPaged('');
      const retry = () => grid.shadowRoot.querySelector('[part~=retry]');
      hold();
      await click(headers()[0]);
      fail();
      await until(retry);
      const { top, bottom } = retry().getBoundingClientRect();
      expect([top > 0 && bottom <= innerHeight, column(0)[0], isDimmed()]).to.eql([true, 'Person 0', true]);
      hold();
      await click(retry());
      reply();
      await until(() => column(0)[0] === 'Person 999');
      expect([retry(), isDimmed(), isOnTop(document.activeElement)]).to.eql([null, false, true]);
    });
  });
});
