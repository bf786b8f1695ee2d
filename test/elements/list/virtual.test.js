import { expect } from '@open-wc/testing';
import { cleanup, mount } from 'bindwell/testing';
import { frames, numbered, rowsOf, textsOf, until } from '../../contracts/item-helpers.js';
import { click, press, type } from '../../support/input.js';
import { expectAtEnd, list, mixed, ROW, scrollTo, STYLE, top, visibleRows, visibleTexts } from './long-list.js';

describe('a long bw-list', () => {
  afterEach(() => {
    cleanup();
    scrollTo(document.scrollingElement, 0);
  });

  it('shows the rows that its scroll position stands for', async () => {
    const { element, viewport } = await list(numbered(10_000));
    expect(viewport.scrollHeight).to.equal(500_000);
    await scrollTo(viewport, 499 * 50);
    const [row] = visibleRows(element);
    expect(row.textContent).to.equal('Item 499');
    expect([row.getAttribute('aria-posinset'), row.getAttribute('aria-setsize')]).to.eql(['500', '10000']);
    expect(rowsOf(element).length).to.be.below(30);
    await expect(element).to.be.accessible();
  });

  it('reaches the last of a million rows by scrollbar, End and scrollToIndex', async () => {
    const { element, viewport } = await list(numbered(1_000_000));
    await scrollTo(viewport, viewport.scrollHeight);
    expectAtEnd(element, 'Item 999999');
    await scrollTo(viewport, viewport.scrollHeight / 2);
    expect(+visibleTexts(element)[0].slice(5)).to.be.closeTo(500_000, 100);
    await scrollTo(viewport, 0);
    expect(visibleTexts(element)[0]).to.equal('Item 0');
    await click(rowsOf(element)[0]);
    await press('End');
    expectAtEnd(element, 'Item 999999');
    expect(document.activeElement.textContent).to.equal('Item 999999');
    element.scrollToIndex(654_321, { block: 'start' });
    expect(visibleTexts(element)[0]).to.equal('Item 654321');
    element.scrollToIndex(999_999);
    await frames();
    expectAtEnd(element, 'Item 999999');
  });

  it('scrolls a scaled list pixel for pixel, all the way to its ends', async () => {
    const { element, viewport } = await list(numbered(1_000_000));
    for (const [from, step, edge] of [
      [60, -200, 'Item 0'],
      [999_940, 200, 'Item 999999'],
    ]) {
      element.scrollToIndex(from, { block: 'start' });
      for (let turns = 0; !visibleTexts(element).includes(edge); turns++) {
        const row = visibleRows(element)[3];
        const before = top(row);
        await scrollTo(viewport, viewport.scrollTop + step);
        if (!visibleTexts(element).includes(edge)) expect(top(row)).to.be.closeTo(before - step, 1.5);
        expect(turns).to.be.below(20);
      }
    }
  });

  it('does not jump when rows of mixed height are scrolled up', async () => {
    const { element, viewport } = await list(mixed(5000));
    element.scrollToIndex(45, { block: 'start' });
    while (viewport.scrollTop > 150) {
      const [row] = visibleRows(element);
      const before = top(row);
      await scrollTo(viewport, viewport.scrollTop - 150);
      expect(top(row)).to.be.closeTo(before + 150, 1);
    }
    await scrollTo(viewport, 0);
    expect(top(rowsOf(element)[0])).to.equal(top(element));
    expect(textsOf(element)[0]).to.equal('Item 0');
  });

  for (const count of [100, 5000]) {
    it(`holds still when a row above grows, or items come and go above, among ${count}`, async () => {
      const { page, element, items } = await list(mixed(count));
      element.scrollToIndex(60, { block: 'start' });
      await frames();
      const row = element.elementFor(items[61]);
      const before = top(row);
      for (const change of [
        () => (items[58].height += 170),
        () => items.unshift(...mixed(30).map((item) => ({ ...item, id: -1 - item.id }))),
        () => items.splice(0, 70),
      ]) {
        change();
        await page.settled();
        await frames(3);
        expect(top(row), String(change)).to.be.closeTo(before, 1);
      }
    });
  }

  it('stays at its scroll position when it is sorted, and in range when it shrinks', async () => {
    const { page, element, items, viewport } = await list(numbered(5000));
    await scrollTo(viewport, 5000);
    items.reverse();
    await page.settled();
    expect(visibleTexts(element)[0]).to.equal('Item 4899');
    await scrollTo(viewport, 200_000);
    items.length = 300;
    await page.settled();
    expectAtEnd(element, 'Item 4700');
  });

  it('keeps selection, focus, scroll position and typing when the items are replaced by copies', async () => {
    const { page, element, viewport } = await list(
      numbered(5000),
      undefined,
      '<div style="height: 50px"><input aria-label="Name" bw-value="name & on:\'blur\'"></div>',
    );
    element.value = 1001;
    await scrollTo(viewport, 50_000);
    const input = visibleRows(element)[2].querySelector('input');
    await click(input);
    await press('Home');
    for (const letter of 'abc') {
      await type(letter);
      page.context.items = numbered(5000);
      await page.settled();
    }
    expect([input.value, element.value, viewport.scrollTop]).to.eql(['abcItem 1002', 1001, 50_000]);
    expect(document.activeElement).to.equal(input);
  });

  it('keeps the focused row while it is out of view, and gives no row the state of another', async () => {
    const { element, viewport } = await list(numbered(10_000));
    const [, row, other] = rowsOf(element);
    other.firstChild.dataset.state = 'dirty';
    await click(row);
    await scrollTo(viewport, 100_000);
    expect(document.activeElement).to.equal(row);
    expect(element.querySelector('[data-state]')).to.equal(null);
    await press('ArrowDown');
    expect(visibleTexts(element)).to.include('Item 2');
  });

  it('renders few rows while it is hidden, and fills when shown', async () => {
    const { page, element } = await list(numbered(10_000), 'style="height: 1500px"', ROW, '<div hidden>$</div>');
    expect(rowsOf(element).length).to.be.within(1, 20);
    page.find('[hidden]').hidden = false;
    await until(() => visibleRows(element).length === 30);
  });

  it('follows the scrolling of the page', async () => {
    const { element } = await list(numbered(10_000), '', ROW, '<div style="height: 900px"></div>$<p>End</p>');
    await scrollTo(document.scrollingElement, top(element) + 5000 * 50);
    expect(document.elementFromPoint(100, 25).textContent).to.equal('Item 5000');
    expect(rowsOf(element).length).to.be.below(40);
    await scrollTo(document.scrollingElement, 1e7);
    expect(textsOf(element).at(-1)).to.equal('Item 9999');
    element.scrollToIndex(77, { block: 'start' });
    expect(document.elementFromPoint(100, 25).textContent).to.equal('Item 77');
  });

  it('follows the scrolling of a box around it', async () => {
    const { page, element } = await list(
      numbered(10_000),
      '',
      ROW,
      '<section style="height: 300px; overflow: auto">$</section>',
    );
    await scrollTo(page.find('section'), 3000 * 50);
    expect(top(element.elementFor({ id: 3000 }))).to.equal(top(page.find('section')));
    expect(rowsOf(element).length).to.be.below(30);
  });

  for (const direction of ['ltr', 'rtl']) {
    it(`runs sideways, ${direction}`, async () => {
      const attributes = `layout="horizontal" dir="${direction}" style="width: 600px"`;
      const { element, viewport } = await list(
        numbered(10_000),
        attributes,
        '<div style="width: 100px">{{ name }}</div>',
      );
      await scrollTo(viewport, direction === 'ltr' ? 70_000 : -70_000, 'scrollLeft');
      const side = direction === 'ltr' ? 'left' : 'right';
      expect(element.elementFor({ id: 700 }).getBoundingClientRect()[side]).to.be.closeTo(
        element.getBoundingClientRect()[side],
        1,
      );
      element.scrollToIndex(9999);
      expect(textsOf(element).at(-1)).to.equal('Item 9999');
      expect(rowsOf(element).length).to.be.below(20);
    });
  }

  it('wraps in whole lines, and keeps its place when their length changes', async () => {
    const attributes = 'layout="wrap" style="height: 400px; width: 550px; --bw-item-width: 100px"';
    const { element, viewport } = await list(numbered(10_003), attributes);
    await scrollTo(viewport, 100 * 50);
    expect(visibleTexts(element)[0]).to.equal('Item 500');
    element.style.width = '350px';
    await until(() => visibleTexts(element)[0] === 'Item 498');
    await scrollTo(viewport, viewport.scrollHeight);
    expectAtEnd(element, 'Item 10002');
  });

  it('keeps a scroll that is asked for before it is in the page', async () => {
    const page = await mount(STYLE);
    const element = Object.assign(document.createElement('bw-list'), { items: numbered(5000), style: 'height: 400px' });
    element.scrollToIndex(3000, { block: 'start' });
    page.root.append(element);
    await page.settled();
    expect(visibleTexts(element)[0]).to.equal('Item 3000');
  });

  it('renders every row when told to', async () => {
    const { element } = await list(numbered(500), 'virtualize="off" style="height: 400px"');
    expect(rowsOf(element)).to.have.length(500);
  });

  for (const count of [20, 2000]) {
    it(`follows the end of ${count} items until the user scrolls away`, async () => {
      const { page, element, items, viewport } = await list(mixed(count), 'follow-end style="height: 400px"');
      expectAtEnd(element, `Item ${count - 1}`);
      items.push({ id: 'a', name: 'New', height: 200 });
      await page.settled();
      expectAtEnd(element, 'New');
      await scrollTo(viewport, viewport.scrollTop - 100);
      const seen = visibleTexts(element);
      items.push({ id: 'b', name: 'Newer' });
      await page.settled();
      await frames();
      expect(visibleTexts(element)).to.eql(seen);
    });
  }
});
