import { expect } from '@open-wc/testing';
import { paged } from 'bindwell';
import 'bindwell/elements/list';
import { cleanup, mount } from 'bindwell/testing';
import { rowsOf, textsOf, until, viewportOf } from '../../contracts/item-helpers.js';
import { click, press } from '../../support/input.js';

async function list(query) {
  const server = { query, starts: [], gate: undefined };
  const people = paged(
    async ({ start, count, signal }) => {
      server.starts.push(start);
      await server.gate;
      const response = await fetch(`/paged/people?start=${start}&count=${count}&${server.query}`, { signal });
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      return response.json();
    },
    { pageSize: 50, cachePages: 3 },
  );
  const page = await mount(
    `<bw-list aria-label="People" bw-items="people" item-key="id" style="height: 300px"><p slot="empty">Nobody</p></bw-list>`,
    { people },
  );
  const element = page.find('bw-list');
  return { page, element, server, people, shows: (text) => until(() => textsOf(element).includes(text), text) };
}

describe('a bw-list over a paged source', () => {
  afterEach(cleanup);

  it('aborts the requests of a source that it no longer shows', async () => {
    const { page, element, shows } = await list('total=3');
    await shows('Person 0');
    const signals = [];
    element.items = paged(
      ({ signal }) =>
        new Promise((_, reject) => {
          signals.push(signal);
          signal.addEventListener('abort', () => reject(signal.reason));
        }),
    );
    await until(() => signals.length);
    element.items = ['Rex'];
    await page.settled();
    expect(signals.map(({ aborted }) => aborted)).to.eql([true]);
  });

  it('loads only the pages in view, with loading rows meanwhile', async () => {
    const { element, server, shows } = await list('total=100000');
    await shows('Person 0');
    let open;
    server.gate = new Promise((resolve) => (open = resolve));
    element.scrollToIndex(70_020, { block: 'start' });
    expect(rowsOf(element).every((row) => row.hasAttribute('data-bw-loading'))).to.equal(true);
    await expect(element).to.be.accessible();
    open();
    await shows('Person 70020');
    expect(server.starts).to.eql([0, 70_000]);
  });

  it('keeps a selection whose page has left the cache, and the focus through a jump to the end', async () => {
    const { element, shows } = await list('total=5000');
    await shows('Person 1');
    await click(rowsOf(element)[1]);
    for (const index of [1000, 2000, 3000]) {
      element.scrollToIndex(index);
      await shows(`Person ${index}`);
    }
    await press('Control+End');
    await until(() => document.activeElement.textContent === 'Person 4999');
    expect([element.value, element.selectedItem.name]).to.eql([1, 'Person 1']);
    element.scrollToIndex(0);
    await until(() => element.querySelector('[aria-selected=true]')?.textContent === 'Person 1');
  });

  it('says why a page failed, and loads it on Retry', async () => {
    const { element, server, shows } = await list('total=500&fault=status');
    await until(() => element.shadowRoot.querySelector('[role=alert]')?.textContent.includes('503'));
    await expect(element).to.be.accessible();
    server.query = 'total=500';
    await click(element.shadowRoot.querySelector('[part=retry]'));
    await shows('Person 0');
    expect(element.shadowRoot.querySelector('[role=alert]')).to.equal(null);
  });

  it('follows a total that shrinks, down to the empty slot', async () => {
    const { page, element, server, people, shows } = await list('total=5000');
    await shows('Person 0');
    server.query = 'total=300';
    viewportOf(element).scrollTop = 1e6;
    await shows('Person 299');
    server.query = 'total=0';
    people.refresh();
    await until(() => page.find('[slot=empty]').getClientRects().length);
    expect(rowsOf(element)).to.eql([]);
  });
});
