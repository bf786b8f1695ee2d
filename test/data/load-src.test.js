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

  const files = {
    'text/csv': 'Country,2021,2020\nPeru,5,6',
    'application/json': '[{"Country":"Peru","2021":5,"2020":6}]',
    'application/x-ndjson': '{"Country":"Peru","2021":5,"2020":6}\n{"Country":"Chad"}',
  };
  for (const [type, text] of Object.entries(files)) {
    it(`keeps the order of the columns in ${type}`, async () => {
      const grid = await gridOver(text, type);
      const headers = () => [...grid.querySelectorAll('[role=columnheader]')];
      await waitUntil(() => headers().length === 3, 'No columns arrived.', { timeout: 5000 });
      expect(headers().map((header) => header.textContent.trim())).to.deep.equal(['Country', '2021', '2020']);
    });
  }
});
