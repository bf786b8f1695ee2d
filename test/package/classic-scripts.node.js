import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import * as api from 'bindwell';
import { buildClassic } from '../../scripts/build/classic.js';
import { classicScripts, moduleEntries } from '../../scripts/lib/project.js';
import { readClassicScript, testsUseBuild } from '../../scripts/lib/source.js';
import { startSite } from '../support/page.js';
import { firstPage, useFirstPage } from './first-page.js';

const core = 'bindwell.core.js';
const full = 'bindwell.js';
const scriptTags = (names) => names.map((name) => `<script src="${name}"></script>`).join('');
const tags = [...moduleEntries().keys()]
  .filter((name) => name.includes('elements/'))
  .map((name) => name.replace(/.*\//, 'bw-'));

/** The script as it is shipped, also in a run that serves the source. */
async function minified(name) {
  if (testsUseBuild()) return readClassicScript(name);
  const script = classicScripts.find((candidate) => candidate.name === name);
  return (await buildClassic(script, 'generate')).chunk.code;
}

describe('the classic scripts', () => {
  const routes = {};
  let site;
  before(async () => (site = await startSite({ routes })));
  after(() => site.close());

  async function load(...names) {
    routes['/page.html'] = `<!doctype html>${scriptTags(names)}`;
    const { page, errors, context } = await site.open('page.html');
    const found = await page.evaluate(
      (candidates) => ({
        names: Object.keys(Bindwell).sort(),
        defined: candidates.filter((tag) => customElements.get(tag)),
      }),
      tags,
    );
    await context.close();
    assert.deepEqual(errors, []);
    return found;
  }

  it('give the whole API and every element in the full script', async () => {
    const { names, defined } = await load(full);
    assert.deepEqual(
      Object.keys(api).filter((name) => !names.includes(name)),
      [],
    );
    assert.deepEqual(defined, tags);
  });

  it('give the store, bindings and <bw-scope> in the core script', async () => {
    const { names, defined } = await load(core);
    assert.deepEqual(
      ['observable', 'command', 'bind', 'settled'].filter((name) => !names.includes(name)),
      [],
    );
    assert.deepEqual(defined, ['bw-scope']);
  });

  it('read the same in a page that is not UTF-8', async () => {
    const send = (type, body) => (_, response) => response.writeHead(200, { 'Content-Type': type }).end(body);
    routes['/legacy.js'] = send('text/javascript', await minified(full));
    routes['/legacy.html'] = send(
      'text/html; charset=windows-1252',
      `<!doctype html>${scriptTags(['legacy.js'])}
      <bw-scope data='{"amount": 0}'><input bw-value="amount | number"><output bw-text="amount"></output></bw-scope>
      <bw-combobox aria-label="Dogs" selection="multiple" items='["Rex"]' value='["Rex"]'></bw-combobox>`,
    );
    const { page, errors, context } = await site.open('legacy.html');
    await page.locator('bw-scope input').fill('−5');
    assert.equal(await page.locator('output').textContent(), '-5');
    assert.equal(await page.locator('bw-combobox [part~=chip] button').textContent(), '×');
    await context.close();
    assert.deepEqual(errors, []);
  });

  for (const order of [
    [full, full],
    [full, core],
    [core, full],
  ]) {
    it(`lose nothing when loaded as ${order.join(' then ')}`, async (t) => {
      assert.deepEqual(await load(...order), await load(full));
      await useFirstPage(t, { routes: { '/': firstPage.replace(scriptTags([full]), scriptTags(order)) } });
    });
  }
});
