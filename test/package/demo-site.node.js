import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { demoPaths } from '../../scripts/lib/demo.js';
import { startServer } from '../support/page.js';

describe('the demo server', () => {
  let server;
  before(async () => (server = await startServer()));
  after(() => server.close());
  const get = (path) => fetch(server.url + path);

  it('has every file that the pages name, under the strict policy', async () => {
    for (const path of demoPaths().filter((name) => !name.endsWith('.map'))) {
      const response = await get(path.slice(1));
      await response.arrayBuffer();
      assert.equal(response.status, 200, path);
      assert.equal(
        response.headers.get('content-security-policy'),
        "default-src 'self'; require-trusted-types-for 'script'",
      );
    }
  });

  it('serves data and libraries from the dev dependencies', async () => {
    assert.ok((await (await get('data/countries.json')).json()).some(({ cca3 }) => cca3 === 'NOR'));
    assert.match(await (await get('data/airports.csv')).text(), /^iata,name/);
    const zod = await import(`data:text/javascript,${encodeURIComponent(await (await get('vendor/zod.js')).text())}`);
    assert.equal(zod.string().safeParse(1).success, false);
  });

  it("has every country's flag, in the static site too", async () => {
    const paths = demoPaths();
    const flags = (await (await get('data/countries.json')).json()).map(
      ({ cca3 }) => `/flags/${cca3.toLowerCase()}.svg`,
    );
    assert.deepEqual(
      flags.filter((flag) => !paths.includes(flag)),
      [],
    );
    assert.equal((await get('flags/nor.geo.json')).status, 404);
  });

  it('serves nothing from outside the site', async () => {
    for (const path of ['..%2Fpackage.json', 'data/..%2Fpackage.json', 'vendor/constructor', 'missing.html']) {
      assert.equal((await get(path)).status, 404, path);
    }
    assert.equal((await get('%E0')).status, 400);
  });
});
