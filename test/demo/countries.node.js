import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { axeViolations, startSite } from '../support/page.js';

const site = await startSite();
after(() => site.close());

test('the country browser searches, totals a selection, edits it and runs commands', async () => {
  const { page, errors } = await site.open('index.html');
  const option = (name) => page.getByRole('option', { name });
  const visit = page.getByRole('button', { name: 'Mark as visited' });
  const total = page.locator('output');
  await option('Afghanistan').waitFor();
  assert.equal(await visit.isDisabled(), true);

  await page.getByRole('searchbox').fill('lisbon');
  await option('Portugal').click();
  await page.getByRole('searchbox').fill('');
  await page.getByRole('button', { name: 'Add neighbours' }).click();
  assert.equal(await page.getByRole('heading', { name: /selected/ }).textContent(), '2 selected');
  assert.equal(await total.textContent(), '598,082 km²');

  await page.getByLabel('Area').fill('1,000');
  assert.equal(await total.textContent(), '506,992 km²');
  await page.getByLabel('Name', { exact: true }).fill('A new name');
  await visit.click();
  assert.match(await page.getByRole('option', { selected: true }).first().innerText(), /A new name[^]*Visited/);
  assert.equal(await visit.isDisabled(), true);
  assert.deepEqual(await axeViolations(page), []);
  assert.deepEqual(errors, []);
});

test('the country browser fits a phone, and is accessible in the dark', async () => {
  const { page } = await site.open('index.html', { colorScheme: 'dark', viewport: { width: 360, height: 700 } });
  await page.getByRole('option', { name: 'Albania' }).click();
  assert.equal(await page.locator('html').evaluate((root) => root.scrollWidth - root.clientWidth), 0);
  assert.deepEqual(await axeViolations(page), []);
});

test('the country browser shows flags as pictures, and fetches only those near the view', async () => {
  const { page, errors } = await site.open('index.html');
  const flagOf = (name) => page.getByRole('option', { name }).locator('img');
  const shownPath = (image) => image.decode().then(() => new URL(image.currentSrc).pathname);
  assert.equal(await flagOf('Albania').evaluate(shownPath), '/flags/alb.svg');
  await page.waitForLoadState('networkidle');
  const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const count = fetched.filter((url) => url.includes('/flags/')).length;
  assert.ok(count < 80, `${count} of 250 flags were fetched`);

  await page.getByRole('searchbox').fill('zimbabwe');
  assert.equal(await flagOf('Zimbabwe').evaluate(shownPath), '/flags/zwe.svg');
  await flagOf('Zimbabwe').click();
  assert.equal(
    await page.getByRole('heading', { name: 'Zimbabwe' }).locator('img').evaluate(shownPath),
    '/flags/zwe.svg',
  );
  assert.deepEqual(errors, []);
});
