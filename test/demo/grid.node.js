import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { axeViolations, startSite } from '../support/page.js';

const site = await startSite();
after(() => site.close());

const cellOf = (page, grid, row, path) => page.locator(`#${grid} [aria-rowindex="${row}"] [data-path=${path}]`);

test('the strike log is sorted, filtered, edited, added to and undone', async () => {
  const { page, errors } = await site.open('grid.html');
  const cost = cellOf(page, 'strikes', 3, 'cost');
  await page.getByText('10,000 of 10,000 reports').waitFor();
  assert.deepEqual(await axeViolations(page), []);

  await cellOf(page, 'strikes', 1, 'cost').click();
  await page.keyboard.press('Enter');
  await page.locator('#strikes .costly').first().waitFor();
  await cost.click();
  await page.getByText(`1 selected, costing ${await cost.textContent()}`).waitFor();

  const speed = cellOf(page, 'strikes', 3, 'speed');
  const before = await speed.textContent();
  await speed.click();
  await page.keyboard.type('-5\n');
  await speed.getByText('At least 0.').waitFor();
  assert.deepEqual(await axeViolations(page), []);
  await page.getByRole('button', { name: 'Undo' }).click();
  assert.equal(await speed.textContent(), before);

  await cellOf(page, 'strikes', 2, 'species').click();
  await page.keyboard.type('Dodo\n');
  await page.getByRole('searchbox').fill('dodo');
  await page.getByText('1 of 10,001 reports').waitFor();
  assert.deepEqual(errors, []);
});

test('a note is typed into the live feed while its rows are replaced', async () => {
  const { page, errors } = await site.open('grid.html');
  const [note, time] = ['note', 'time'].map((path) => cellOf(page, 'feed', 4, path));
  const nextReading = async () => time.filter({ hasNotText: await time.textContent() }).waitFor();
  await note.dblclick();
  await page.keyboard.type('Check ');
  await nextReading();
  await page.keyboard.type('the fan\n');
  await nextReading();
  assert.equal(await note.textContent(), 'Check the fan');
  assert.equal(await page.locator('#feed [aria-selected=true] [data-path=id]').textContent(), 'S-003');
  assert.deepEqual(errors, []);
});
