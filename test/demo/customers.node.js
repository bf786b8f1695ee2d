import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { axeViolations, startSite } from '../support/page.js';

const site = await startSite();
after(() => site.close());

const sample = readFileSync(new URL('../../demo/customers.csv', import.meta.url), 'utf8');
const header = sample.slice(0, sample.indexOf('\n') + 1);

async function openBook(options) {
  const opened = await site.open('customers.html', options);
  const { page } = opened;
  const dialog = page.getByRole('dialog').or(page.getByRole('alertdialog'));
  const tool = (name) => page.getByRole('toolbar').getByRole('button', { name, exact: true });
  return {
    ...opened,
    dialog,
    tool,
    cell: (name) => page.getByRole('gridcell', { name, exact: true }),
    shows: (count) => page.getByText(`${count} shown`, { exact: true }).waitFor(),
    saved: () => page.getByText('Saved in this browser').waitFor(),
    async answer(name) {
      await dialog.getByRole('button', { name }).click();
      await dialog.waitFor({ state: 'detached' });
    },
    async importFile(text) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), tool('Import CSV…').click()]);
      await chooser.setFiles({ name: 'mine.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
    },
  };
}

test('import, filter, edit with Cancel and with Save, remove, undo, reload, and a second tab', async () => {
  const { page, errors, context, dialog, tool, cell, shows, saved, answer, importFile } = await openBook();
  await shows('0 of 0');
  assert.deepEqual(await axeViolations(page), []);
  await context.setOffline(true);
  await importFile(sample);
  await shows('12 of 12');

  await page.getByRole('searchbox').fill('duskhaven');
  await shows('3 of 12');
  await page.getByText('Balance €910.40').waitFor();

  await cell('Bottled Moonlight').click();
  await tool('Edit').click();
  await dialog.getByLabel('Company').fill('Canned Sunshine');
  await answer('Cancel');
  assert.equal(await cell('Bottled Moonlight').count(), 1);

  await cell('Bottled Moonlight').dblclick();
  assert.equal(await dialog.getByLabel('Company').inputValue(), 'Bottled Moonlight');
  await dialog.getByLabel('Company').fill('Bottled Starlight');
  await dialog.getByLabel('Balance').fill('1,000');
  await answer('Save');
  await cell('Bottled Starlight').waitFor();
  await page.getByText('Balance €1,600.00').waitFor();

  await cell('Time Travel Refunds').click();
  await tool('Remove').click();
  await answer('Cancel');
  await shows('3 of 12');
  await tool('Remove').click();
  await dialog.getByText('Remove Time Travel Refunds?').waitFor();
  await answer('Remove');
  await shows('2 of 11');

  await tool('Undo').click();
  await cell('Time Travel Refunds').waitFor();
  await tool('Undo').click();
  await cell('Bottled Moonlight').waitFor();
  await tool('Redo').click();
  await cell('Bottled Starlight').waitFor();
  assert.deepEqual(await axeViolations(page), []);

  await saved();
  await context.setOffline(false);
  await page.reload();
  await shows('12 of 12');
  assert.match(await page.getByRole('row', { name: 'Bottled Starlight' }).textContent(), /Nov 15, 2021.*€1,000\.00/);
  assert.equal(await tool('Undo').isDisabled(), true);

  const second = await openBook({ context });
  await second.cell('Bottled Starlight').click();
  await second.page.keyboard.press('Delete');
  await second.answer('Remove');
  await shows('11 of 11');
  await second.page.keyboard.press('ControlOrMeta+z');
  await cell('Bottled Starlight').waitFor();
  assert.deepEqual([...errors, ...second.errors], []);
});

test('undo keeps what another tab has added, and Save brings back what it has removed', async () => {
  const first = await openBook();
  await first.tool('Import the sample').click();
  const second = await openBook({ context: first.context });
  await first.cell('Antigravity Anvils').click();
  await first.tool('Remove').click();
  await first.answer('Remove');
  await second.shows('11 of 11');
  await second.importFile(`${header}Another Tab,,a@a.example,,,1\n`);
  await first.shows('12 of 12');
  await first.tool('Undo').click();
  await second.shows('13 of 13');

  await first.cell('Another Tab').dblclick();
  await first.dialog.getByLabel('City').fill('Elsewhere');
  await second.cell('Another Tab').click();
  await second.tool('Remove').click();
  await second.answer('Remove');
  await first.shows('12 of 12');
  await first.answer('Save');
  await second.cell('Elsewhere').waitFor();
  assert.deepEqual([...first.errors, ...second.errors], []);
});

test('a new customer is saved only once it is valid', async () => {
  const { page, errors, dialog, tool, shows, answer } = await openBook();
  await tool('Add').click();
  await answer('Cancel');
  assert.equal(await tool('Undo').isDisabled(), true);

  await tool('Add').click();
  const noName = dialog.getByText('Enter the name of the company.');
  assert.equal(await noName.isVisible(), false);
  await dialog.getByLabel('Email').fill('nobody');
  await dialog.getByLabel('Balance').fill('plenty');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await noName.waitFor();
  await dialog.getByText('Enter an address').waitFor();
  await dialog.getByText('Enter a valid value.').waitFor();
  assert.deepEqual(await axeViolations(page), []);

  await dialog.getByLabel('Company').fill('<b>Bold</b> & Co');
  await dialog.getByLabel('Email').fill('hello@bold.example');
  await dialog.getByLabel('Since').fill('2024-03-01');
  await dialog.getByLabel('Balance').fill('');
  await dialog.getByText('Enter an amount, or 0.').waitFor();
  await dialog.getByLabel('Balance').fill('5');
  await answer('Save');
  await shows('1 of 1');
  assert.match(await page.getByRole('row', { selected: true }).textContent(), /<b>Bold<\/b> & Co.*Mar 1, 2024.*€5\.00/);
  assert.deepEqual(errors, []);
});

test('a faulty file adds nothing and says why, and known companies are skipped', async () => {
  const { page, errors, tool, shows, importFile } = await openBook();
  const alert = (hasText) => page.getByRole('alert').filter({ hasText }).waitFor();
  await importFile(`${header}A,,a@a.example,,,1\nB,,b@b.example,,,lots\n`);
  await alert(/mine\.csv, line 3/);
  await importFile(`${header}A,,a@a.example,,,1\nB,,nobody,,,2\n`);
  await alert('Record 2, email');
  await shows('0 of 0');

  await importFile(`${header}Yeti Beachwear,,a@a.example,,,1\n`);
  await shows('1 of 1');
  await tool('Import the sample').click();
  await page.getByText('Imported 11 customers. Skipped 1 already in the book.').waitFor();
  await tool('Undo').click();
  await shows('1 of 1');
  assert.deepEqual(errors, []);
});

test('the book fits a phone in the dark, and never removes a row that the filter hides', async () => {
  const phone = { colorScheme: 'dark', viewport: { width: 360, height: 700 } };
  const { page, errors, tool, cell, shows } = await openBook(phone);
  await page.getByRole('button', { name: 'Start with sample companies' }).click();
  await cell('Antigravity Anvils').click();
  assert.equal(await tool('Remove').isDisabled(), false);
  assert.equal(await page.locator('html').evaluate((root) => root.scrollWidth - root.clientWidth), 0);
  assert.deepEqual(await axeViolations(page), []);
  await page.getByRole('searchbox').fill('yeti');
  await shows('1 of 12');
  assert.equal(await tool('Remove').isDisabled(), true);
  assert.deepEqual(errors, []);
});
