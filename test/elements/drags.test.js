import { expect } from '@open-wc/testing';
import 'bindwell/elements/canvas';
import 'bindwell/elements/slider';
import { cleanup, mount } from 'bindwell/testing';
import { rowsOf } from '../contracts/item-helpers.js';
import { click, drag, mouseMove, mouseUp, press } from '../support/input.js';

async function mountSlider() {
  const page = await mount('<bw-slider aria-label="Size" style="width: 400px" bw-value="size"></bw-slider>', {
    size: 20,
  });
  const slider = page.find('bw-slider');
  const events = [];
  for (const type of ['change', 'click']) slider.addEventListener(type, () => events.push(type));
  return { page, slider, events, thumb: slider.shadowRoot.querySelector('[part~=thumb]') };
}

async function mountCanvas() {
  const page = await mount('<bw-canvas aria-label="Shapes" bw-items="items" movable></bw-canvas>', {
    items: [{ name: 'Alpha', x: 100, y: 100, width: 80, height: 40 }],
  });
  const canvas = page.find('bw-canvas');
  const [row] = rowsOf(canvas);
  return { page, canvas, row, item: page.context.items[0] };
}

const sendPointer = (target, type, init) => target.dispatchEvent(new PointerEvent(type, { bubbles: true, ...init }));

describe('a drag', () => {
  afterEach(cleanup);

  it('of a slider is taken back by Escape, and fires no change', async () => {
    const { page, slider, thumb, events } = await mountSlider();
    await drag(thumb, { dx: 120, dy: 0 }, { release: false });
    await page.settled();
    expect(page.context.size).to.be.above(40);
    await press('Escape');
    await mouseMove(slider);
    await mouseUp();
    expect(page.context.size).to.equal(20);
    expect(events).not.to.include('change');
  });

  it('of a slider leaves its click to the page', async () => {
    const { slider, events } = await mountSlider();
    await click(slider, { offset: { x: 300, y: 10 } });
    expect(events).to.eql(['change', 'click']);
  });

  it('on a canvas offers no further edit when it is released', async () => {
    const { canvas, row } = await mountCanvas();
    let offers = 0;
    canvas.addEventListener('item-edit', (event) => {
      offers++;
      event.preventDefault();
    });
    await drag(row, { dx: 40, dy: 0 }, { release: false });
    const whileHeld = offers;
    await mouseUp();
    expect(whileHeld).to.be.above(0);
    expect(offers).to.equal(whileHeld);
  });

  it('on a canvas is taken back when a second pointer comes down', async () => {
    const { row, item } = await mountCanvas();
    await drag(row, { dx: 40, dy: 0 }, { release: false });
    expect(item.x).to.equal(140);
    const finger = { pointerType: 'touch', pointerId: 77 };
    sendPointer(row, 'pointerdown', finger);
    sendPointer(row, 'pointerup', finger);
    await mouseUp();
    expect(item.x).to.equal(100);
  });

  it('on a canvas starts afresh after a press whose release the page has missed', async () => {
    const { row, item } = await mountCanvas();
    let pointerId;
    row.addEventListener('pointerdown', (event) => (pointerId = event.pointerId), { once: true });
    await click(row);
    sendPointer(row, 'pointerdown', { pointerType: 'mouse', pointerId, ...centreOf(row) });
    await drag(row, { dx: 40, dy: 0 });
    expect(item.x).to.equal(140);
  });
});

function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { clientX: x + width / 2, clientY: y + height / 2 };
}
