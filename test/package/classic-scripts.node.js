import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import * as api from 'bindwell';
import { moduleEntries } from '../../scripts/lib/project.js';
import { startSite } from '../support/page.js';
import { firstPage, useFirstPage } from './first-page.js';

const core = 'bindwell.core.js';
const full = 'bindwell.js';
const scriptTags = (names) => names.map((name) => `<script src="${name}"></script>`).join('');
const tags = [...moduleEntries().keys()]
  .filter((name) => name.includes('elements/'))
  .map((name) => name.replace(/.*\//, 'bw-'));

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
