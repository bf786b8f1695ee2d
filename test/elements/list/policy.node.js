import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { startSite } from '../../support/page.js';

const items = Array.from({ length: 2000 }, (_, id) => ({ name: `Item ${id}`, hundred: Math.floor(id / 100) }));
const site = await startSite({
  routes: {
    '/list.html': `<!doctype html><script src="bindwell.js"></script>
      <bw-list aria-label="Items" layout="wrap" group-by="hundred" value="Item 1500" item-key="name"
        items='${JSON.stringify(items)}'><template><button>{{ name }}</button></template></bw-list>`,
  },
});
after(() => site.close());

test('a long, grouped bw-list with controls works under the strict policy', async () => {
  const { page, errors } = await site.open('list.html');
  await page.locator('[aria-selected=true]').focus();
  await page.keyboard.press('End');
  await page.getByRole('row', { name: 'Item 1999', selected: true }).waitFor();
  assert.ok((await page.getByRole('row').count()) < 300);
  assert.deepEqual(errors, []);
});
