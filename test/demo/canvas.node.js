import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { axeViolations, startSite } from '../support/page.js';

const site = await startSite();
after(() => site.close());

test('the shape editor drags a vertex, inspects by type, removes and undoes', async () => {
  const { page, errors } = await site.open('canvas.html');
  const option = (name) => page.getByRole('option', { name, exact: true });
  const points = () => page.locator('polyline').getAttribute('points');

  await option('Point 5').hover();
  const { x, y, width, height } = await option('Point 5').boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 30, y + height / 2 - 40, { steps: 3 });
  await page.mouse.up();
  assert.match(await points(), /^80,320 /);
  assert.equal(await page.getByLabel('Across').inputValue(), '80');

  await option('View model').click();
  await page.getByLabel('Text').fill('Model');
  await option('Model').press('Delete');
  assert.equal(await page.locator('[part=link]').count(), 0);
  await page.getByRole('button', { name: 'Undo' }).click();
  await option('Model').click();
  assert.equal(await page.locator('[part=link]').count(), 2);

  assert.deepEqual(await axeViolations(page), []);
  assert.deepEqual(errors, []);
});
