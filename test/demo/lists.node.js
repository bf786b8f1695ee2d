import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { axeViolations, startSite } from '../support/page.js';

const site = await startSite();
after(() => site.close());

test('the long lists scroll, filter, retry and reorder', async () => {
  const { page, errors } = await site.open('lists.html');
  const option = (name) => page.getByRole('option', { name });

  await page.getByRole('button', { name: 'Go' }).click();
  await option('Row 500,000').click();

  await page.getByRole('searchbox').fill('honolulu');
  await page.getByRole('group', { name: 'HI · 1' }).waitFor();

  await option(/^Order 1 /).click();
  await page.getByLabel('Make the simulated server fail').check();
  await option(/^Order 1 /).press('End');
  await page.getByRole('alert').getByText('The server is not answering.').waitFor();
  await page.getByLabel('Make the simulated server fail').uncheck();
  await page.getByRole('button', { name: 'Retry' }).click();
  await option('Order 250000').waitFor();

  await option('Knead').press('Alt+ArrowUp');
  await option('1. Knead').waitFor();
  await page.getByRole('listitem').getByText('“Knead” is now step 1').waitFor();

  assert.deepEqual(await axeViolations(page), []);
  assert.deepEqual(errors, []);
});
