import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { startSite } from '../support/page.js';

const items = JSON.stringify(Array.from({ length: 120 }, (_, id) => ({ name: `Item ${id}` })));
const CASES = [
  ['bw-grid', 'height: 300px'],
  ['bw-list', 'max-height: 300px'],
  ['bw-tree', 'height: 300px'],
];
const pageOf = ([tag, style]) => [
  `/${tag}.html`,
  `<!doctype html><script src="bindwell.js"></script><${tag} style="${style}" items='${items}'></${tag}><p>After</p>`,
];

let site;
before(async () => (site = await startSite({ routes: Object.fromEntries(CASES.map(pageOf)), csp: false })));
after(() => site.close());

const sheetsIn = (pdf) => pdf.toString('latin1').match(/\/Type \/Page\b/g).length;

for (const [tag] of CASES) {
  test(`<${tag}> with a height prints all its rows once virtualize is off`, async () => {
    const { page } = await site.open(`${tag}.html`);
    const element = page.locator(tag);
    const last = page.getByText('Item 119');
    await last.scrollIntoViewIfNeeded();
    const onScreen = await last.boundingBox();
    assert.equal(sheetsIn(await page.pdf()), 1);

    await element.evaluate((list) => (list.virtualize = 'off'));
    assert.ok(sheetsIn(await page.pdf()) >= 4);
    assert.deepEqual(await last.boundingBox(), onScreen, 'it is scrolled as before');

    await page.emulateMedia({ media: 'print' });
    const [first, end, following] = await Promise.all(
      [page.getByText('Item 0'), last, page.getByText('After')].map((part) => part.boundingBox()),
    );
    assert.ok(first.y >= (await element.boundingBox()).y && end.y + end.height <= following.y);
  });
}
