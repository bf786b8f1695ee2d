// Playwright clicks only what the pointer would hit, so this is how a user's own tests meet the grid.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { readClassicScript } from '../../../scripts/lib/source.js';
import { startSite } from '../../support/page.js';

const markup = `<!doctype html><html lang="en"><title>Pets</title><script src="/bindwell.js"></script>
  <bw-grid aria-label="Pets" selection="multiple" item-key="name" items='[{"name":"Rex"},{"name":"Tom"}]'></bw-grid>`;
const site = await startSite({
  routes: { '/pets.html': markup, '/bindwell.js': await readClassicScript('bindwell.js') },
});
after(() => site.close());

test("a grid's checkboxes can be checked by role", async () => {
  const { page, errors } = await site.open('pets.html');
  const selected = () => page.locator('bw-grid').evaluate((grid) => grid.value.toSorted());
  const all = page.getByRole('checkbox', { name: 'Select all' });
  await page.getByRole('row', { name: 'Tom' }).getByRole('checkbox', { name: 'Select row' }).check();
  assert.deepEqual(await selected(), ['Tom']);
  await all.check();
  assert.deepEqual(await selected(), ['Rex', 'Tom']);
  await all.uncheck();
  assert.deepEqual([await selected(), errors], [[], []]);
});
