import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import Papa from 'papaparse';
import { rollup } from 'rollup';
import { papaCore } from '../../scripts/build/papa-core.js';

/** The core, built from Papa Parse's source as `change` leaves it. */
async function built(change = (code) => code) {
  const bundle = await rollup({ input: 'papaparse', plugins: [{ name: 'change', transform: change }, papaCore()] });
  const { output } = await bundle.generate({});
  return (await import(`data:text/javascript,${encodeURIComponent(output[0].code)}`)).default;
}

describe("the build of Papa Parse's core", () => {
  it('reads any text as the whole library does', async () => {
    const { Parser } = await built();
    const options = { delimiter: ',', newline: '\n', fastMode: false };
    const property = fc.property(fc.string({ unit: fc.constantFrom('a', ' ', ',', '"', '\n') }), (text) => {
      const { data, errors } = Papa.parse(text, { ...options });
      const core = new Parser(options).parse(text, 0, false);
      assert.deepEqual([core.data, core.errors], [data, errors]);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('fails, and says why, for a version that does not fit', async () => {
    const cases = [
      ['moduleFactory', 'create', /has no moduleFactory/],
      ['escapeRegExp', 'escape', /does not define escapeRegExp/],
      ['isFunction(step)', 'copy(step)', /uses copy, which is left out/],
      ["delim = ',';", 'delim = Papa.DefaultDelimiter;', /uses Papa.DefaultDelimiter, which is left out/],
    ];
    for (const [before, after, reason] of cases) {
      await assert.rejects(
        built((code) => code.replaceAll(before, after)),
        reason,
      );
    }
  });
});
