import { expect, fixture, waitUntil } from '@open-wc/testing';
import 'bindwell/elements';

async function gridOver(text, type) {
  const address = URL.createObjectURL(new Blob([text], { type }));
  const grid = await fixture(`<bw-grid aria-label="Sums" src="${address}"></bw-grid>`);
  await waitUntil(() => grid.items?.length, 'No items arrived.', { timeout: 5000 });
  URL.revokeObjectURL(address);
  return grid;
}

describe("an element's src", () => {
  for (const answer of ['{"data":[{"sum":"5"}],"errors":[]}', '{"result":{"tags":["a"],"records":[{"sum":"5"}]}}']) {
    it(`reaches the records in ${answer}`, async () => {
      const grid = await gridOver(answer, 'application/json');
      expect(JSON.stringify(grid.items)).to.equal('[{"sum":"5"}]');
    });
  }
});
