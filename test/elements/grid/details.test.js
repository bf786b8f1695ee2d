import { expect } from '@open-wc/testing';
import { paged, settled } from 'bindwell';
import { frames, record, rowsOf, until, viewportOf } from '../../contracts/item-helpers.js';
import { click, dblclick, drag, press, type } from '../../support/input.js';
import { useDiagnostics } from '../../template/support.js';
import { BOUNDED, COLUMNS, EDITABLE, many, people, position, setUp } from './helpers.js';
import { detailsOf, FILE_COLUMNS, setUpTree, twistyOf } from './outline-helpers.js';

const NOTE = '<template slot="detail">About {{name}}</template>';
const FORM = `<template slot="detail">
  <label>Team <input bw-value="team"></label> <button type="button">Save</button></template>`;
const INNER = `<template slot="detail">
  <bw-grid aria-label="Pets" bw-items="pets" selection="multiple">
    <bw-column path="name" sortable editable></bw-column><bw-column path="kind"></bw-column>
  </bw-grid></template>`;

const owners = () => people().map((person) => ({ ...person, pets: [{ name: 'Rex' }, { name: 'Ada' }] }));

/** The body's lines, by their first cell for data. */
const linesOf = (grid) =>
  [...grid.querySelectorAll(':scope > [data-bw-rows] > [role=row]:not([data-bw-parked])')].map((row) =>
    (row.querySelector(':scope > [data-path=name]') ?? row).textContent.trim(),
  );

