// kennel.spec.js
import { expect, test } from '@playwright/test';

test('removes the selected dog once the user agrees', async ({ page }) => {
  // Diagnostics are warnings on the console.
  const warnings = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  await page.goto('kennel.html');

  await page.getByRole('option', { name: 'Rex' }).click();
  await page.getByRole('button', { name: 'Remove' }).click();
  await page.getByRole('alertdialog', { name: 'Remove Rex?' }).getByRole('button', { name: 'OK' }).click();
  await expect(page.getByRole('option')).toHaveText(['Barney']);
  expect(warnings).toEqual([]);
});