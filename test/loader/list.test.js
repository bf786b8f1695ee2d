// What a list fetches, and how it behaves while that is on its way.
import { expect } from '@open-wc/testing';
import { frames, numbered, pets, rowsOf, textsOf, viewportOf } from '../contracts/item-helpers.js';
import { click, press, type } from '../support/input.js';
import { useDiagnostics } from '../template/support.js';
import { buildFirst, newKit, until } from './kit.js';

/** Opens a page with an empty list, and holds back every file that is asked for from then on. */
async function openList(attributes = '') {
  const kit = await newKit();
  const page = await kit.open(`<bw-list aria-label="Items" ${attributes}></bw-list>`);
  const list = page.find('bw-list');
  list.style.height = '300px';
  const fetched = await kit.names();
  await kit.hold(/./);
  return {
    list,
    async set(properties) {
      Object.assign(list, properties);
      await frames(3);
    },
    /** Lets the files through, and gives their names. */
    async release() {
      await kit.restore();
      await page.settled();
      expect([...page.faults]).to.eql([]);
      return (await kit.names()).slice(fetched.length);
    },
  };
}

describe('a list under the loader', () => {
  useDiagnostics();
  buildFirst();

  for (const [attributes, count] of [
    ['', 2],
    ['virtualize="off"', 300],
  ]) {
    it(`fetches nothing more for <bw-list ${attributes}> with ${count} items`, async () => {
      const { list, set, release } = await openList(attributes);
      await set({ items: numbered(count) });
      expect(rowsOf(list)).to.have.length(count);
      expect(await release()).to.eql([]);
    });
  }

  it('fetches nothing to scroll to an item when all are in view', async () => {
    const { list, set, release } = await openList();
    await set({ items: numbered(2) });
    list.scrollToIndex(1);
    expect(await release()).to.eql([]);
  });

  it('renders a few rows of many until it can measure, and then does the scroll that was asked for', async () => {
    const { list, set, release } = await openList();
    await set({ items: numbered(5000) });
    list.scrollToIndex(4000);
    expect(rowsOf(list).length).to.be.within(10, 30);
    await release();
    expect(textsOf(list)).to.include('Item 4000');
    expect(rowsOf(list).length).to.be.below(60);
  });

  it('scrolls to an item of a short list at once', async () => {
    const { list, set, release } = await openList();
    await set({ items: numbered(100) });
    list.scrollToIndex(80, { block: 'start' });
    const offset = () => rowsOf(list)[80].getBoundingClientRect().top - viewportOf(list).getBoundingClientRect().top;
    expect(offset()).to.be.closeTo(0, 1);
    await frames(3);
    await release();
    expect(offset()).to.be.closeTo(0, 1);
  });

  it('starts at the end that it follows', async () => {
    const { list, set, release } = await openList('follow-end');
    await set({ items: numbered(500) });
    expect(textsOf(list)).to.eql([]);
    await release();
    expect(textsOf(list).at(-1)).to.equal('Item 499');
  });

  it('is busy until it can group, and keeps its selection', async () => {
    const { list, set, release } = await openList('item-key="id"');
    await set({ items: numbered(4), value: 1, groupBy: ({ id }) => (id % 2 ? 'Odd' : 'Even') });
    expect(textsOf(list)).to.eql([]);
    expect(list.querySelector('[aria-busy=true]')).not.to.equal(null);
    await release();
    expect([...list.querySelectorAll('[data-bw-group]')].map((group) => group.textContent)).to.eql(['Even', 'Odd']);
    expect(list.querySelector('[aria-selected=true]').textContent).to.equal('Item 1');
  });

  it('sends for its search when the keyboard brings the focus', async () => {
    const { list, set, release } = await openList();
    await set({ items: ['Rex'] });
    const button = list.insertAdjacentElement('beforebegin', list.ownerDocument.createElement('button'));
    await click(button);
    await press('Tab');
    expect(await release()).to.include('label-search');
  });

  it('keeps the keys that are typed before it can search', async () => {
    const { list, set, release } = await openList();
    await set({ items: ['Rex', 'Barney', 'Bella', 'Luna'] });
    await click(rowsOf(list)[0]);
    await type('be');
    expect(list.selectedItem).to.equal('Rex');
    await release();
    expect(list.selectedItem).to.equal('Bella');
  });

  it('moves items once the code for that has come', async () => {
    const { list, set, release } = await openList();
    await set({ items: pets(), reorderable: true });
    const [first] = textsOf(list);
    await release();
    await click(rowsOf(list)[0]);
    await press('Alt+ArrowDown');
    await until(() => textsOf(list)[1] === first);
  });
});
