import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { axeViolations, startSite } from '../support/page.js';

const site = await startSite();
after(() => site.close());

/** Runs a test on a fresh page, which must then have had no error and have no accessibility fault. */
const onPage = (use, options) => async () => {
  const { page, errors, context } = await site.open('pickers.html', options);
  await use(page, (role, name) => page.getByRole(role, { name }));
  assert.deepEqual(await axeViolations(page), []);
  assert.deepEqual(errors, []);
  await context.close();
};

describe('the pickers page', () => {
  it(
    'plans a trip with the comboboxes',
    onPage(async (page, find) => {
      await find('combobox', 'Country').fill('reunion');
      await find('option', 'Réunion').click();
      await find('combobox', 'Packing list').fill('Kite');
      await page.keyboard.press('Enter');
      await find('button', 'Remove Map').click();
      await find('combobox', 'Travelling by').click();
      await find('option', 'ferry').click();
      await find('combobox', 'Guide').fill('54321');
      await find('option', 'Guide 54321').click();
      assert.equal(
        await page.locator('#combobox output').textContent(),
        'To Réunion by ferry with Guide 54321. Packed: Passport, Kite.',
      );
    }),
  );

  it(
    'gives a file a child, and loads years on demand',
    onPage(
      async (page, find) => {
        await find('treeitem', 'Drafts').click();
        await find('button', 'Add a file').click();
        assert.equal(await find('treeitem', 'Drafts 10 kB').getAttribute('aria-expanded'), 'true');
        await find('treeitem', '1900 to 1999').press('ArrowRight');
        assert.equal(await find('treeitem', '1950 to 1959').getAttribute('aria-level'), '2');
      },
      { colorScheme: 'dark' },
    ),
  );

  it(
    'adds, names and closes notes',
    onPage(async (page, find) => {
      await find('button', 'New note').click();
      await find('textbox', 'Title').fill('Budget');
      await find('tab', 'Route').locator('[data-bw-close]').click();
      assert.deepEqual(await find('tablist', 'Notes').getByRole('tab').allTextContents(), ['Food', 'Budget']);
      assert.equal(await find('tabpanel', 'Budget').count(), 1);
    }),
  );

  it(
    'shows a photo from a file under the strict policy, and removes it',
    onPage(async (page, find) => {
      const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 60, height: 40 }, caret: 'initial' });
      await page.getByLabel('Add photos').setInputFiles({ name: 'mine.png', mimeType: 'image/png', buffer });
      await page.locator('[part=preview] canvas[width="60"]').waitFor();
      assert.equal(await find('option', 'mine.png').getAttribute('aria-selected'), 'true');
      await page.locator('#gallery').getByRole('button', { name: 'Remove' }).click();
      assert.match(await page.locator('[part=caption]').textContent(), /meadow\s*6 \/ 6/);
    }),
  );
});
