import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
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

test("a visitor's own file is filtered, grouped, totalled, edited and exported, and its layout outlasts a reload", async () => {
  const { page, errors } = await site.open('grid.html');
  const grid = page.locator('#own');
  const header = (path) => grid.locator(`[role=columnheader][data-path=${path}]`);
  const total = (text) => grid.locator('[data-bw-totals] [data-path=price]').filter({ hasText: text }).waitFor();
  const drop = async (name, text) => {
    const dataTransfer = await page.evaluateHandle(
      ([name, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      [name, text],
    );
    await page.locator('.drop').dispatchEvent('drop', { dataTransfer });
  };
  await page.getByText('Drop a CSV').waitFor();
  await drop('fruit.csv', 'name;kind;price\nApple;Fruit;0.1\nLeek;Vegetable;4\nPear;Fruit;0.2\n');
  await total('4.3');

  await drop('notes.json', '"hello"');
  await page.getByText('notes.json holds no table.').waitFor();

  await header('kind').click({ button: 'right' });
  await page
    .getByRole('menuitem', { name: /group/i })
    .or(page.getByRole('menuitemcheckbox', { name: /group/i }))
    .click();
  await grid.locator('[data-bw-group]').filter({ hasText: 'Vegetable' }).waitFor();
  await header('price').focus();
  await page.keyboard.press('Alt+ArrowLeft');
  await grid.locator('[data-bw-row] [data-path=price]').first().click();
  await page.keyboard.type('0.7\n');
  await total('4.9');
  assert.deepEqual(await axeViolations(page), []);

  await page.getByRole('searchbox', { name: 'Search the file' }).fill('fruit');
  await total('0.9');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByText('Export', { exact: true }).click(),
  ]);
  assert.equal(download.suggestedFilename(), 'fruit.csv');
  const exported = readFileSync(await download.path(), 'utf8').trim();
  assert.deepEqual(exported.split('\r\n'), ['Name,Price,Kind', 'Apple,0.7,Fruit', 'Pear,0.2,Fruit']);

  await page.reload();
  await total('4.9');
  const paths = await grid.getByRole('columnheader').evaluateAll((cells) => cells.map((cell) => cell.dataset.path));
  assert.deepEqual(paths, ['name', 'price', 'kind']);
  assert.equal(await grid.locator('[data-bw-group]').count(), 2);
  assert.deepEqual(errors, []);
});
