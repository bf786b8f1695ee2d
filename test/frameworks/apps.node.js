// One small app in each framework, built against the packed package and used on a page that has a script-tag region.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { run } from '../support/child.js';
import { axeViolations, startSite } from '../support/page.js';
import { bundle, compilers } from './compilers.js';
import { folder, installPackage } from './installed.js';

await installPackage();
const routes = {};
const site = await startSite({ routes, folder: join(folder, 'page') });
after(() => site.close());
const classicScript = (name) => readFileSync(join(folder, 'node_modules/bindwell/dist', name));

/** The tests share one page, and each goes on from where the last one left it. */
function itIsAWorkingApp(open) {
  let page, errors, app, region;
  const shows = (place, text) => place.getByText(text, { exact: true }).waitFor();
  const press = (place, name) => place.getByRole('button', { name }).click();
  const dog = (name, state) => app.getByRole('listbox', { name: 'Dogs' }).getByRole('option', { name, ...state });

  before(async () => {
    ({ page, errors } = await open());
    page.setDefaultTimeout(20_000);
    app = page.getByRole('region', { name: 'App' });
    region = page.getByRole('region', { name: 'Script tag' });
  });
  after(() => page?.context().close());

  it('passes items and renders its own rows', async () => {
    await dog('Barney 5 years').waitFor();
    assert.deepEqual(await app.locator('[role=option] b').allTextContents(), ['Rex', 'Barney']);
  });

  it('gets the selection back', async () => {
    await dog('Barney').click();
    await shows(app, 'Selected: Barney');
    await page.keyboard.press('ArrowUp');
    await shows(app, 'Selected: Rex');
    await dog('Rex', { selected: true }).waitFor();
  });

  it('writes to the store of the script tag', async () => {
    await press(app, 'Make favourite');
    await shows(region, '2 dogs. Favourite: Rex');
  });

  it("follows the script tag's changes to the store", async () => {
    await press(region, 'Adopt');
    await dog('Luna 1 years').waitFor();
    await region.getByLabel('First name').fill('Max');
    await shows(app, 'Names: Max, Barney, Luna');
    await shows(app, 'Selected: Max');
    await dog('Max 3 years', { selected: true }).waitFor();
  });

  it('binds form controls both ways, and keeps their types', async () => {
    const size = app.getByRole('combobox', { name: 'Size' });
    const state = async () => [
      await size.inputValue(),
      await app.getByRole('slider').getAttribute('aria-valuetext'),
      await app.getByRole('checkbox').getAttribute('aria-checked'),
    ];
    assert.deepEqual(await state(), ['Small', '1', 'false']);
    await size.fill('lar');
    await size.press('Enter');
    await app.getByRole('slider').press('End');
    await app.getByRole('checkbox', { name: 'Insured' }).click();
    await shows(app, '{"size":"Large","walks":3,"insured":true}');
    assert.deepEqual(await state(), ['Large', '3', 'true']);
    await press(app, 'Start again');
    await app.getByRole('checkbox', { checked: false }).waitFor();
    assert.deepEqual(await state(), ['Small', '1', 'false']);
  });

  it('gives no warning, and axe finds nothing', async () => {
    assert.deepEqual(errors, []);
    assert.deepEqual(await axeViolations(page), []);
  });
}

for (const [name, compile] of Object.entries(compilers)) {
  describe(`the ${name} app`, () =>
    itIsAWorkingApp(async () => {
      // The core script defines only <bw-scope>, so the other elements are those of the app's bundle.
      Object.assign(routes, { '/app.js': await compile(), '/bindwell.js': classicScript('bindwell.core.js') });
      return site.open();
    }));
}

describe('the React app, rendered on a server and hydrated after the full script has defined the elements', () =>
  itIsAWorkingApp(async () => {
    const server = join(folder, 'node_modules/.react-server.mjs');
    writeFileSync(server, await bundle('react/server.tsx', { platform: 'node', packages: 'external' }));
    const markup = await run(folder, process.execPath, server);
    assert.match(markup, /Rex, Barney.*>Insured<\/bw-checkbox>/);
    const html = readFileSync(join(folder, 'page/index.html'), 'utf8');
    Object.assign(routes, {
      '/hydrated.html': html.replace('<div id="app">', `$&${markup.trim()}`).replace(/<script type="module".*/, ''),
      '/app.js': await compilers.React(),
      '/bindwell.js': classicScript('bindwell.js'),
    });
    const opened = await site.open('hydrated.html');
    await opened.page.evaluate(async () => {
      await Bindwell.settled();
      await import('/app.js');
    });
    return opened;
  }));
