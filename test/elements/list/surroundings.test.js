import { expect } from '@open-wc/testing';
import { paged } from 'bindwell';
import { cleanup } from 'bindwell/testing';
import { frames, numbered, rowsOf, until } from '../../contracts/item-helpers.js';
import { click, drag, press, wheel } from '../../support/input.js';
import {
  bottom,
  expectAtEnd,
  expectCovered,
  list,
  mixed,
  ROW,
  scrollTo,
  top,
  visibleRows,
  visibleTexts,
} from './long-list.js';

const BOUNDED = 'style="height: 400px"';
// An engine without the standard `zoom` measures what is zoomed in other units than the page.
const ZOOMS = 'currentCSSZoom' in Element.prototype ? ['zoom: 0.5', 'zoom: 1.3'] : [];

async function atRest(scroller) {
  for (let still = 0; still < 20; still++) {
    const before = scroller.scrollTop;
    await frames(1);
    if (scroller.scrollTop !== before) still = 0;
  }
}

describe('a long bw-list in a real page', () => {
  afterEach(async () => {
    cleanup();
    await scrollTo(document.scrollingElement, 0);
  });

  it('moves its rows by what the wheel turns', async () => {
    const { element, viewport } = await list(mixed(5000));
    // What a driver sends is not always what it was asked to.
    let turned = 0;
    element.addEventListener('wheel', (event) => (turned += event.deltaY));
    const turn = async (deltaY) => {
      const row = visibleRows(element)[deltaY < 0 ? 0 : 4];
      const before = top(row);
      turned = 0;
      await wheel(element, { deltaY });
      await until(() => top(row) !== before);
      await atRest(viewport);
      return (before - top(row)) / turned;
    };
    const ratio = await turn(120);
    element.scrollToIndex(3000, { block: 'start' });
    for (const deltaY of [-60, -150, -270]) {
      expect(await turn(deltaY)).to.be.closeTo(ratio, 0.04);
      expectCovered(element);
    }
  });

  for (const [where, attributes] of Object.entries({ 'its own box': BOUNDED, 'the page': '' })) {
    const scrollerOf = (viewport) => (attributes ? viewport : document.scrollingElement);

    it(`lets a smooth scroll of ${where} reach either end`, async () => {
      const { element, viewport } = await list(mixed(1000), attributes);
      const scroller = scrollerOf(viewport);
      scroller.scrollTo({ top: scroller.scrollHeight, behavior: 'smooth' });
      await until(() => scroller.scrollTop > 0);
      await atRest(scroller);
      expect(rowsOf(element).at(-1).textContent).to.equal('Item 999');
      expect(scroller.scrollTop).to.be.closeTo(scroller.scrollHeight - scroller.clientHeight, 10);
      scroller.scrollTo({ top: 0, behavior: 'smooth' });
      await until(() => !element.elementFor({ id: 999 }));
      await atRest(scroller);
      expect(scroller.scrollTop).to.equal(0);
      expectCovered(element);
    });

    it(`leaves the scroll position of ${where} alone after a jump to near the top`, async () => {
      const { viewport } = await list(mixed(1000), attributes);
      await scrollTo(scrollerOf(viewport), 30_000);
      await scrollTo(scrollerOf(viewport), 150);
      expect(scrollerOf(viewport).scrollTop).to.equal(150);
    });

    it(`holds still in ${where} while it grows long and short again`, async () => {
      const { page, element, items, viewport } = await list(mixed(150), attributes);
      await scrollTo(scrollerOf(viewport), 9000);
      const row = visibleRows(element)[1];
      const before = top(row);
      for (const change of [() => items.push(...mixed(400).slice(150)), () => (items.length = 180)]) {
        change();
        await page.settled();
        await frames(3);
        expect(row.isConnected && top(row), String(change)).to.be.closeTo(before, 1);
      }
    });

    for (const style of ['transform: scale(0.5); transform-origin: 0 0', ...ZOOMS]) {
      it(`fills ${where} under ${style}`, async () => {
        const around = `<div style="width: 333.4px; ${style}">$</div>`;
        const { element, viewport } = await list(numbered(20_000), attributes, ROW, around);
        expectCovered(element);
        await scrollTo(scrollerOf(viewport), 200_000);
        expectCovered(element);
        element.scrollToIndex(15_000, { block: 'start' });
        await frames(3);
        expect(top(element.elementFor({ id: 15_000 }))).to.be.closeTo(Math.max(top(element), 0), 2);
        expectCovered(element);
      });
    }
  }

  it('reaches both ends when its scrollbar is dragged', async () => {
    const { element, viewport } = await list(mixed(50_000), 'style="height: 400px; margin: 130px"');
    const x = element.getBoundingClientRect().right - 5;
    await drag({ x, y: top(element) + 22 }, { x, y: bottom(element) + 120 }, { steps: 8 });
    await atRest(viewport);
    expectAtEnd(element, 'Item 49999');
    await drag({ x, y: bottom(element) - 22 }, { x, y: 1 }, { steps: 8 });
    await atRest(viewport);
    expect(visibleTexts(element)[0]).to.equal('Item 0');
  });

  for (const [key, around] of [
    ['Tab', '<p>Start</p>$'],
    ['Shift+Tab', '$<p>Start</p>'],
  ]) {
    it(`shows the row that ${key} comes to, when nothing had the focus`, async () => {
      const { page, element } = await list(numbered(10_000), `value="5000" ${BOUNDED}`, ROW, around);
      await click(page.find('p'));
      await press(key);
      await frames(3);
      expect(document.activeElement.textContent).to.equal('Item 5000');
      expect(visibleTexts(element)).to.include('Item 5000');
    });
  }

  for (const rule of ['[data-bw-row] { height: 33.3px }', '[data-bw-row] { margin: 6px }']) {
    it(`scrolls steadily with ${rule}`, async () => {
      const { element, viewport } = await list(numbered(5000), BOUNDED, '{{ name }}', `<style>${rule}</style>$`);
      element.scrollToIndex(70, { block: 'start' });
      for (const step of [...Array(8).fill(-190), ...Array(8).fill(190)]) {
        const row = visibleRows(element)[step < 0 ? 0 : 8];
        const before = top(row);
        await scrollTo(viewport, viewport.scrollTop + step);
        expect(top(row)).to.be.closeTo(before - step, 1.5);
      }
    });
  }

  for (const [name, attributes, around] of [
    ['a flex column', 'style="flex: 1"', '<div style="display: flex; flex-flow: column; height: 400px">$</div>'],
    ['a grid', '', '<div style="display: grid; height: 400px">$</div>'],
    ['a max-height', 'style="max-height: 400px"', '$'],
    ['a dialog', '', '<dialog style="height: 400px">$</dialog>'],
  ]) {
    it(`goes from few items to many within ${name}`, async () => {
      const { page, element } = await list(numbered(3), attributes, ROW, around);
      page.root.querySelector('dialog')?.showModal();
      await click(rowsOf(element)[0]);
      page.context.items = numbered(10_000);
      await page.settled();
      await press('End');
      expect(rowsOf(element).length).to.be.below(40);
      const { x, y } = document.activeElement.getBoundingClientRect();
      expect(document.elementFromPoint(x + 5, y + 25).textContent).to.equal('Item 9999');
    });
  }

  it('keeps its place when a change of role makes its rows anew', async () => {
    const { page, element, viewport } = await list(numbered(10_000));
    await scrollTo(viewport, 5000 * 50);
    element.selection = 'none';
    await page.settled();
    expect(visibleTexts(element)[0]).to.equal('Item 5000');
  });

  it('fills its view after each change of layout, and after a move', async () => {
    const { page, element } = await list(numbered(10_000), BOUNDED, ROW, '$<section></section>');
    for (const layout of ['wrap', 'horizontal', 'vertical']) {
      element.scrollToIndex(7000);
      element.layout = layout;
      await page.settled();
      await frames(3);
      if (layout !== 'horizontal') expectCovered(element);
      expect(rowsOf(element).length).to.be.within(5, 200);
    }
    page.find('section').append(element);
    await page.settled();
    await frames(3);
    expectCovered(element);
  });

  it('is still at the end that it follows after being hidden, or moved', async () => {
    const { page, element, items } = await list(mixed(500), `follow-end ${BOUNDED}`, ROW, '$<section></section>');
    element.hidden = true;
    await frames(3);
    items.push(...mixed(600).slice(500));
    await page.settled();
    element.hidden = false;
    await frames(4);
    expectAtEnd(element, 'Item 599');
    page.find('section').append(element);
    await page.settled();
    await frames(3);
    expectAtEnd(element, 'Item 599');
  });

  it('keeps the focused row in view when its page arrives with taller rows', async () => {
    const all = mixed(5000);
    const source = paged(async ({ start, count }) => {
      await frames(3);
      return { items: all.slice(start, start + count), total: all.length };
    });
    const { element } = await list(source);
    await until(() => element.elementFor(all[0]));
    await click(rowsOf(element)[0]);
    await press('End');
    await until(() => document.activeElement.textContent === 'Item 4999');
    await frames(3);
    expectAtEnd(element, 'Item 4999');
  });

  it('reaches the end of a paged source that gives short replies and no total', async () => {
    const all = numbered(230);
    const source = paged(async ({ start, count }) => ({ items: all.slice(start, start + Math.min(count, 7)) }));
    const { element, viewport } = await list(source);
    await until(() => ((viewport.scrollTop = 1e6), source.length === 230 && element.elementFor(all[229])));
    await scrollTo(viewport, 1e6);
    expectAtEnd(element, 'Item 229');
  });

  it('rounds an index down, and ignores one that is no number', async () => {
    const { element } = await list(numbered(1001));
    element.scrollToIndex(1001 / 2, { block: 'start' });
    element.scrollToIndex(undefined);
    expect(visibleTexts(element)[0]).to.equal('Item 500');
  });
});
