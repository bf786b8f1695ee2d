import { expect, waitUntil } from '@open-wc/testing';
import { paged } from 'bindwell';
import 'bindwell/elements/list';
import { cleanup, mount } from 'bindwell/testing';
import { diagnosticsOf, textsOf } from '../../contracts/item-helpers.js';

describe('bw-list, while its rows change', () => {
  afterEach(cleanup);

  it('ends a list in a row before the row switches to another template', async () => {
    const seen = [];
    const page = await mount(
      `<bw-list aria-label="Orders" bw-items="orders">
        <template bw-when="customer">
          <bw-list aria-label="Lines" bw-items="lines"><template>{{ $root.note($parent.customer) }}</template></bw-list>
        </template>
        <template>Nobody</template>
      </bw-list>`,
      { orders: [{ customer: 'Ann', lines: [{}] }], note: (customer) => void seen.push(customer) },
    );
    page.context.orders[0].customer = null;
    await page.settled();
    expect(textsOf(page.find('bw-list'))).to.eql(['Nobody']);
    expect([...new Set(seen)]).to.eql(['Ann']);
  });

  /** Has a list of the ids 1 to 4 reload as `ids`, one page after the other. Rejects if anything is reported. */
  async function refreshAs(ids) {
    let stored = [1, 2, 3, 4];
    let secondPage = Promise.resolve();
    const load = async ({ start, count }) => {
      if (start) await secondPage;
      return { items: stored.slice(start, start + count).map((id) => ({ id })), total: 4 };
    };
    const items = paged(load, { pageSize: 2 });
    const markup = '<bw-list aria-label="Ids" bw-items="items" item-key="id"><template>{{ id }}</template></bw-list>';
    const page = await mount(markup, { items });
    const shows = (expected) =>
      waitUntil(() => String(textsOf(page.find('bw-list'))) === String(expected), `${expected}`, { timeout: 20_000 });
    await shows(stored);
    let reply;
    secondPage = new Promise((resolve) => (reply = resolve));
    stored = ids;
    items.refresh();
    await shows([...ids.slice(0, 2), 3, 4]);
    reply();
    await shows(ids);
    await page.settled();
    return textsOf(page.find('bw-list'));
  }

  it('reports nothing when a refresh moves records between pages', async () => {
    expect(await refreshAs([4, 3, 2, 1])).to.eql(['4', '3', '2', '1']);
  });

  it('reports a key that is still shared once the pages have loaded', async () => {
    const diagnostics = await diagnosticsOf(() => refreshAs([4, 3, 2, 4]));
    expect(diagnostics.map(({ code }) => code)).to.eql(['duplicate-key']);
  });
});
