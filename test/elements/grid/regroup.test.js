// A grid that is grouped anew keeps what it has read of its items. It has to show what a new grid would.
import { expect } from '@open-wc/testing';
import 'bindwell/elements/grid';
import { cleanup, mount } from 'bindwell/testing';
import fc from 'fast-check';

const MARKUP = `<bw-grid aria-label="Sales" bw-items="items" item-key="id" virtualize="off">
  <bw-column path="id"></bw-column>
  <bw-column path="amount" total="sum"></bw-column>
  <bw-column path="amount" total="max"></bw-column>
  <bw-column path="id" bw-total="inOrder"></bw-column>
</bw-grid>`;
const inOrder = (values) => values.join(' ');
const linesOf = (grid) =>
  [...grid.querySelectorAll('[role=row]')].map((row) => [...row.children].map((cell) => cell.textContent).join('|'));

describe('<bw-grid>, grouped anew', () => {
  afterEach(cleanup);

  it('shows what a new grid with the same settings shows', async function () {
    this.timeout(120_000);
    const small = fc.nat(3);
    const act = fc.oneof(
      { weight: 3, arbitrary: fc.record({ groupBy: fc.constantFrom([], ['a'], ['b'], ['a', 'b'], ['b', 'a']) }) },
      fc.record({ sort: fc.constantFrom([], [{ path: 'amount', direction: 'descending' }]) }),
      fc.record({ filters: fc.constantFrom([], [{ path: 'amount', op: 'between', value: [1, 9] }]) }),
      { weight: 2, arbitrary: fc.record({ edit: fc.tuple(fc.nat(7), fc.constantFrom('a', 'b', 'amount'), small) }) },
    );
    const rows = fc.array(fc.record({ a: small, b: small, amount: small }), { minLength: 8, maxLength: 8 });
    const batches = fc.array(fc.array(act, { minLength: 1, maxLength: 2 }), { minLength: 6, maxLength: 6 });
    const property = fc.asyncProperty(rows, batches, async (records, steps) => {
      const page = await mount(MARKUP, { items: records.map((record, id) => ({ id, ...record })), inOrder });
      const grid = page.find('bw-grid');
      const settings = {};
      for (const batch of steps) {
        for (const { edit, ...setting } of batch) {
          if (edit) page.context.items[edit[0]][edit[1]] = edit[2];
          Object.assign(grid, setting);
          Object.assign(settings, setting);
        }
        await page.settled();
        const fresh = await mount(MARKUP, { items: [], inOrder });
        Object.assign(fresh.find('bw-grid'), settings);
        fresh.context.items = page.context.items.map((item) => ({ ...item }));
        await fresh.settled();
        expect(linesOf(grid)).to.eql(linesOf(fresh.find('bw-grid')));
      }
      await cleanup();
    });
    await fc.assert(property, { seed: 15, numRuns: 15, endOnFailure: true, includeErrorInReport: true });
  });
});
