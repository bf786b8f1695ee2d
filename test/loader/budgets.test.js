// The build adds up the files that a page ought to need. This measures what real pages do fetch.
import { expect } from '@open-wc/testing';
import { frames, rowsOf } from '../contracts/item-helpers.js';
import { click, type } from '../support/input.js';
import { buildFirst, newKit } from './kit.js';

const readme = await (await fetch('/README.md')).text();
const blocks = (language) =>
  [...readme.matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, 'g'))].map(([, code]) => code);
const [firstPage, shoppingPage] = blocks('html').map((html) => html.replace(/<script.*<\/script>/g, ''));

const ORDERS = `kit.store('shop', {
  orders: Array.from({ length: 10000 }, (_, id) => ({ id, name: 'Order ' + id, total: id * 1.5, placed: '2024-03-01' })),
});`;
const gridWith = (columns) =>
  `<bw-scope store="shop"><bw-grid aria-label="Orders" bw-style-height="'300px'" bw-items="orders" item-key="id">${columns}</bw-grid></bw-scope>`;

describe('what a page downloads through the loader', () => {
  buildFirst();

  it('is at most 33 kB for the shopping list of the README', async () => {
    const kit = await newKit();
    const script = blocks('js')[0].replace('./bindwell/browser/', kit.url);
    const { find, settled, faults } = await kit.open(shoppingPage, { script });
    expect(find('p').textContent).to.equal('1 left');
    await click(find('input'));
    await type('Milk');
    await click(find('button'));
    await settled();
    expect(find('p').textContent).to.equal('2 left');
    expect([...faults]).to.eql([]);
    expect(await kit.size()).to.be.within(20_000, 33_000);
  });

  it("is at most 62 kB for the README's first page", async () => {
    const kit = await newKit();
    const { find, settled, texts } = await kit.open(firstPage);
    await click(rowsOf(find('bw-list'))[1]);
    await settled();
    await click(find('input'));
    await type('!');
    await settled();
    expect(texts('b')).to.eql(['Rex', 'Barney!']);
    expect(await kit.size(), String(await kit.names())).to.be.within(40_000, 62_000);
  });

  for (const [name, columns] of [
    ['automatic columns', ''],
    [
      'declared columns',
      '<bw-column path="name" sortable frozen></bw-column><bw-column path="total" type="currency" format="EUR"></bw-column>',
    ],
  ]) {
    it(`is at most 95 kB for a long grid with ${name}`, async () => {
      const kit = await newKit();
      const { find, settled, texts, faults } = await kit.open(gridWith(columns), { script: ORDERS });
      find('bw-grid').scrollToIndex(9000);
      await frames(3);
      await settled();
      expect(texts('[data-path="name"]')).to.include('Order 9000');
      expect([...faults]).to.eql([]);
      expect(await kit.size()).to.be.within(60_000, 95_000);
    });
  }
});
