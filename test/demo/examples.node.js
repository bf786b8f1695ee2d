import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, test } from 'node:test';
import { axeViolations, startSite } from '../support/page.js';

const site = await startSite();
after(() => site.close());
const { page, errors } = await site.open('examples.html');
afterEach(() => assert.deepEqual(errors.splice(0), []));

const live = (id) => page.locator(`#${id} bw-scope`);
const button = (scope, name) => scope.getByRole('button', { name });
const demoFile = (name) => readFileSync(new URL(`../../demo/${name}`, import.meta.url), 'utf8');
const unindented = (text) => text.replace(/^ +/gm, '');

test('each example shows the markup and the script that it runs', async () => {
  const examples = await page.locator('demo-example').all();
  assert.equal(examples.length, 7);
  for (const example of examples) {
    const script = await example.locator('pre').nth(1).textContent();
    assert.equal(script, demoFile(await example.locator('script').getAttribute('src')).trimEnd());
    const markup = unindented(await example.locator('pre').first().textContent());
    const heading = await example.getAttribute('heading');
    assert.ok(unindented(demoFile('examples.html')).includes(`"${heading}">\n${markup}\n</demo-example>`), heading);
  }
});

test('the slider and the buttons share one count', async () => {
  const counter = live('counter');
  await button(counter, 'More').click();
  assert.equal(await counter.getByRole('slider').getAttribute('aria-valuetext'), '4');
  await counter.getByRole('slider').press('End');
  assert.equal(await counter.locator('output').textContent(), '10');
  assert.equal(await button(counter, 'More').isDisabled(), true);
});

test('a long message sets off a class, a style and the button', async () => {
  const post = live('triggers');
  const weight = () => post.locator('p').evaluate((line) => line.style.fontWeight);
  assert.equal(await post.locator('.warning').count(), 0);
  await post.getByLabel('Message').fill('x'.repeat(32));
  assert.equal(await post.locator('.warning').textContent(), '2 too many');
  assert.equal(await weight(), 'bold');
  assert.equal(await button(post, 'Send').isDisabled(), true);
  await post.getByLabel('Message').press('Backspace');
  await post.getByLabel('Message').press('Backspace');
  assert.equal(await weight(), '');
  assert.equal(await button(post, 'Send').isDisabled(), false);
});

test('rows turn into posters side by side, and the selection stays', async () => {
  const cinema = live('layouts');
  await cinema.getByRole('option', { name: 'Metropolis' }).click();
  await cinema.getByRole('switch').click();
  const [first, second] = await Promise.all([0, 1].map((index) => cinema.locator('.poster').nth(index).boundingBox()));
  assert.equal(first.y, second.y);
  assert.match(await cinema.getByRole('option', { selected: true }).textContent(), /Metropolis/);
});

test('each plant has a command of its own', async () => {
  const water = (name) => button(live('items').getByRole('group', { name }), 'Water');
  await water('Fern').click();
  await water('Fern').click();
  assert.deepEqual([await water('Fern').isDisabled(), await water('Basil').isDisabled()], [true, false]);
  assert.equal(await live('items').locator('p').textContent(), 'Still thirsty: 2');
});

test('the card changes its template and keeps its content', async () => {
  const recipe = live('templates');
  await recipe.getByRole('heading', { name: 'Pancakes' }).waitFor();
  await recipe.getByLabel('Notes').fill('More eggs');
  await recipe.getByRole('switch').click();
  assert.equal(await recipe.getByLabel('Notes').isVisible(), false);
  await recipe.locator('summary', { hasText: 'Pancakes' }).click();
  assert.equal(await recipe.getByRole('textbox').inputValue(), 'More eggs');
});

test('a relative time ticks by itself', async () => {
  const { page: timed, context } = await site.open('examples.html');
  await context.clock.install();
  await timed.reload();
  await button(timed, 'Ring the bell').click();
  const latest = timed.locator('#times li').first();
  assert.match(await latest.textContent(), /^now|second/);
  await context.clock.fastForward('10:05');
  await latest.filter({ hasText: '10 minutes ago' }).waitFor();
  await context.close();
});

test('the language changes words, formats and direction', async () => {
  const invoice = live('languages');
  assert.deepEqual(await invoice.locator('p').allTextContents(), ['Total: €1,234.50', 'Due: March 1, 2030']);
  await invoice.getByLabel('Language').selectOption('de');
  assert.deepEqual(await invoice.locator('p').allTextContents(), ['Summe: 1.234,50\u00a0€', 'Fällig: 1. März 2030']);
  await invoice.getByLabel('Language').selectOption('ar');
  assert.equal(await invoice.locator('p:dir(rtl)').count(), 2);
});

test('the examples are accessible, also on a phone in the dark', async () => {
  assert.deepEqual(await axeViolations(page), []);
  await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
  await page.setViewportSize({ width: 360, height: 700 });
  assert.equal(await page.locator('html').evaluate((root) => root.scrollWidth - root.clientWidth), 0);
  assert.deepEqual(await axeViolations(page), []);
});
