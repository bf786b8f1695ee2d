// The demo page, under the strict policy, driven by role and name as a user's own Playwright test would be.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { axeViolations, startSite } from '../support/page.js';

const site = await startSite();
after(() => site.close());

test('the controls are found by role and name, and drive the model', async () => {
  const { page, errors } = await site.open('controls.html');
  const find = (role, name) => page.getByRole(role, { name, exact: true });
  await find('slider', 'Paper').press('End');
  await find('checkbox', 'All finishes').check();
  await find('switch', 'Express delivery').uncheck();
  assert.equal(await find('switch', 'Also at the weekend').isDisabled(), true);
  assert.equal(await page.getByRole('status').textContent(), '€226.00');

  await find('slider', 'Width of the toolbar, in percent').press('Home');
  await find('button', 'More').click();
  await find('menuitem', 'Clear…').click();
  await find('alertdialog', 'Clear the note?').getByRole('button', { name: 'Clear' }).click();
  await find('button', 'Edit the note').click();
  await find('textbox', 'Text').fill('A new note');
  await find('button', 'Save').click();
  await page.getByText('A new note').waitFor();
  assert.deepEqual(errors, []);
});

const looks = { light: {}, dark: { colorScheme: 'dark' }, 'forced colours': { forcedColors: 'active' } };
for (const [name, options] of Object.entries(looks)) {
  test(`axe finds nothing in ${name}, on a phone, with the menu or a dialog open`, async () => {
    const { page } = await site.open('controls.html', { ...options, viewport: { width: 380, height: 700 } });
    const more = page.getByRole('button', { name: 'More' });
    await more.waitFor();
    assert.deepEqual(await axeViolations(page), []);
    assert.equal(await page.locator('html').evaluate((html) => html.scrollWidth - html.clientWidth), 0);
    await more.click();
    assert.deepEqual(await axeViolations(page), []);
    await page.getByRole('menuitem', { name: 'Clear…' }).click();
    assert.deepEqual(await axeViolations(page), []);
  });
}
