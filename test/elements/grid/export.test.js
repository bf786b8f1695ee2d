import { expect } from '@open-wc/testing';
import { load, paged, saveFile, settled } from 'bindwell';
import fc from 'fast-check';
import { until } from '../../contracts/item-helpers.js';
import { emulateTimeZone, supports } from '../../support/input.js';
import { place, takeCodes, useDiagnostics } from '../../template/support.js';
import { BOUNDED, COLUMNS, EDITABLE, many, people, setUp } from './helpers.js';
import { files, setUpTree } from './outline-helpers.js';

const linesOf = async (grid, options) => (await (await grid.toFile(options)).text()).split('\r\n').slice(0, -1);
const namesIn = async (grid) => (await load(await grid.toFile())).map(({ Name }) => Name);
const failureOf = (promise) =>
  promise.then(
    () => expect.fail('It gave a file.'),
    (error) => error,
  );

describe('toFile() of <bw-grid>', () => {
  const diagnostics = useDiagnostics();

  it('writes the rows and columns as shown, after a byte-order mark', async () => {
    const content = `${EDITABLE}<bw-column path="id" hidden></bw-column>
      <bw-column header="Actions"><template><button>Go</button></template></bw-column>`;
    const { grid } = await setUp('lang="en" sort="name" selection="multiple"', {}, content);
    const file = await grid.toFile({ name: 'people' });
    expect([file.name, file.type]).to.eql(['people.csv', 'text/csv']);
    expect([...new Uint8Array(await file.arrayBuffer()).slice(0, 3)]).to.eql([0xef, 0xbb, 0xbf]);
    expect(await linesOf(grid)).to.eql([
      'Name,Age,Team,Born,Active',
      'Adam,1200.5,Blue,1980-07-15,TRUE',
      'Ängel,9,Blue,2017-12-24,FALSE',
      'Bo,,Red,,',
      'Zoe,31,Red,1995-03-01,TRUE',
    ]);
  });

  it('suits a German spreadsheet, also with numbers and dates that are text', async () => {
    const items = [{ id: 1, price: '12.50', zip: '01067', day: '29.09.2023', note: 'a;b' }];
    const content = `<bw-column path="price"></bw-column><bw-column path="zip"></bw-column>
      <bw-column path="day" type="date"></bw-column><bw-column path="note"></bw-column>`;
    const { grid } = await setUp('lang="de"', { items }, content);
    expect((await linesOf(grid))[1]).to.equal('12,50;"01067";2023-09-29;"a;b"');
    expect((await linesOf(grid, { name: 'a.tsv' }))[1]).to.equal('12,50\t"01067"\t2023-09-29\t"a;b"');
  });

  it('writes the labels of a column with options', async () => {
    const options = `options='[{"id": 1, "name": "First"}]' option-key="id" option-label="name"`;
    const { grid } = await setUp('', {}, `<bw-column path="id" header="Rank" ${options}></bw-column>`);
    expect((await linesOf(grid)).slice(0, 3)).to.eql(['Rank', 'First', '2']);
  });

  it('keeps formulas from running, in headings too', async () => {
    const items = ['=1+1', '@SUM(A1)', '+49 30 1234', '-5'].map((name, id) => ({ id, name }));
    const { grid } = await setUp('lang="en"', { items }, '<bw-column path="name" header="=A1"></bw-column>');
    expect(await linesOf(grid)).to.eql(["'=A1", "'=1+1", "'@SUM(A1)", "'+49 30 1234", '-5']);
  });

  for (const locale of ['en-US', 'de', 'fr', 'de-CH', 'ar-EG', 'th-TH']) {
    it(`writes what load reads back, in ${locale}`, async () => {
      const content = `<bw-column path="id"></bw-column><bw-column path="text" type="text"></bw-column>
        <bw-column path="sum" type="currency" format="EUR"></bw-column><bw-column path="at" type="date"></bw-column>
        <bw-column path="ok" type="boolean"></bw-column>`;
      const { grid } = await setUp(`lang="${locale}"`, {}, content);
      const piece = fc.constantFrom('a', 'Ö', '0', '7', ' ', ',', ';', '"', '\t', '\n', '|', '#', '😀');
      const row = fc.record({
        Text: fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join('')),
        Sum: fc.option(fc.integer().map((cents) => cents / 7)),
        At: fc.option(fc.date({ min: new Date(1970, 0), max: new Date(2100, 0), noInvalidDate: true })),
        Ok: fc.option(fc.boolean()),
      });
      const types = { Id: 'number', Sum: 'number', At: 'date', Ok: 'boolean' };
      const readsBack = async (rows, format) => {
        grid.items = rows.map(({ Text, Sum, At, Ok }, id) => ({ id, text: Text, sum: Sum, at: At, ok: Ok }));
        const read = await load(await grid.toFile({ format }), { types, locale });
        expect(read).to.eql(rows.map((fields, Id) => ({ Id, ...fields })));
      };
      const property = fc.asyncProperty(fc.array(row, { maxLength: 6 }), fc.constantFrom('csv', 'tsv'), readsBack);
      await fc.assert(property, { seed: 7, numRuns: 15 });
    });
  }

  if (supports.timeZone) {
    it('writes local times, and tells apart the hour that comes twice', async () => {
      await emulateTimeZone('America/New_York');
      try {
        const items = ['2024-11-03T05:30:00Z', '2024-11-03T06:30:00.000Z'].map((at, id) => ({ id, at }));
        const { grid } = await setUp('lang="en"', { items }, '<bw-column path="at" type="date"></bw-column>');
        expect(await linesOf(grid)).to.eql(['At', '2024-11-03 01:30:00', '2024-11-03 01:30:00-05:00']);
      } finally {
        await emulateTimeZone();
      }
    });
  }

  it('takes in the filtered rows of folded groups, in the columns’ present order', async () => {
    const layout = `column-layout='[{"id": "team"}, {"id": "name"}, {"id": "age", "hidden": true}]'`;
    const { grid } = await setUp(`lang="en" group-by="team" collapsed-groups='[["Blue"]]' search="e" ${layout}`);
    grid.filters = [{ path: 'age', op: 'empty', value: false }];
    expect(await linesOf(grid)).to.eql(['Team,Name', 'Blue,Ängel', 'Blue,Adam', 'Red,Zoe']);
  });

  it('takes in folded tree rows in order, and no details', async () => {
    const content = `${COLUMNS}<template slot="detail">Hello</template>`;
    const { grid } = await setUpTree(`sort="name" expanded-keys='["docs"]'`, {}, content);
    expect(await namesIn(grid)).to.eql(['docs', 'guide', 'license', 'src', 'lib', 'date', 'zip', 'main']);
  });

  it('waits for the children of open rows, and rejects if they fail', async () => {
    const { grid } = await setUp('', { items: files() });
    grid.itemChildren = async ({ id, children }) => (id === 'docs' ? children : Promise.reject(new Error('Offline')));
    grid.expandedKeys = ['docs'];
    expect(await namesIn(grid)).to.eql(['src', 'docs', 'guide', 'license']);
    grid.expandedKeys = ['src'];
    expect((await failureOf(grid.toFile())).message).to.contain('Offline');
    expect(takeCodes(diagnostics)).to.eql(['load']);
  });

  it('works before the grid has rendered, and outside the page', async () => {
    const grid = Object.assign(document.createElement('bw-grid'), { itemChildren: 'children', sort: 'name' });
    grid.items = files().slice(0, 2);
    expect((await namesIn(grid)).slice(0, 3)).to.eql(['docs', 'guide', 'src']);
    const src = `data:application/json,${encodeURIComponent(JSON.stringify(people()))}`;
    const holder = place(`<bw-grid aria-label="People" sort="name" src="${src}"></bw-grid>`);
    expect(await namesIn(holder.firstChild)).to.eql(['Adam', 'Ängel', 'Bo', 'Zoe']);
  });

  it('rejects a format that it does not know, and a src that failed', async () => {
    const grid = place('<bw-grid aria-label="People" src="data:application/json,[1,"></bw-grid>').firstChild;
    expect(await failureOf(grid.toFile({ format: 'xlsx' }))).to.be.instanceOf(TypeError);
    expect((await failureOf(grid.toFile())).message).to.contain('would lack rows');
    expect(takeCodes(diagnostics)).to.eql(['load']);
  });

  describe('over a paged source', () => {
    const all = many(250);
    const serve = ({ start, count, sort }) => ({
      items: (sort.length ? all.toReversed() : all).slice(start, start + count),
      total: all.length,
    });

    async function setUpPaged(loader, attributes = '') {
      const items = paged(loader, { pageSize: 50 });
      const parts = await setUp(`${BOUNDED} ${attributes}`, { items });
      await until(() => parts.column(0)[0]?.startsWith('Person') && !items.loading);
      return { ...parts, items };
    }

    it('reads every page under the query that it began with, and leaves the cache alone', async () => {
      const { grid, items } = await setUpPaged(serve, 'sort="name"');
      const cached = [...items].length;
      expect(await namesIn(grid)).to.eql(all.map(({ name }) => name).reverse());
      expect([...items].length).to.equal(cached);
    });

    it('passes on a search that was set a moment ago', async () => {
      const { grid } = await setUpPaged((request) => (request.search ? { items: [all[7]], total: 1 } : serve(request)));
      grid.search = '7';
      expect(await namesIn(grid)).to.eql(['Person 7']);
    });

    it('reads short pages with no total to their end', async () => {
      const { grid } = await setUpPaged(({ start, count }) => ({
        items: all.slice(start, start + Math.min(count, 30)),
      }));
      expect(await namesIn(grid)).to.have.length(250);
    });

    it('takes in the children of roots that were never on screen', async () => {
      const { grid } = await setUpPaged((request) => {
        const items = serve(request).items.map((item) => ({ ...item, children: [{ id: `${item.id}a`, name: 'a' }] }));
        return { items, total: 250 };
      }, 'item-children="children"');
      expect((await namesIn(grid)).slice(-3)).to.eql(['a', 'Person 249', 'a']);
    });

    for (const [cause, reply, message] of [
      ['a page fails', () => Promise.reject(new Error('Offline')), 'Offline'],
      ['the items end early', () => ({ items: [], total: 250 }), 'gave only 200'],
      ['the total changes', () => ({ items: all.slice(201), total: 249 }), 'from 250 to 249'],
    ]) {
      it(`rejects when ${cause}, and the grid shows no failure`, async () => {
        const { grid, items } = await setUpPaged((request) => (request.start < 200 ? serve(request) : reply()));
        expect((await failureOf(grid.toFile())).message).to.contain(message);
        await settled();
        expect(items.error).to.equal(null);
      });
    }

    it('stops at once when it is aborted, although the loader never answers', async () => {
      const stopping = new AbortController();
      const { grid } = await setUpPaged((request) =>
        request.start < 200 ? serve(request) : new Promise(() => stopping.abort()),
      );
      expect((await failureOf(grid.toFile({ signal: stopping.signal }))).name).to.equal('AbortError');
    });
  });
});

describe('saveFile', () => {
  it('says what is wrong with a file that was not awaited', () => {
    expect(() => saveFile(Promise.resolve())).to.throw(TypeError, 'await');
  });
});
