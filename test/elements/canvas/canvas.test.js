import { expect } from '@open-wc/testing';
import { undoable } from 'bindwell';
import 'bindwell/elements/canvas';
import { cleanup, mount } from 'bindwell/testing';
import { diagnosticsOf, record, rowsOf, until, viewportOf } from '../../contracts/item-helpers.js';
import * as input from '../../support/input.js';

const { click, drag, press } = input;
const boxes = () => [
  { id: 'a', name: 'Alpha', x: 20, y: 20, width: 80, height: 40 },
  { id: 'b', name: 'Beta', x: 220, y: 30, width: 80, height: 40 },
  { id: 'c', name: 'Gamma', x: 30, y: 130, width: 60, height: 30 },
];
const place = ({ x, y, width, height }) => [x, y, width, height];

async function canvas(attributes = '', context = {}, content = '') {
  const markup = `<bw-canvas aria-label="Shapes" bw-items="items" item-key="id" movable resizable ${attributes}>${content}</bw-canvas>`;
  const page = await mount(markup, { items: boxes(), ...context });
  const element = page.find('bw-canvas');
  const corner = viewportOf(element).getBoundingClientRect();
  const drawn = (node) => {
    const { x, y, width, height } = node.getBoundingClientRect();
    return [x - corner.x, y - corner.y, width, height].map(Math.round);
  };
  const at = (x, y) => ({ x: corner.x + x, y: corner.y + y });
  const parts = (name) => [...element.shadowRoot.querySelectorAll(`[part=${name}]`)];
  return { page, element, items: page.context.items, rows: rowsOf(element), drawn, at, parts };
}