describe('<bw-grid> with details', () => {
  useDiagnostics();

  it('opens a row of its own, which follows its item through sorting, edits and fresh copies', async () => {
    const { grid, model } = await setUp('', {}, COLUMNS + NOTE);
    const changes = record(grid, 'expanded-change');
    await click(twistyOf(grid, 0));
    const [detail] = detailsOf(grid);
    expect(changes).to.eql([{ expandedKeys: [1] }]);
    expect(linesOf(grid)).to.eql(['Zoe', 'About Zoe', 'Ängel', 'Bo', 'Adam']);
    expect([detail.getAttribute('aria-rowindex'), detail.firstElementChild.getAttribute('aria-colspan')]).to.eql([
      '3',
      '3',
    ]);
    await expect(grid).to.be.accessible();
    grid.sort = 'name';
    model.items = people().map((person) => ({ ...person, name: `${person.name}!` }));
    await settled();
    expect(linesOf(grid).slice(-2)).to.eql(['Zoe!', 'About Zoe!']);
    expect(detailsOf(grid)[0] === detail).to.equal(true);
    model.items.shift();
    await settled();
    expect(detailsOf(grid)).to.eql([]);
  });

  it('has an arrow only where a template’s bw-when holds', async () => {
    const template = `<template slot="detail" bw-when="team === 'Red'">About {{name}}</template>`;
    const { grid, model } = await setUp('expanded-keys="[1, 2]"', {}, COLUMNS + template);
    expect(rowsOf(grid).map((row) => row.getAttribute('aria-expanded'))).to.eql(['true', null, 'false', null]);
    model.items[0].team = 'Blue';
    model.items[1].team = 'Red';
    await settled();
    expect(linesOf(grid)).to.eql(['Zoe', 'Ängel', 'About Ängel', 'Bo', 'Adam']);
  });

  it('leads the keyboard into a form and out, and leaves the form its keys', async () => {
    const { grid, model, cell, editor } = await setUp('', {}, EDITABLE + FORM);
    await click(cell(0, 0));
    await press('ArrowRight', 'ArrowRight', 'ArrowDown', 'x');
    expect([position(), editor()]).to.eql([[3, 1], null]);
    await press('Enter', 'End');
    await type(' hot');
    await press('Tab', 'ArrowDown');
    expect(document.activeElement.textContent).to.equal('Save');
    expect(model.items[0].team).to.equal('Red hot');
    await press('Escape', 'ArrowDown');
    expect([position(), grid.value]).to.eql([[4, 2], 2]);
    await press('ArrowUp', 'ArrowLeft');
    expect(position()).to.eql([2, 2]);
  });

  it('keeps an inner grid’s keys, clicks and events from the outer one', async () => {
    const { grid, model } = await setUp(
      'expanded-keys="[1]" selection="multiple"',
      { items: owners() },
      EDITABLE + INNER,
    );
    const inner = grid.querySelector('bw-grid');
    const heard = ['selection-change', 'sort-change', 'item-edit', 'item-activate'].map((name) => record(grid, name));
    await click(inner.querySelector('[role=columnheader][data-path=name]'));
    await dblclick(rowsOf(inner)[1].querySelector('[data-path=kind]'));
    await press('Control+a', 'ArrowLeft');
    await type('Max\n');
    await press('ArrowDown', 'ArrowDown');
    expect(model.items[0].pets.map(({ name }) => name)).to.eql(['Max', 'Ada']);
    expect([inner.selectedItems.length, inner.contains(document.activeElement)]).to.eql([2, true]);
    expect([heard.flat(), grid.value, grid.sort]).to.eql([[], [], []]);
    const left = document.activeElement;
    await press('Escape');
    expect(document.activeElement === detailsOf(grid)[0].firstElementChild).to.equal(true);
    await press('Enter');
    expect(document.activeElement === left).to.equal(true);
    await press('Tab');
    expect(document.activeElement.textContent).to.equal('After');
    await expect(grid).to.be.accessible();
  });

  it('selects all items and no detail', async () => {
    const { grid, cell } = await setUp('expanded-keys="[1, 4]" selection="multiple"', {}, COLUMNS + NOTE);
    await click(cell(0, 2));
    await press('Control+a');
    expect(grid.value).to.eql([1, 2, 3, 4]);
    expect(grid.querySelector('[data-bw-header] input').checked).to.equal(true);
  });

  it('stands between a tree row and its children', async () => {
    const template = '<template slot="detail">About {{name}} at {{$level}}</template>';
    const { grid } = await setUpTree(`expanded-keys='["docs", "guide", "main"]'`, {}, FILE_COLUMNS + template);
    expect(linesOf(grid)).to.eql(['src', 'docs', 'About docs at 0', 'guide', 'About guide at 1', 'license']);
    expect(rowsOf(grid).map((row) => row.getAttribute('aria-level'))).to.eql(['1', '1', '2', '1']);
    expect(detailsOf(grid).map((row) => row.getAttribute('aria-level'))).to.eql(['2', '3']);
  });

  it('stands inside its item’s group, and folds with it', async () => {
    const { grid } = await setUp('group-by="team"', {}, COLUMNS + NOTE);
    await click(twistyOf(grid, 0));
    expect(linesOf(grid).slice(1, 4)).to.eql(['Ängel', 'About Ängel', 'Adam']);
    const levels = [rowsOf(grid)[0], detailsOf(grid)[0]].map((row) => row.getAttribute('aria-level'));
    expect(levels).to.eql(['2', '3']);
    await expect(grid).to.be.accessible();
    grid.collapsedGroups = [['Blue']];
    await settled();
    expect([detailsOf(grid), grid.expandedKeys]).to.eql([[], [2]]);
  });

  it('leaves Delete and a drag in an inner grid to that grid’s range', async () => {
    const content = EDITABLE + INNER.replace('selection="multiple"', 'cell-selection');
    const { grid, model, cell } = await setUp('expanded-keys="[1]" cell-selection', { items: owners() }, content);
    await click(cell(0, 0));
    const [first, second] = rowsOf(grid.querySelector('bw-grid')).map((row) => row.firstElementChild);
    await drag(first, second);
    await press('Delete');
    expect(model.items.map(({ name }) => name)).to.eql(people().map(({ name }) => name));
    expect(model.items[0].pets.filter(({ name }) => name)).to.eql([]);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`stays in view among many rows and columns, ${dir}`, async () => {
      const columns = COLUMNS + '<bw-column path="age" width="100"></bw-column>'.repeat(60);
      const attributes = `dir="${dir}" style="height: 300px; width: 500px" expanded-keys="[2, 4000]"`;
      const { grid, model } = await setUp(attributes, { items: many(5000) }, columns + FORM);
      const viewport = viewportOf(grid);
      grid.scrollToItem(model.items[4000], { block: 'start' });
      await until(() => grid.elementFor(model.items[4000]));
      const [detail] = detailsOf(grid);
      const input = detail.querySelector('input');
      viewport.scrollLeft = dir === 'ltr' ? 3000 : -3000;
      await frames(3);
      const [box, view] = [detail.firstElementChild, viewport].map((element) => element.getBoundingClientRect());
      const start = dir === 'ltr' ? 'left' : 'right';
      expect(box[start]).to.be.closeTo(view[start], 1);
      expect(box.width).to.be.closeTo(viewport.clientWidth, 1);
      expect([detail.getAttribute('aria-rowindex'), input.isConnected]).to.eql(['4004', true]);
    });
  }

  it('asks a paged source for the items in view, whatever is open above them', async () => {
    const all = many(400);
    const items = paged(({ start, count }) => ({ items: all.slice(start, start + count), total: 400 }), {
      pageSize: 10,
    });
    const open = all.map(({ id }) => id);
    const { grid } = await setUp(`${BOUNDED} bw-expanded-keys="open"`, { items, open }, COLUMNS + NOTE);
    await until(() => linesOf(grid)[1] === 'About Person 0');
    grid.value = 1;
    await settled();
    expect(grid.selectedItem.name).to.equal('Person 1');
    await until(() => {
      viewportOf(grid).scrollTop = 1e6;
      return linesOf(grid).at(-1) === 'About Person 399' && !grid.querySelector('[data-bw-loading]');
    });
  });
});
