// A grid under the loader, while the code for sorting or editing is still on its way.
import { expect } from '@open-wc/testing';
import { frames } from '../../contracts/item-helpers.js';
import { buildFirst, newKit, until } from '../../loader/kit.js';
import { click, dblclick, press, type } from '../../support/input.js';
import { useDiagnostics } from '../../template/support.js';

const SORTING = /rules-view/;
const EDITING = /editing/;
const NAMES = '[data-bw-row] > [data-path=name]';
const DOGS = [
  { name: 'Rex', age: 10 },
  { name: 'Ada', age: 3 },
  { name: 'Luna', age: 7 },
];

const gridWith = (attributes, flag) => `<bw-scope data='${JSON.stringify({ dogs: DOGS, isShown: false })}'>
  <template bw-if="isShown"><bw-grid aria-label="Dogs" bw-items="dogs" ${attributes}>
    <bw-column path="name" ${flag}></bw-column><bw-column path="age" ${flag}></bw-column>
  </bw-grid></template></bw-scope>`;

/** The grid comes after the page has loaded, since Firefox holds the `load` event until an earlier `import()` ends. */
function showGrid(page) {
  page.find('bw-scope').context.isShown = true;
}

async function openWithout(files, body) {
  const kit = await newKit();
  await kit.hold(files);
  const page = await kit.open(body);
  showGrid(page);
  await until(() => page.find('[role=columnheader]'));
  await frames(3);
  async function release() {
    await kit.restore();
    await page.settled();
    await frames(1);
  }
  const dogs = () => JSON.parse(JSON.stringify(page.find('bw-scope').context.dogs));
  return { ...page, release, dogs, name: (index) => page.window.document.querySelectorAll(NAMES)[index] };
}

describe('<bw-grid> under the loader', () => {
  useDiagnostics();
  buildFirst();

  it('fetches nothing for sorting or editing until it is needed', async () => {
    const kit = await newKit();
    const page = await kit.open(gridWith('', 'sortable'));
    showGrid(page);
    await page.settled();
    expect(page.texts(NAMES)).to.eql(['Rex', 'Ada', 'Luna']);
    expect((await kit.names()).filter((name) => SORTING.test(name) || EDITING.test(name))).to.eql([]);
  });

  it('can be edited after its own file came only at the second try', async () => {
    const kit = await newKit();
    await kit.fail(/\/grid\.js/);
    const page = await kit.open(gridWith('', 'editable'));
    showGrid(page);
    await until(() => page.faults.length);
    await kit.restore();
    await until(() => page.find(NAMES));
    await click(page.find(NAMES));
    await type('Bo');
    await press('Enter');
    await until(() => page.find('bw-scope').context.dogs[0].name === 'Bo');
    expect(page.texts(NAMES)).to.eql(['Bo', 'Ada', 'Luna']);
  });

  describe('with dates in text', () => {
    const DATES = /\/dates\.js/;
    const gridOf = (
      days,
      column,
    ) => `<bw-scope data='${JSON.stringify({ days: days.map((day) => ({ day })), isShown: false })}'>
      <template bw-if="isShown"><bw-grid aria-label="Days" bw-items="days"><bw-column path="day" ${column}></bw-column></bw-grid>
      </template></bw-scope>`;
    const CELLS = '[data-bw-row] > [data-path=day]';

    it('shows them as they are without the code for dates', async () => {
      const kit = await newKit();
      const page = await kit.open(gridOf(['31.12.2024', '01.02.2025'], ''));
      showGrid(page);
      await page.settled();
      expect(page.texts(CELLS)).to.eql(['31.12.2024', '01.02.2025']);
      expect(await kit.names()).not.to.include('dates');
    });

    it('reads a declared column by all of its values once that code has come', async () => {
      const { texts, release, faults } = await openWithout(DATES, gridOf(['1/2/2025', '31/12/2024'], 'type="date"'));
      expect(texts(CELLS)).to.eql(['', '']);
      await release();
      expect(texts(CELLS)).to.eql(['2/1/2025', '12/31/2024']);
      expect(faults).to.eql([]);
    });

    it('edits them as dates', async () => {
      const { find, release } = await openWithout(DATES, gridOf(['31.12.2024', '01.02.2025'], 'type="date" editable'));
      await release();
      await dblclick(find(CELLS));
      expect(find('bw-grid input').value).to.equal('2024-12-31');
    });
  });

  it('says that it is loading, and shows no unsorted rows, where it starts with an order', async () => {
    const { find, texts, release, faults } = await openWithout(SORTING, gridWith('sort="age" selected-index="0"', ''));
    const grid = find('bw-grid');
    expect(texts(NAMES)).to.eql([]);
    expect(grid.shadowRoot.querySelector('[part=status] slot').name).to.equal('loading');
    await release();
    expect(texts(NAMES)).to.eql(['Ada', 'Luna', 'Rex']);
    expect(grid.selectedItem.name).to.equal('Ada');
    expect(faults).to.eql([]);
  });

  for (const [attributes, files, names] of [
    ['search="a" selected-index="0"', /\/filter\.js/, ['Ada', 'Luna']],
    ['group-by="age" selected-index="1"', /\/group\.js/, ['Ada', 'Luna', 'Rex']],
  ]) {
    it(`shows and selects no wrong row before it can do ${attributes}`, async () => {
      const { find, texts, release, faults } = await openWithout(files, gridWith(attributes, ''));
      expect(texts(NAMES)).to.eql([]);
      await release();
      expect(texts(NAMES)).to.eql(names);
      expect(find('bw-grid').selectedItem.name).to.equal('Ada');
      expect(faults).to.eql([]);
    });
  }

  it('keeps its rows, and counts each click on a header, until it can sort', async () => {
    const { find, texts, release } = await openWithout(SORTING, gridWith('', 'sortable'));
    await click(find('[role=columnheader]'));
    await press('Enter');
    expect(texts(NAMES)).to.eql(['Rex', 'Ada', 'Luna']);
    expect(find('[role=grid]').getAttribute('aria-busy')).to.equal('true');
    await release();
    expect(texts(NAMES)).to.eql(['Rex', 'Luna', 'Ada']);
    expect(find('[role=grid]').hasAttribute('aria-busy')).to.equal(false);
  });

  it('shows as loading until it can edit, so that nothing is typed in vain', async () => {
    const { find, texts, name, dogs, release, faults } = await openWithout(EDITING, gridWith('', 'editable'));
    expect(texts(NAMES)).to.eql([]);
    expect(find('[role=grid]').getAttribute('aria-busy')).to.equal('true');
    await release();
    await click(name(0));
    await type('Bob');
    await press('Enter');
    expect(dogs()[0]).to.eql({ name: 'Bob', age: 10 });
    expect(faults).to.eql([]);
  });
});
