import { expect } from '@open-wc/testing';
import { onChange, view } from 'bindwell';
import 'bindwell/elements/list';
import { cleanup, mount } from 'bindwell/testing';
import { numbered, pets, record, rowsOf, textsOf, until, viewportOf } from '../../contracts/item-helpers.js';
import * as input from '../../support/input.js';

async function list(items = pets(), attributes = '') {
  const page = await mount(`<bw-list aria-label="Pets" reorderable bw-items="items" ${attributes}></bw-list>`, {
    items,
  });
  const element = page.find('bw-list');
  return { page, element, ids: () => [...items].map((item) => item.id), reorders: record(element, 'item-reorder') };
}

const lowerHalf = (row) => {
  const { left, bottom } = row.getBoundingClientRect();
  return { x: left + 40, y: bottom - 4 };
};

describe('a reorderable bw-list', () => {
  afterEach(cleanup);

  it('moves a dragged item as one change, without selecting it', async () => {
    const { page, element, ids, reorders } = await list();
    const changes = [];
    const stop = onChange(page.context.items, (batch) => changes.push(...batch.map((change) => change.type)));
    await input.drag(rowsOf(element)[0], lowerHalf(rowsOf(element)[2]));
    await page.settled();
    stop();
    expect(ids()).to.eql([2, 3, 1, 4]);
    expect(reorders.map(({ item, from, to }) => [item.name, from, to])).to.eql([['Rex', 0, 2]]);
    expect([changes, element.selectedItem]).to.eql([['move'], null]);
  });

  it('still selects on a click', async () => {
    const { element } = await list();
    await input.click(rowsOf(element)[1]);
    expect(element.selectedIndex).to.equal(1);
  });

  it('gives up on Escape', async () => {
    const { element, ids, reorders } = await list();
    await input.drag(rowsOf(element)[0], lowerHalf(rowsOf(element)[2]), { release: false });
    await until(() => element.querySelector('[data-bw-drop]'));
    await input.press('Escape');
    await input.mouseUp();
    expect([ids(), reorders, element.querySelector('[data-bw-drop]')]).to.eql([[1, 2, 3, 4], [], null]);
  });

  it('moves with Alt and an arrow, keeps the focus and says where the item is', async () => {
    const { page, element, ids } = await list();
    await input.click(rowsOf(element)[1]);
    await input.press('Alt+ArrowDown', 'Alt+ArrowDown', 'Alt+ArrowDown', 'Alt+ArrowUp');
    await page.settled();
    expect(ids()).to.eql([1, 3, 2, 4]);
    expect(document.activeElement.textContent).to.equal('Ämber');
    expect(element.shadowRoot.querySelector('[aria-live]').textContent).to.equal('Ämber, 3 of 4');
  });

  it('only tells of the move when that is cancelled, or the source is a view', async () => {
    const { page, element, ids, reorders } = await list();
    element.addEventListener('item-reorder', (event) => event.preventDefault(), { once: true });
    await input.click(rowsOf(element)[0]);
    await input.press('Alt+ArrowDown');
    page.context.items = view(page.context.items);
    await page.settled();
    await input.press('Alt+ArrowDown');
    expect([ids(), reorders.length, textsOf(element)[0]]).to.eql([[1, 2, 3, 4], 2, 'Rex']);
  });

  it('scrolls while an item is held at the edge, and drops it far from where it was', async () => {
    const { element, ids } = await list(numbered(1000), 'style="height: 200px"');
    await input.drag(rowsOf(element)[0], lowerHalf(element), { release: false });
    await until(() => viewportOf(element).scrollTop > 700);
    await input.mouseUp();
    expect(ids().indexOf(0)).to.be.above(15);
  });

  if (input.supports.touch) {
    it('moves an item that a finger has held', async () => {
      const { element, ids } = await list();
      await input.touchStart(rowsOf(element)[0]);
      await until(() => element.querySelector('[data-bw-dragging]'));
      await input.touchMove(rowsOf(element)[1]);
      await input.touchMove(lowerHalf(rowsOf(element)[3]));
      await input.touchEnd();
      await until(() => ids()[0] !== 1);
      expect(ids()).to.eql([2, 3, 4, 1]);
    });
  }
});
