// Every planted page goes through each compiler in one run.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { models } from './models.js';
import { typedPages, untypedPages } from './pages.js';
import { compilers, createProject, describeFault, plant, report } from './support.js';

function itFindsWhatWasPlanted(pages, version, ...args) {
  const planted = Object.entries(pages).map(([name, text], index) => ({ name, file: `${index}.html`, ...plant(text) }));
  let result;

  before(async () => {
    const files = Object.fromEntries(planted.map(({ file, html }) => [file, html]));
    result = await report(createProject({ ...models, ...files }), '.', ...args);
  });

  it('says what checked the types, and exits with 1', () => {
    assert.deepEqual([result.typescript?.split('.')[0], result.pages, result.status], [version, planted.length, 1]);
  });

  for (const { name, file, expected } of planted) {
    it(name, () => {
      const faults = result.faults.filter((fault) => fault.file === file);
      const found = faults.map(describeFault);
      const unexpected = faults.filter((fault) => !expected.includes(describeFault(fault)));
      const missed = expected.filter((fault) => !found.includes(fault));
      assert.deepEqual(found, expected, JSON.stringify({ unexpected, missed }));
    });
  }
}

describe('bindwell check with no types', () => itFindsWhatWasPlanted(untypedPages, undefined, '--no-types'));

for (const [version, folder] of Object.entries(compilers)) {
  describe(`bindwell check with TypeScript ${version}`, () =>
    itFindsWhatWasPlanted({ ...untypedPages, ...typedPages }, version, '--typescript', folder));
}
