import { expect } from '@open-wc/testing';
import 'bindwell/elements/canvas';
import { cleanup, mount } from 'bindwell/testing';
import { rowsOf, until } from '../../contracts/item-helpers.js';
import { click, drag, press } from '../../support/input.js';

async function canvas(x, style = '') {
  const page = await mount(
    `<p>Start</p><div style="${style}"><bw-canvas aria-label="Shapes" bw-items="items" movable></bw-canvas></div>`,
    { items: [{ name: 'Alpha', x, y: 100, width: 80, height: 40 }] },
  );
  const element = page.find('bw-canvas');
  const [row] = rowsOf(element);
  return { page, element, row, item: page.context.items[0], box: () => row.getBoundingClientRect() };
}

describe("a bw-canvas's view", () => {
  afterEach(cleanup);

  // An engine without the standard `zoom` measures what is zoomed in other units than the pointer.
  for (const style of ['transform: scale(0.5)', ...('currentCSSZoom' in Element.prototype ? ['zoom: 0.5'] : [])]) {
    it(`keeps a dragged item, and the ground, under the pointer within ${style}`, async () => {
      const { page, row, item, box } = await canvas(100, style);
      await drag(row, { dx: 50, dy: 20 });
      expect(item.x).to.be.closeTo(200, 1);
      expect(item.y).to.be.closeTo(140, 1);
      const { x, y } = box();
      await drag({ x: x - 30, y }, { dx: 40, dy: 0 });
      await page.settled();
      expect(box().x).to.be.closeTo(x + 40, 1);
    });
  }

  it('pans to the item that Tab comes to', async () => {
    const { page, element, box } = await canvas(3000);
    await click(page.find('p'));
    await press('Tab');
    await until(() => box().right <= element.getBoundingClientRect().right);
  });

  it('zooms about the middle of a pinch, and moves no item', async () => {
    const { page, element, row, item, box } = await canvas(100);
    const { x, y } = box();
    const finger = (type, pointerId, offset) => {
      const place = { clientX: x + offset, clientY: y };
      row.dispatchEvent(new PointerEvent(type, { bubbles: true, pointerType: 'touch', pointerId, ...place }));
    };
    finger('pointerdown', 7, 20);
    finger('pointerdown', 8, -20);
    finger('pointermove', 7, 40);
    finger('pointermove', 8, -40);
    finger('pointerup', 7, 40);
    finger('pointerup', 8, -40);
    await page.settled();
    expect([element.zoom, item.x]).to.eql([2, 100]);
    expect(box().x).to.be.closeTo(x, 1);
  });
});
