import { expect } from '@open-wc/testing';
import { settled, undoable, validate, view, observable } from 'bindwell';
import { cleanup } from 'bindwell/testing';
import Decimal from 'decimal.js';
import { record, rowsOf } from '../../contracts/item-helpers.js';
import { click, press } from '../../support/input.js';
import { BOUNDED, many, people } from './helpers.js';
import { clipboardText, marks, paste, range, select, setUpRanges, spoken } from './range-helpers.js';

const editable = (...columns) => columns.map((column) => `<bw-column editable path=${column}></bw-column>`).join('');
const blanks = (count) => Array.from({ length: count }, (_, id) => ({ id, a: '', b: '' }));
const pairsOf = (model) => model.items.map(({ a, b }) => [a, b]);

describe('bw-grid copy and paste of cells', () => {
  afterEach(cleanup);

  it('copies and cuts the range', async () => {
    const { cell, model } = await setUpRanges('lang="de"');
    await select(cell(3, 1), cell(2, 3));
    await press('Control+c');
    expect(await clipboardText()).to.equal('\tRed\t\n1200,5\tBlue\t15.7.1980');
    await select(cell(0, 0), cell(1, 0));
    await press('Control+x');
    expect(await clipboardText()).to.equal('Zoe\nÄngel');
    expect(model.items).to.eql(people());
    await click(cell(2, 0));
    await paste();
    expect(model.items.map(({ name }) => name)).to.eql(['', '', 'Zoe', 'Ängel']);
  });

  it('reads as typing would, after cancelable events, as one undo step', async () => {
    const { grid, cell, model } = await setUpRanges('lang="de"');
    const history = undoable(model.items);
    const edits = record(grid, 'item-edit');
    await click(cell(1, 0));
    await paste('李 😀\t1.234,5\tBlue\t29.09.2023\tWAHR\r\nمريم\t\tRed\t2024-02-29\tnein\r\n');
    expect(model.items.slice(1, 3)).to.eql([
      { id: 2, name: '李 😀', age: 1234.5, team: 'Blue', born: '2023-09-29', active: true },
      { id: 3, name: 'مريم', age: null, team: 'Red', born: '2024-02-29', active: false },
    ]);
    expect(edits[1].changes).to.eql({ name: 'مريم', born: '2024-02-29', active: false });
    expect([grid.selectedRange, spoken(grid)]).to.eql([range(1, 0, 2, 4), 'Pasted. Cells changed: 7.']);
    history.undo();
    expect(model.items).to.eql(people());
    grid.addEventListener('item-edit', (event) => event.detail.item.id === 3 && event.preventDefault());
    await paste();
    expect(model.items).to.eql(people());
  });

  for (const [title, text, expected] of [
    [
      'quoted line breaks',
      '"one\r\ntwo"\t"a ""b""\tc"\r\nx\t\r\n',
      [
        ['one\ntwo', 'a "b"\tc'],
        ['x', ''],
      ],
    ],
    [
      'stray quotes',
      '5" pipe\t"Hi" he said\n"Hi"\t"open\n',
      [
        ['5" pipe', '"Hi" he said'],
        ['"Hi"', '"open'],
      ],
    ],
    [
      'apostrophes',
      "'=1+1\t'tis\n'-x\t'5",
      [
        ['=1+1', "'tis"],
        ['-x', "'5"],
      ],
    ],
  ]) {
    it(`reads ${title}`, async () => {
      const { cell, model } = await setUpRanges('', { items: blanks(2) }, editable('a', 'b'));
      await click(cell(0, 0));
      await paste(text);
      expect(pairsOf(model)).to.eql(expected);
    });
  }

  it('does not pair the quotes of two cells', async () => {
    const { cell, model } = await setUpRanges('', { items: blanks(3) }, editable('a', 'b'));
    await click(cell(0, 0));
    await paste('a\t"b\nc"\td\ne\tf\n');
    expect(pairsOf(model).flat()).to.eql(['a', '"b', 'c"', 'd', 'e', 'f']);
    // As LibreOffice copies it. With the quotes as a pair, it would be a rectangle too.
    await paste('"Hi"\t"open\na b\t=1\n\tend"\n');
    expect(pairsOf(model).flat()).to.eql(['"Hi"', '"open', 'a b', '=1', '', 'end"']);
    await click(cell(0, 0));
    await paste('"a\nb"\n', '<table><tr><td>"a</td></tr><tr><td>b"</td></tr></table>');
    expect(model.items.map(({ a }) => a)).to.eql(['"a', 'b"', '']);
  });

  it('reads back any text that it has copied', async () => {
    const texts = ['=A1', "'=A1", '"', '""', '"a"', 'a\tb', 'a\n', ' a ', '+49 30 1234', '-5', '\n', '@', "'", ''];
    const items = texts.map((a, id) => ({ id, a, b: 'old' }));
    const { cell, model } = await setUpRanges('', { items }, editable('a', 'b'));
    await click(cell(0, 0));
    await press('Control+Shift+ArrowDown', 'Control+c', 'ArrowRight');
    await paste();
    expect(model.items.map(({ b }) => b)).to.eql(texts);
  });

  for (const lang of ['en', 'de', 'ar-EG', 'th']) {
    it(`reads back every type that it has copied, in ${lang}`, async () => {
      const first = { big: 2n ** 70n, exact: new Decimal('0.1234567890123456789'), share: 0.125, cost: -1234.567 };
      const second = { big: 1n, exact: new Decimal(1), share: 0.5, cost: 1 };
      Object.assign(first, { old: '1930-03-01', dotted: '02.01.2024', on: true });
      Object.assign(second, { old: '2020-01-01', dotted: '29.09.2023', on: false });
      const columns = editable(
        ...['big', 'exact', 'share type=percent', 'cost type=currency format=EUR'],
        ...['old type=date format=short', 'dotted type=date', 'on type=boolean'],
      );
      const items = [first, second].map((item, id) => ({ ...item, id }));
      const { cell, model } = await setUpRanges(`lang="${lang}"`, { items }, columns);
      await click(cell(0, 0));
      await press('Shift+End', 'Control+c', 'ArrowDown');
      await paste();
      expect(model.items[1]).to.eql({ ...first, id: 1 });
    });
  }

  it('repeats what fits the range a whole number of times', async () => {
    const { cell, model } = await setUpRanges('', { items: blanks(4) }, editable('a', 'b'));
    await select(cell(0, 0), cell(3, 1));
    await paste('x\n');
    expect(pairsOf(model).flat().join('')).to.equal('xxxxxxxx');
    await paste('1\n2');
    expect(pairsOf(model).flat().join('')).to.equal('11221122');
    await paste('a\nb\nc');
    expect(pairsOf(model).flat().join('')).to.equal('aabbcc22');
  });

  it('changes nothing if one cell fails, and marks each with its reason', async () => {
    const { grid, cell, model } = await setUpRanges('item-disabled="locked"');
    model.items[1].locked = true;
    const edits = record(grid, 'item-edit');
    await click(cell(0, 0));
    await paste('Ann\tmany\tGreen\t2/30/2024\tperhaps\nBob');
    expect(marks(grid)).to.eql([
      '“many”: Enter a valid value.',
      '“Green”: This cell cannot be changed.',
      '“2/30/2024”: Enter a valid value.',
      '“perhaps”: Enter a valid value.',
      '“Bob”: This cell cannot be changed.',
    ]);
    expect([edits, model.items[0]]).to.eql([[], people()[0]]);
    expect(spoken(grid)).to.include('Nothing was changed. Marked cells: 5.');
    await expect(grid).to.be.accessible();
    await press('Escape');
    expect(marks(grid)).to.eql([]);
  });

  it('refuses text that does not fit', async () => {
    const { grid, cell, model } = await setUpRanges('', { items: blanks(1) }, editable('a', 'b'));
    await click(cell(0, 0));
    await paste('1\t2\t3\n4');
    expect(marks(grid).map((mark) => /more (\w+)/.exec(mark)[1])).to.eql(['lines', 'columns']);
    expect(pairsOf(model)).to.eql([['', '']]);
    await paste('1\t2\t\n\t\t\n');
    expect([pairsOf(model), marks(grid)]).to.eql([[['1', '2']], []]);
  });

  it('takes everything back when a setter throws, or an item is frozen', async () => {
    const items = blanks(3);
    Object.defineProperty(items[1], 'b', {
      get: () => '',
      set() {
        throw new Error('Taken');
      },
    });
    Object.freeze(items[2]);
    const { grid, cell, model } = await setUpRanges('', { items }, editable('a', 'b'));
    await click(cell(0, 0));
    await paste('1\t2\n3\t4');
    expect(cell(1, 1).textContent).to.equal('Taken');
    await click(cell(0, 0));
    await paste('1\n2\n3');
    expect([marks(grid), cell(2, 0).ariaInvalid]).to.eql([['This cell cannot be changed.'], 'true']);
    expect(pairsOf(model).flat().join('')).to.equal('');
  });

  it('adds items for extra lines, and from the new-item row', async () => {
    const { grid, cell, model } = await setUpRanges('new-item', { items: people().slice(0, 1) });
    const history = undoable(model.items);
    await click(cell(0, 0));
    await paste('Ann\t1\nBob\tx');
    expect(marks(grid)).to.eql(['Line 2: “x”: Enter a valid value.']);
    await paste('Ann\t1\nBob\t2\n\nCy\t');
    expect(model.items.slice(1)).to.eql([{ name: 'Bob', age: 2 }, { name: 'Cy' }]);
    history.undo();
    expect(model.items).to.eql(people().slice(0, 1));
    await click(grid.querySelector('[data-bw-new]').firstElementChild);
    await paste();
    expect(model.items.map(({ name }) => name)).to.eql(['Zoe', 'Ann', 'Bob', 'Cy']);
  });

  it('goes to the rows that the user saw in a sorted, filtered and grouped grid', async () => {
    const all = observable(many(8).map((item) => ({ ...item, team: `Team ${item.id % 2}` })));
    const items = view(all, { filter: ({ age }) => age !== 2 && age < 50 });
    const { grid, cell } = await setUpRanges('sort="age" group-by="team"', { items }, editable('name', 'age', 'team'));
    expect(grid.querySelectorAll('[data-bw-group]')).to.have.length(2);
    await click(cell(1, 1));
    await paste('99\tTeam 9\n-1\tTeam 1\n30\tTeam 0\n20\tTeam 1');
    expect(all.map(({ age }) => age)).to.eql([0, 30, 2, 20, 99, 5, -1, 7]);
  });

  it('shows the errors of validate() in the pasted cells', async () => {
    const { grid, cell, model } = await setUpRanges();
    const check = (items) => ({
      issues: items.flatMap(({ age }, index) => (age < 0 ? { path: [index, 'age'], message: 'Too young' } : [])),
    });
    validate(model.items, { '~standard': { version: 1, vendor: 'test', validate: check } });
    await click(cell(0, 1));
    await paste('5\n-5');
    await settled();
    expect(marks(grid)).to.eql(['Too young']);
  });

  it('passes over details, and goes into the open rows of a tree', async () => {
    const items = [
      { id: 1, a: '', parts: [{ id: 2, a: '' }] },
      { id: 3, a: '', parts: [{ id: 4, a: '' }] },
    ];
    const tree = await setUpRanges(`item-children="parts" expanded-keys="[1]"`, { items }, editable('a'));
    await click(tree.cell(0, 0));
    await paste('x\ny\nz');
    expect(items.flatMap(({ a, parts }) => [a, parts[0].a])).to.eql(['x', 'y', 'z', '']);
    const columns = `${editable('a', 'b')}<template slot="detail">More</template>`;
    const { cell, model } = await setUpRanges('expanded-keys="[0]"', { items: blanks(3) }, columns);
    await click(cell(0, 1));
    await paste();
    expect(model.items.map(({ b }) => b)).to.eql(['x', 'y', 'z']);
  });

  it('opens the group of a pasted value that stops a submit', async () => {
    const { page, grid, cell, model } = await setUpRanges('group-by="team"');
    const check = (items) => ({
      issues: items.flatMap(({ age }, index) => (age < 0 ? { path: [index, 'age'], message: 'Too young' } : [])),
    });
    validate(model.items, { '~standard': { version: 1, vendor: 'test', validate: check } });
    await click(cell(0, 1));
    await paste('-5');
    grid.collapsedGroups = [['Blue'], ['Red']];
    await settled();
    page.find('form').addEventListener('submit', (event) => event.preventDefault());
    page.find('form').requestSubmit();
    await settled();
    expect(document.activeElement.textContent).to.equal('-5Too young');
  });

  it('leaves a paste in an editor to the editor', async () => {
    const { cell, editor, model } = await setUpRanges();
    await select(cell(0, 0), cell(1, 0));
    await press('Control+c', 'Enter');
    await paste();
    expect([editor().value.slice(0, 3), model.items]).to.eql(['Zoe', people()]);
  });

  it('does not look at all rows for each pasted cell', async () => {
    let looks = 0;
    const items = many(20_000).map((item) => ({
      ...item,
      get notes() {
        looks++;
        return (this.own ??= {});
      },
    }));
    const columns = editable('name', 'age', 'notes.text');
    const { grid, model } = await setUpRanges(`${BOUNDED} sort="age"`, { items }, columns);
    await click(rowsOf(grid)[0].firstElementChild);
    looks = 0;
    await paste(Array.from({ length: 1000 }, (_, line) => `Name\t${line + 100}\tNote`).join('\n'));
    expect(model.items.filter(({ name }) => name === 'Name')).to.have.length(1000);
    expect(looks).to.be.below(10 * items.length);
  });
});
