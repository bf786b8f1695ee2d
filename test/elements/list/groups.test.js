import { expect } from '@open-wc/testing';
import { observable, view } from 'bindwell';
import 'bindwell/elements/list';
import { cleanup, mount } from 'bindwell/testing';
import { frames, numbered, pets, rowsOf, viewportOf } from '../../contracts/item-helpers.js';
import { click, press } from '../../support/input.js';

async function list(attributes, items, content = '') {
  const page = await mount(`<bw-list aria-label="Pets" bw-items="items" ${attributes}>${content}</bw-list>`, { items });
  const element = page.find('bw-list');
  const lines = () => [...element.querySelectorAll('[data-bw-group], [data-bw-row]')].map((line) => line.textContent);
  return { page, element, lines };
}

describe('a grouped bw-list', () => {
  afterEach(cleanup);

  it('gathers items under headings that follow the data, and leaves the array alone', async () => {
    const items = pets();
    const heading = '<template slot="group">{{ key }} ({{ count }}) {{ items[0].id }}</template>';
    const { page, lines } = await list('group-by="kind"', items, heading);
    expect(lines()).to.eql(['dog (2) 1', 'Rex', 'Barney', 'cat (2) 2', 'Ämber', 'Bella']);
    expect(items).to.eql(pets());
    page.context.items[3].kind = 'dog';
    await page.settled();
    expect(lines()).to.eql(['dog (3) 1', 'Rex', 'Barney', 'Bella', 'cat (1) 2', 'Ämber']);
  });

  it('takes the groups of a view, and passes over headings with the keys', async () => {
    const { element, lines } = await list('', view(observable(pets()), { groupBy: 'kind', sort: 'kind' }));
    expect(lines()).to.eql(['cat', 'Ämber', 'Bella', 'dog', 'Rex', 'Barney']);
    await click(rowsOf(element)[1]);
    await press('ArrowDown');
    expect(element.selectedItem.name).to.equal('Rex');
  });

  for (const attributes of ['', 'selection="none"', 'interactive-rows']) {
    it(`is accessible with ${attributes || 'the defaults'}`, async () => {
      const { element } = await list(`group-by="kind" ${attributes}`, pets());
      await expect(element).to.be.accessible();
    });
  }

  it('keeps the heading of the first visible row at the top, clear of the focused row', async () => {
    const items = numbered(20_000).map((item) => ({ ...item, block: `Block ${Math.floor(item.id / 100)}` }));
    const { element } = await list('group-by="block" style="height: 300px"', items);
    element.scrollToIndex(12_350, { block: 'start' });
    await frames();
    const { left, top } = viewportOf(element).getBoundingClientRect();
    const heading = document.elementFromPoint(left + 20, top + 5).closest('[data-bw-group]');
    expect(heading.textContent).to.equal('Block 123');
    await click(element.elementFor(items[12_350]));
    await press('ArrowUp');
    expect(document.activeElement.getBoundingClientRect().top).to.be.closeTo(
      heading.getBoundingClientRect().bottom,
      1.5,
    );
    expect(element.querySelectorAll('[data-bw-group]').length).to.be.below(3);
  });

  for (const count of [150, 20_000]) {
    it(`sticks headings to a page that scrolls ${count} items, and to the list once that has a height`, async () => {
      const items = numbered(count).map((item) => ({ ...item, block: `Block ${Math.floor(item.id / 50)}` }));
      const { element } = await list('group-by="block"', items);
      const headingAt = (top) => document.elementFromPoint(100, top + 5).closest('[data-bw-group]')?.textContent;
      element.scrollToIndex(70, { block: 'start' });
      await frames(3);
      expect(scrollY).to.be.above(1000);
      expect(headingAt(0)).to.equal('Block 1');
      element.style.height = '300px';
      element.scrollToIndex(120, { block: 'start' });
      await frames(3);
      expect(viewportOf(element).scrollTop).to.be.above(1000);
      expect(headingAt(viewportOf(element).getBoundingClientRect().top)).to.equal('Block 2');
    });
  }

  it('is where it was after it has been hidden', async () => {
    const { element } = await list('group-by="kind" style="height: 100px"', pets());
    viewportOf(element).scrollTop = 60;
    await frames();
    element.hidden = true;
    await frames(3);
    element.hidden = false;
    expect(viewportOf(element).scrollTop).to.equal(60);
  });

  it('scrolls again as soon as its rows, or the text in one, outgrow it', async () => {
    const style = 'style="height: 300px; width: 300px; white-space: nowrap"';
    const { page, element } = await list(`group-by="kind" ${style}`, pets(), '<template>{{ name }}</template>');
    const viewport = viewportOf(element);
    await frames(3);
    page.context.items[0].name = 'Rex '.repeat(100);
    await frames(3);
    viewport.scrollLeft = 50;
    expect(viewport.scrollLeft).to.equal(50);
    page.context.items[0].name = 'Rex';
    await frames(3);
    page.context.items.push(...numbered(50));
    await page.settled();
    rowsOf(element).at(-1).scrollIntoView();
    expect(viewport.scrollTop).to.be.above(1000);
  });
});
