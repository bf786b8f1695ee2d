import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { axeViolations, startSite } from '../support/page.js';

export const firstPage = readFileSync(new URL('first-page.html', import.meta.url), 'utf8');

/** Serves a site under the strict policy, and uses its first page as a visitor would. */
export async function useFirstPage(t, serverOptions) {
  const site = await startSite(serverOptions);
  t.after(site.close);
  const { page, errors } = await site.open();
  const names = () =>
    page
      .getByRole('option')
      .allInnerTexts()
      .then((texts) => texts.map((text) => text.trim()));
  const input = page.getByLabel('Name');

  await page.getByRole('listbox', { name: 'Dogs' }).waitFor({ state: 'attached' });
  await page.getByRole('option', { name: 'Barney' }).waitFor();
  assert.deepEqual(await names(), ['Rex', 'Barney']);
  assert.equal(await input.isVisible(), false);
  assert.deepEqual(await axeViolations(page), []);

  await page.getByRole('option', { name: 'Barney' }).click();
  await input.click();
  assert.equal(await input.inputValue(), 'Barney');
  await page.keyboard.press('End');
  await page.keyboard.type(' II');
  await page.getByRole('option', { name: 'Barney II', selected: true }).waitFor();
  assert.deepEqual(await names(), ['Rex', 'Barney II']);
  assert.deepEqual(await axeViolations(page), []);
  assert.deepEqual(errors, []);
}