describe('bw-canvas', () => {
  afterEach(cleanup);

  it('places HTML and SVG content by nested paths, and touches one node when one item changes', async () => {
    const items = [10, 100].map((x) => ({ id: x, name: `Dot ${x}`, location: { x, y: 50 }, width: 30, height: 30 }));
    const content =
      '<template><svg viewBox="0 0 2 2" role="img" aria-label="{{ name }}"><circle cx="1" cy="1" r="1" /></svg></template>';
    const { page, element, rows, drawn } = await canvas('item-x="location.x" item-y="location.y"', { items }, content);
    expect(drawn(rows[1].querySelector('circle'))).to.eql([100, 50, 30, 30]);
    const touched = new Set();
    const observer = new MutationObserver((records) => records.forEach(({ target }) => touched.add(target)));
    for (const root of [element, element.shadowRoot])
      observer.observe(root, { subtree: true, attributes: true, childList: true });
    page.context.items[1].location.y = 70;
    await page.settled();
    expect([...touched]).to.eql([rows[1]]);
    expect(drawn(rows[1])).to.eql([100, 70, 30, 30]);
    await expect(element).to.be.accessible();
  });

  for (const zoom of [1, 2, 0.5]) {
    it(`moves and resizes in model units at zoom ${zoom}`, async () => {
      const { page, items, rows, parts, drawn } = await canvas(`zoom="${zoom}"`);
      await drag(rows[0], { dx: 40, dy: 20 });
      await page.settled();
      const [x, y] = [20 + 40 / zoom, 20 + 20 / zoom];
      expect(place(items[0])).to.eql([x, y, 80, 40]);
      await drag(parts('handle')[0], { dx: -20, dy: -10 });
      await page.settled();
      expect(place(items[0])).to.eql([x - 20 / zoom, y - 10 / zoom, 80 + 20 / zoom, 40 + 10 / zoom]);
      expect(drawn(rows[0])).to.eql(place(items[0]).map((value) => value * zoom));
    });
  }

  it('makes a drag one step of undo, and a drag that Escape cancels none', async () => {
    const { page, items, rows } = await canvas();
    const history = undoable(page.context);
    await drag(rows[1], { dx: 50, dy: 50 }, { release: false });
    expect(items[1].x).to.equal(270);
    await press('Escape');
    await input.mouseUp();
    await page.settled();
    expect([place(items[1]), history.undo.canExecute()]).to.eql([[220, 30, 80, 40], false]);
    await drag(rows[1], { dx: 50, dy: 50 }, { steps: 5 });
    await page.settled();
    history.undo();
    expect([place(items[1]), history.undo.canExecute()]).to.eql([[220, 30, 80, 40], false]);
    history.stop();
  });

  it('offers each edit first, and leaves the item alone if that is cancelled', async () => {
    const { element, items, rows } = await canvas();
    const edits = record(element, 'item-edit');
    element.addEventListener('item-edit', (event) => event.preventDefault());
    await drag(rows[0], { dx: 30, dy: 0 });
    expect(edits.at(-1)).to.eql({ item: items[0], changes: { x: 50 } });
    expect(items[0].x).to.equal(20);
  });

  it('selects by rubber band and Shift, moves the selection together, and drops it on a click beside', async () => {
    const { page, element, items, rows, at } = await canvas('selection="multiple"');
    await drag(at(5, 5), at(50, 140));
    expect(element.value).to.eql(['a', 'c']);
    await expect(element).to.be.accessible();
    await drag(rows[2], { dx: 10, dy: 15 });
    await page.settled();
    expect(items.map(({ x, y }) => [x, y])).to.eql([
      [30, 35],
      [220, 30],
      [40, 145],
    ]);
    await click(rows[1], { modifiers: ['Shift'] });
    expect(element.value).to.eql(['a', 'c', 'b']);
    await click(at(400, 200));
    expect(element.value).to.eql([]);
  });

  it('moves, resizes, goes from item to item and zooms by keyboard', async () => {
    const { page, element, items, rows } = await canvas('bw-zoom="zoom"', { zoom: 1 });
    await click(rows[0]);
    await press('ArrowRight', 'Shift+ArrowDown', 'Alt+ArrowDown', 'Alt+Shift+ArrowRight');
    await page.settled();
    expect(place(items[0])).to.eql([21, 30, 90, 41]);
    expect(element.shadowRoot.querySelector('[aria-live]').textContent).to.equal('At 21, 30; 90 by 41');
    await press('PageDown', 'Control+ArrowDown');
    expect([element.value, document.activeElement]).to.eql(['b', rows[2]]);
    await press('-');
    expect(page.context.zoom).to.equal(0.8);
    await press('0');
    element.movable = false;
    await press('ArrowLeft', 'ArrowUp');
    expect([page.context.zoom, element.value]).to.eql([1, 'a']);
  });

  it('pans by dragging the ground, and then by the wheel', async () => {
    const { page, rows, at, drawn } = await canvas();
    await drag(at(400, 200), { dx: 30, dy: 40 });
    await page.settled();
    expect(drawn(rows[0])).to.eql([50, 60, 80, 40]);
    await input.wheel(at(400, 200), { deltaY: -120 });
    await until(() => drawn(rows[0])[1] > 60);
  });

  // WebKit's driver sends the wheel without its modifier keys.
  if (input.engine !== 'webkit') {
    it('zooms about the pointer with Ctrl and the wheel', async () => {
      const { element, rows, at, drawn } = await canvas();
      await input.wheel(at(220, 30), { deltaY: -120, modifiers: ['Control'] });
      await until(() => drawn(rows[1])[2] > 80);
      expect(drawn(rows[1]).slice(0, 2)).to.eql([220, 30]);
      expect(element.zoom).to.be.above(1);
    });
  }

  if (input.supports.touch) {
    it('moves an item, and pans, by touch', async () => {
      const { page, items, rows, at, drawn } = await canvas('selection="multiple"');
      await input.touchDrag(rows[0], at(100, 90));
      await input.touchDrag(at(400, 200), at(450, 200));
      await page.settled();
      expect(place(items[0])).to.eql([60, 70, 80, 40]);
      expect(drawn(rows[0])[0]).to.equal(110);
    });
  }

  it('keeps a bound polyline in a layer with the vertices that are dragged', async () => {
    const layer = '<svg slot="under"><polyline bw-points="items | points" /></svg>';
    const { page, rows, drawn } = await canvas('zoom="2"', {}, layer);
    await drag(rows[1], { dx: 20, dy: -20 });
    await page.settled();
    expect(page.find('polyline').getAttribute('points')).to.equal('20,20 230,20 30,130');
    expect(drawn(page.find('polyline'))).to.eql([40, 40, 420, 220]);
  });

  it('draws links between the facing sides, which follow their ends', async () => {
    const links = [{ from: 'a', to: 'b' }];
    const { page, items, parts } = await canvas('bw-links="links"', { links });
    const ends = () =>
      parts('link').map((path) =>
        path
          .getAttribute('d')
          .match(/-?[\d.]+/g)
          .map(Number)
          .toSpliced(2, 4),
      );
    expect(ends()).to.eql([[100, 40, 220, 50]]);
    Object.assign(items[1], { x: 20, y: 200 });
    page.context.links.push({ from: 'c', to: 'a' });
    await page.settled();
    expect(ends()).to.eql([
      [60, 60, 60, 200],
      [60, 130, 60, 60],
    ]);
  });

  it('keeps a link at the side of an item that is as large as its content', async () => {
    const items = boxes().map(({ id, name, x, y }) => ({ id, name, x, y }));
    const { page, rows, parts } = await canvas('bw-links="links"', { items, links: [{ from: 'a', to: 'b' }] });
    const startsAtSide = () =>
      parts('link')[0]
        .getAttribute('d')
        .startsWith(`M${20 + rows[0].offsetWidth} `);
    await until(startsAtSide);
    page.context.items[0].name = 'A longer name';
    await page.settled();
    await until(startsAtSide);
  });

  it('reports a missing end and a coordinate that is no number, and draws no NaN', async () => {
    const { page, element, items } = await canvas('bw-links="links"', { links: [{ from: 'a', to: 'b' }] });
    await click(element.elementFor(items[0]));
    Object.assign(items[0], { x: 'left', width: NaN });
    page.context.links.push({ from: 'a', to: 'z' });
    const diagnostics = await diagnosticsOf(() => page.settled());
    expect(diagnostics.map(({ code }) => code).sort()).to.eql(['missing-link-end', 'not-a-number']);
    expect(element.innerHTML + element.shadowRoot.innerHTML).not.to.contain('NaN');
  });

  it('renders only what is near the view, also when an item is moved there from code', async () => {
    const many = Array.from({ length: 5000 }, (_, id) => ({
      id,
      name: `Box ${id}`,
      x: (id % 70) * 200,
      y: Math.floor(id / 70) * 200,
    }));
    const { page, element, items, drawn } = await canvas('', { items: many });
    expect(rowsOf(element).length).to.be.below(50);
    Object.assign(items[4000], { x: 90, y: 90 });
    await page.settled();
    expect(drawn(element.elementFor(items[4000])).slice(0, 2)).to.eql([90, 90]);
    await click(rowsOf(element)[0]);
    await press('End');
    expect(document.activeElement.textContent).to.equal('Box 4999');
    expect(drawn(document.activeElement)[1]).to.be.within(0, element.clientHeight);
  });
});
