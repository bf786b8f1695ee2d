import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { axeViolations, startSite } from '../support/page.js';

const site = await startSite();
after(() => site.close());

async function openWith(titles, options) {
  const opened = await site.open('todos.html', options);
  await opened.page.locator('[aria-label="New todo"]:focus').waitFor();
  for (const title of titles) await opened.page.keyboard.type(`${title}\n`);
  return opened;
}

const titlesOf = (page) => page.locator('.title').allTextContents();
const checkbox = (page, name) => page.getByRole('checkbox', { name });

async function show(page, name) {
  await page.getByRole('link', { name, exact: true }).click();
  await page.locator('[aria-current=true]', { hasText: name }).waitFor();
}

test('todos are added, completed one by one or all at once, cleared and deleted', async () => {
  const { page, errors } = await openWith(['  Milk ', '   ', '<b>Eggs</b>', 'Tea']);
  const left = () => page.getByRole('status').textContent();
  const all = checkbox(page, 'Mark all as complete');
  const clear = page.getByRole('button', { name: 'Clear completed' });
  assert.deepEqual(await titlesOf(page), ['Milk', '<b>Eggs</b>', 'Tea']);
  assert.equal(await clear.isVisible(), false);

  await all.check();
  assert.equal(await left(), '0 items left');
  await checkbox(page, 'Tea').uncheck();
  assert.equal(await left(), '1 item left');
  assert.equal(await all.isChecked(), false);
  assert.deepEqual(await axeViolations(page), []);
  await checkbox(page, 'Tea').check();
  await all.uncheck();
  assert.equal(await left(), '3 items left');

  await checkbox(page, 'Milk').check();
  await checkbox(page, 'Eggs').check();
  await clear.click();
  assert.deepEqual(await titlesOf(page), ['Tea']);
  await page.getByRole('button', { name: 'Delete Tea' }).click();
  assert.equal(await page.locator('footer').isVisible(), false);
  assert.equal(await all.isVisible(), false);
  assert.deepEqual(errors, []);
});

test('an edit is saved by Enter or by leaving, dropped by Escape, and deletes the todo if it is empty', async () => {
  const { page, errors } = await openWith(['Milk', 'Tea']);
  async function retype(title, text) {
    await page.getByText(title, { exact: true }).dblclick();
    assert.equal(await page.locator(':focus').inputValue(), title);
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.press('Backspace');
    await page.keyboard.type(text);
  }

  await retype('Milk', ' Oat milk \n');
  assert.deepEqual(await titlesOf(page), ['Oat milk', 'Tea']);
  assert.equal(await page.locator(':focus').getAttribute('aria-label'), 'Edit Oat milk');

  await retype('Tea', 'Coffee');
  assert.deepEqual(await axeViolations(page), []);
  await page.keyboard.press('Escape');
  assert.deepEqual(await titlesOf(page), ['Oat milk', 'Tea']);

  await retype('Tea', 'Cocoa');
  await page.getByRole('heading').click();
  assert.deepEqual(await titlesOf(page), ['Oat milk', 'Cocoa']);

  await retype('Oat milk', ' \n');
  assert.deepEqual(await titlesOf(page), ['Cocoa']);
  assert.equal(await page.locator(':focus').getAttribute('aria-label'), 'New todo');
  assert.deepEqual(errors, []);
});

test('the filter is in the address, and it and the todos outlast a reload', async () => {
  const { page, errors, context } = await openWith(['Milk', 'Eggs', 'Tea']);
  await show(page, 'Active');
  await checkbox(page, 'Eggs').click();
  assert.deepEqual(await titlesOf(page), ['Milk', 'Tea']);
  await show(page, 'Completed');
  assert.equal(new URL(page.url()).hash, '#/completed');

  // Once another tab shows the change, it is on the disk.
  const other = await site.open('todos.html#/completed', { context });
  await other.page.getByText('Eggs').waitFor();
  await page.reload();
  await page.getByText('Eggs').waitFor();
  assert.deepEqual(await titlesOf(page), ['Eggs']);
  await page.goBack();
  await page.getByText('Milk').waitFor();
  assert.deepEqual(await titlesOf(page), ['Milk', 'Tea']);
  await show(page, 'All');
  assert.deepEqual(await titlesOf(page), ['Milk', 'Eggs', 'Tea']);
  assert.deepEqual([...errors, ...other.errors], []);
});

test('the todos fit a phone, and are accessible in the dark', async () => {
  const { page } = await openWith(['w'.repeat(60)], { colorScheme: 'dark', viewport: { width: 360, height: 700 } });
  await checkbox(page, 'www').check();
  assert.equal(await page.locator('html').evaluate((root) => root.scrollWidth - root.clientWidth), 0);
  assert.deepEqual(await axeViolations(page), []);
});
