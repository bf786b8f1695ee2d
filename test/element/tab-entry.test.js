import { expect } from '@open-wc/testing';
import 'bindwell/elements/grid';
import 'bindwell/elements/list';
import 'bindwell/elements/tree';
import { cleanup, mount } from 'bindwell/testing';
import { frames, numbered } from '../contracts/item-helpers.js';
import { press } from '../support/input.js';

describe('Tab into a multiple selection', () => {
  afterEach(cleanup);

  for (const tag of ['bw-list', 'bw-tree', 'bw-grid']) {
    async function tabInto(count, chosen) {
      const page = await mount(
        `<input><${tag} aria-label="Items" selection="multiple" item-key="id" bw-items="items" bw-value="chosen"
          style="height: 300px"></${tag}>`,
        { items: numbered(count), chosen },
      );
      page.find('input').focus();
      await press('Tab');
      await frames(2);
      return page;
    }
    const focusedItem = () => document.activeElement.closest('[data-bw-row]').textContent.match(/Item \d+/)[0];

    it(`lands on the topmost item of <${tag}>, and leaves the order of selection alone`, async () => {
      const page = await tabInto(10, [7, 2, 5]);
      expect(focusedItem()).to.equal('Item 2');
      expect([...page.context.chosen]).to.eql([7, 2, 5]);
    });

    it(`passes over a key that a long <${tag}> does not show`, async () => {
      await tabInto(2000, [-1, 1500, 900]);
      expect(focusedItem()).to.equal('Item 900');
    });
  }
});
