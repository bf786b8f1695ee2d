import { expect } from '@open-wc/testing';
import { observable, paged, persist, settled, undoable, validate, view } from 'bindwell';
import { record, rowsOf, until, viewportOf } from '../../contracts/item-helpers.js';
import { click, dblclick, press, supports, tap, type } from '../../support/input.js';
import { takeCodes, useDiagnostics } from '../../template/support.js';
import { BOUNDED, position, setUp } from './helpers.js';
import { ALL_OPEN, FILE_COLUMNS, files, outlineOf, setUpTree, twistyOf } from './outline-helpers.js';

describe('<bw-grid> with tree rows', () => {
  const diagnostics = useDiagnostics();

  it('is a treegrid that tells each row’s place', async () => {
    const { grid } = await setUpTree(`expanded-keys='["src"]'`);
    const container = grid.querySelector('[role=treegrid]');
    expect(outlineOf(grid)).to.eql(['src 1:1/3-', 'main 2:1/2', 'lib 2:2/2+', 'docs 1:2/3+', 'license 1:3/3']);
    expect(container.getAttribute('aria-rowcount')).to.equal('6');
    expect(rowsOf(grid).map((row) => row.getAttribute('aria-rowindex'))).to.eql(['2', '3', '4', '5', '6']);
    await expect(grid).to.be.accessible();
  });

  it('opens and closes by its arrow, which neither selects nor activates', async () => {
    const { grid, model, column } = await setUpTree('bw-expanded-keys="open"', { open: new Set() });
    const activated = record(grid, 'item-activate');
    await click(twistyOf(grid, 1));
    expect(column(0)).to.eql(['src', 'docs', 'guide', 'license']);
    expect([...model.open]).to.eql(['docs']);
    expect(model.open.has('docs')).to.equal(true);
    expect(position()).to.eql([3, 1]);
    await dblclick(twistyOf(grid, 0));
    expect([grid.selectedItem, activated]).to.eql([null, []]);
    model.open.delete('docs');
    await settled();
    expect(column(0)).to.eql(['src', 'docs', 'license']);
  });

  for (const [dir, forward, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`has the keys of a treegrid, ${dir}`, async () => {
      const { grid, cell, column } = await setUpTree(`dir="${dir}"`);
      await click(cell(0, 0));
      await press(forward, forward);
      expect([grid.expandedKeys, position()]).to.eql([['src'], [2, 2]]);
      await press(back, 'ArrowDown', 'ArrowDown', 'Enter', 'ArrowDown');
      expect(grid.value).to.equal('zip');
      await press(back);
      expect([grid.value, position()]).to.eql(['lib', [4, 1]]);
      await press(back, back, '*');
      expect(column(0)).to.eql(['src', 'main', 'lib', 'docs', 'guide', 'license']);
    });
  }

  it('goes to the parent through the checkboxes, and keeps the ticks and the selection of folded rows', async () => {
    const { grid, cell } = await setUpTree(`${ALL_OPEN} selection="multiple"`);
    await click(cell(1, 1));
    await press('ArrowLeft', 'ArrowLeft');
    expect(position()).to.eql([2, 1]);
    await press('ArrowRight', 'ArrowLeft');
    expect([grid.expandedKeys, grid.value]).to.eql([['lib', 'docs'], ['main']]);
  });

  it('sorts within each level, follows edits, and undoes them', async () => {
    const { grid, model, cell, column } = await setUpTree(`${ALL_OPEN} sort="size"`);
    const history = undoable(model.items);
    const sorted = ['docs', 'guide', 'src', 'lib', 'zip', 'date', 'main', 'license'];
    expect(column(0)).to.eql(sorted);
    await click(cell(4, 1));
    await type('10\n');
    expect(outlineOf(grid).slice(4, 6)).to.eql(['date 3:1/2', 'zip 3:2/2']);
    expect(position()).to.eql([7, 2]);
    history.undo();
    await settled();
    expect(column(0)).to.eql(sorted);
  });

  it('shows a filter’s matches under their ancestors, and leaves expandedKeys as it was', async () => {
    const { grid, column } = await setUpTree(`expanded-keys='["docs"]'`);
    grid.search = 'zip';
    await settled();
    expect(outlineOf(grid)).to.eql(['src 1:1/1-', 'lib 2:1/1-', 'zip 3:1/1']);
    await click(twistyOf(grid, 1));
    expect(column(0)).to.eql(['src', 'lib']);
    grid.search = 'date';
    await settled();
    expect(column(0)).to.eql(['src', 'lib', 'date']);
    grid.search = '';
    await settled();
    expect(column(0)).to.eql(['src', 'docs', 'guide', 'license']);
  });

  it('keeps a row that an edit has filtered out, and the places of the others', async () => {
    const { grid, cell } = await setUpTree(`filters='[{"path": "size", "op": "between", "value": [5, 9]}]'`);
    await click(cell(2, 1));
    await type('50\n');
    expect(outlineOf(grid).slice(2)).to.eql(['zip 3:1/2', 'date 3:1/1', 'docs 1:2/2-', 'guide 2:1/1']);
    await press('ArrowDown');
    await until(() => rowsOf(grid).length === 5);
  });

  it('is not grouped', async () => {
    const { grid } = await setUpTree('group-by="size"');
    expect(outlineOf(grid)).to.eql(['src 1:1/3+', 'docs 1:2/3+', 'license 1:3/3']);
    expect(takeCodes(diagnostics)).to.have.length(1);
  });

  it('fills a range across levels', async () => {
    const { grid, model, cell } = await setUpTree(`${ALL_OPEN} cell-selection`);
    await click(cell(3, 1));
    await press('Shift+ArrowDown', 'Shift+ArrowDown', 'Control+d');
    expect([model.items[0].children[1].children[1].size, model.items[1].size]).to.eql([7, 7]);
    expect(grid.selectedRange).to.eql({ from: { row: 3, column: 1 }, to: { row: 5, column: 1 } });
  });

  it('commits an open editor to its own item after the parent has closed', async () => {
    const { grid, model, cell, column } = await setUpTree(ALL_OPEN);
    await click(cell(3, 1));
    await type('12');
    grid.expandedKeys = [];
    await settled();
    await type('3\n');
    expect(model.items[0].children[1].children[0].size).to.equal(123);
    await press('ArrowUp');
    await until(() => column(0).join() === 'src,docs,license');
  });

  it('gets its open rows back from persist', async () => {
    const name = `open-${Math.random()}`;
    const first = await setUpTree('bw-expanded-keys="state.open"', { state: { open: [] } });
    const saving = await persist(first.model.state, { name });
    await (supports.touch ? tap : click)(twistyOf(first.grid, 1));
    await until(() => first.model.state.open.length);
    await saving.flush();
    await saving.stop();
    const later = await setUpTree('bw-expanded-keys="state.open"', { state: { open: [] } });
    const loading = await persist(later.model.state, { name });
    await settled();
    await loading.stop();
    expect(later.column(0)).to.eql(['src', 'docs', 'guide', 'license']);
  });

  it('shows a folded child’s error when its form is submitted', async () => {
    const { grid, model, page } = await setUpTree();
    const tooBig = ([{ children }]) => (children[0].size > 10 ? { '0.children.0.size': 'Too big' } : {});
    const validation = validate(() => model.items, tooBig);
    const form = page.find('form');
    form.addEventListener('submit', (event) => event.preventDefault());
    await settled();
    form.requestSubmit();
    await settled();
    expect([position(), grid.querySelector('[data-bw-error]').textContent]).to.eql([[3, 2], 'Too big']);
    validation.stop();
  });

  it('reads text as the whole column does', async () => {
    const days = [{ name: '02/01/2024' }, { name: '01/02/2024' }].map((item, id) => ({ ...item, id }));
    const items = [{ id: 9, name: '25/03/2024', children: days }];
    const { column } = await setUpTree(`lang="en-US" sort="name" expanded-keys="[9]"`, { items });
    expect(column(0)).to.eql(['25/03/2024', '02/01/2024', '01/02/2024']);
  });

  it('takes automatic columns from the children too', async () => {
    const items = [{ id: 1, children: [{ id: 2, size: 5 }] }];
    const { headings } = await setUpTree('', { items }, '');
    expect(headings()).to.eql(['Id', 'Size']);
  });

  it('gives templates $level and $expanded', async () => {
    const content = '<bw-column header="Name"><template>{{name}} {{$level}} {{$expanded}}</template></bw-column>';
    const { grid, column } = await setUpTree('', {}, content);
    await click(twistyOf(grid, 1));
    expect(column(0)).to.eql(['src 0 false', 'docs 0 true', 'guide 1 false', 'license 0 false']);
  });

  it('opens the ancestors of the item that it scrolls to, with true indexes', async () => {
    const leaves = (id) => Array.from({ length: 300 }, (_, at) => ({ id: `${id}.${at}`, name: `leaf ${at}` }));
    const items = Array.from({ length: 50 }, (_, id) => ({ id, name: `root ${id}`, children: leaves(id) }));
    const { grid } = await setUpTree(BOUNDED, { items });
    grid.scrollToItem(items[40].children[200]);
    await until(() => grid.elementFor(items[40].children[200]));
    const row = grid.elementFor(items[40].children[200]);
    expect(['rowindex', 'posinset', 'setsize'].map((name) => row.getAttribute(`aria-${name}`))).to.eql([
      '243',
      '201',
      '300',
    ]);
    expect(rowsOf(grid).length).to.be.below(60);
  });

  it('takes views as roots and as children, and items as their own keys', async () => {
    const items = observable(files());
    const limit = observable({ size: 100 });
    const isSmall = ({ size }) => size < limit.size;
    items[0].children = view(items[0].children, { filter: isSmall });
    const { grid, column } = await setUpTree('sort="name"', { items: view(items, { filter: isSmall }) });
    grid.itemKey = undefined;
    await settled();
    await click(twistyOf(grid, 2));
    expect(grid.expandedKeys[0] === items[0]).to.equal(true);
    limit.size = 4;
    await settled();
    expect(column(0)).to.eql(['docs', 'src', 'lib']);
  });

  it('loads children when a row opens, sorts them, and offers another try', async () => {
    const { grid, cell, column } = await setUp('sort="name" item-has-children="children"', { items: files() });
    let isDown = true;
    grid.itemChildren = async (item) => {
      if (isDown) throw new Error('Offline');
      return item.children;
    };
    await settled();
    await click(cell(2, 0));
    await press('ArrowRight');
    expect(takeCodes(diagnostics)).to.eql(['load']);
    expect(rowsOf(grid)[2].getAttribute('data-bw-failure')).to.equal('Offline · Retry');
    await click(rowsOf(grid)[2], { offset: { x: 30, y: rowsOf(grid)[2].offsetHeight - 8 } });
    expect(takeCodes(diagnostics)).to.eql(['load']);
    isDown = false;
    await press('Enter');
    expect(column(0)).to.eql(['docs', 'license', 'src', 'lib', 'main']);
  });

  it('pages its roots, and sorts their children as the server sorts those', async () => {
    const rootAt = (id) => ({ id, name: `root ${id}`, children: ['b', 'a'].map((name) => ({ id: name + id, name })) });
    const load = ({ start, count }) => ({
      items: Array.from({ length: count }, (_, at) => rootAt(start + at)),
      total: 1000,
    });
    const items = paged(load, { pageSize: 20 });
    const { grid, column } = await setUpTree(`${BOUNDED} sort="name" expanded-keys="[0, 999]"`, { items });
    await until(() => column(0)[0] === 'root 0');
    expect(column(0).slice(0, 4)).to.eql(['root 0', 'a', 'b', 'root 1']);
    await until(() => {
      viewportOf(grid).scrollTop = 1e6;
      return outlineOf(grid).at(-1) === 'b 2:2/2' && column(0).includes('root 999');
    });
  });

  it('becomes a plain grid again', async () => {
    const { grid, column } = await setUpTree(ALL_OPEN);
    grid.itemChildren = undefined;
    await settled();
    expect(column(0)).to.eql(['src', 'docs', 'license']);
    expect(grid.querySelector('[role=treegrid], [aria-level], [aria-expanded], [data-bw-twisty]')).to.equal(null);
  });

  it('reports a cycle and keys that are no list, and still shows its rows', async () => {
    const items = files();
    items[1].children.push(items[1]);
    const { column } = await setUpTree('expanded-keys="src"', { items }, FILE_COLUMNS);
    expect(takeCodes(diagnostics)).to.have.members(['cycle', 'not-iterable']);
    expect(column(0)).to.eql(['src', 'docs', 'license']);
  });
});
