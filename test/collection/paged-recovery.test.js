import { expect } from '@open-wc/testing';
import { paged } from 'bindwell';
import 'bindwell/elements/grid';
import 'bindwell/elements/list';
import 'bindwell/elements/tree';
import { cleanup, mount } from 'bindwell/testing';
import { numbered, record, until } from '../contracts/item-helpers.js';

function server(rows, { withTotal = true, ...options } = {}) {
  const state = { rows, failsAt: undefined };
  state.source = paged(async ({ start, count, filter = '' }) => {
    if (start === state.failsAt) throw new Error('Down');
    const found = state.rows.filter((row) => (row.name ?? row).includes(filter));
    return { items: structuredClone(found.slice(start, start + count)), total: withTotal ? found.length : undefined };
  }, options);
  return state;
}

describe('paged.load() after a failure', () => {
  for (const withTotal of [true, false]) {
    for (const failsAt of [0, 4]) {
      it(`asks again for the page at ${failsAt}, ${withTotal ? 'with' : 'without'} a total`, async () => {
        const state = Object.assign(server(numbered(9), { pageSize: 2, withTotal }), { failsAt });
        const attempt = () => state.source.load(4, 6).catch((error) => error.message);
        expect([await attempt(), await attempt()]).to.eql(['Down', 'Down']);
        state.failsAt = undefined;
        expect((await attempt()).map(({ id }) => id)).to.eql([4, 5]);
        expect(state.source.error).to.equal(null);
      });
    }
  }
});

describe('the selection over a paged source', () => {
  afterEach(cleanup);

  async function show(state, value, tag = 'bw-list') {
    const page = await mount(`<${tag} aria-label="Rows" item-key="id" bw-items="source" bw-value="value"></${tag}>`, {
      source: state.source,
      value,
    });
    const loaded = async () => {
      await page.settled();
      await until(() => !state.source.loading);
      await page.settled();
    };
    const refresh = (rows) => {
      state.rows = rows;
      state.source.refresh();
      return loaded();
    };
    await loaded();
    return { model: page.context, element: page.find(tag), loaded, refresh };
  }

  for (const tag of ['bw-list', 'bw-grid', 'bw-tree']) {
    for (const options of [{}, { pageSize: 2 }, { pageSize: 2, withTotal: false }, { filter: 'Item' }]) {
      it(`loses a row that is gone after refresh(), in ${tag} with ${JSON.stringify(options)}`, async () => {
        const { model, element, refresh } = await show(server(numbered(5), options), 4, tag);
        await refresh(numbered(5));
        expect(model.value).to.equal(4);
        const changes = record(element, 'selection-change');
        await refresh(numbered(4));
        expect([model.value, changes.length]).to.eql([null, 1]);
      });
    }
  }

  it('loses the last row, a text, and the child of a root that is gone', async () => {
    for (const [rows, value, tag] of [
      [numbered(1), 0],
      [['a'], 'a'],
      [[{ id: 1, name: 'Root', children: [{ id: 2, name: 'Child' }] }], 2, 'bw-tree'],
    ]) {
      const { model, refresh } = await show(server(rows), value, tag);
      await refresh([]);
      expect(model.value).to.equal(null);
    }
  });

  it('keeps a row that a filter hides', async () => {
    const state = server(numbered(5));
    const { model, loaded, refresh } = await show(state, 1);
    state.source.filter = '3';
    await loaded();
    await refresh(numbered(5));
    expect(model.value).to.equal(1);
  });

  it('keeps a row that may be on a page that has failed', async () => {
    const state = server(numbered(4), { pageSize: 2 });
    const { model, refresh } = await show(state, 0);
    state.failsAt = 2;
    await refresh(numbered(8).slice(4));
    expect(model.value).to.equal(0);
  });
});
