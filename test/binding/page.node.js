import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { startSite } from '../support/page.js';

const PAGE = `<!doctype html><html lang="en"><title>Bindings</title><script src="bindwell.core.js"></script>
<bw-scope data='{"name": "", "size": "S", "on": false, "runs": 0, "html": "<b>Hi</b><script>1</script>"}'>
  <form>
    <input name="name" bw-value="name | trim" bw-on-keydown="runs++ & key:'Enter' & prevent; runs++ & key:'Escape'">
    <select name="size" bw-value="size"><option>S<option>M</select>
    <input name="on" type="checkbox" bw-checked="on">
  </form>
  <p bw-show="on" bw-class-on="on" bw-style="'margin-top: 7px'" bw-style-color="'red'" bw-text="1234.5 | number"></p>
  <div bw-html="html"></div>
  <a href="other.html">Away</a>
</bw-scope>`;

let site;
before(
  async () => (site = await startSite({ routes: { '/bindings.html': PAGE, '/other.html': '<!doctype html>Other' } })),
);
after(() => site.close());

async function open() {
  const opened = await site.open('bindings.html');
  await opened.page.evaluate(() => globalThis.Bindwell.settled());
  return opened;
}

const readModel = (page) => page.locator('bw-scope').evaluate((scope) => ({ ...scope.context }));

test('bindings run under the strict content security policy', async () => {
  const { page, errors } = await open();
  await page.check('[name=on]');
  const shown = await page.locator('p').evaluate((p) => [p.textContent, p.className, p.style.cssText]);
  assert.deepEqual(shown, ['1,234.5', 'on', 'margin-top: 7px; color: red;']);
  assert.equal(await page.innerHTML('div'), '<b>Hi</b>');
  assert.deepEqual(errors, []);
});

test('a real composition is not disturbed, and its Enter runs nothing', async () => {
  const { page, context } = await open();
  const ime = await context.newCDPSession(page);
  const compose = (text) => ime.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
  await page.focus('[name=name]');
  await compose('に');
  await page.locator('bw-scope').evaluate((scope) => (scope.context.name = 'from code'));
  assert.equal(await page.inputValue('[name=name]'), 'に');
  await compose('にほん');
  await ime.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 13 });
  await ime.send('Input.insertText', { text: '日本' });
  const { name, runs } = await readModel(page);
  assert.deepEqual([await page.inputValue('[name=name]'), name, runs], ['日本', '日本', 0]);
  await page.keyboard.press('Enter');
  assert.equal((await readModel(page)).runs, 1);
});

test('after Back, the model and the controls agree', async () => {
  const { page } = await open();
  await page.fill('[name=name]', 'Ann');
  await page.selectOption('select', 'M');
  await page.check('[name=on]');
  await page.click('a');
  await page.waitForURL(/other/);
  await page.goBack();
  // The browser restores the controls around `pageshow`, and the kit answers one task later.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)).then(globalThis.Bindwell.settled));
  const controls = [
    await page.inputValue('[name=name]'),
    await page.inputValue('select'),
    await page.isChecked('[name=on]'),
  ];
  const { name, size, on } = await readModel(page);
  assert.deepEqual(controls, [name, size, on]);
});
