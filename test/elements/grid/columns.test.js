import { expect } from '@open-wc/testing';
import { defineConverter, observable, settled } from 'bindwell';
import { cleanup } from 'bindwell/testing';
import { html } from 'lit';
import { diagnosticsOf, frames, record, rowsOf, viewportOf } from '../../contracts/item-helpers.js';
import { LeakCounter } from '../../support/gc.js';
import { click, drag, press, supports, touchDrag } from '../../support/input.js';
import { BOUNDED, isOnTop, many, people, position, setUp } from './helpers.js';

describe('bw-grid columns', () => {
  afterEach(cleanup);

  describe('content', () => {
    it('makes sortable, typed columns from the data', async () => {
      const items = [
        { id: 2001, unitPrice: null, in_stock: true, added: new Date(2024, 2, 1), tags: ['a'] },
        { id: 2002, unitPrice: 12345.6789, in_stock: false, added: null, tags: [], note: 'Late field' },
      ];
      const { grid, headers, headings, line } = await setUp('', { items }, '');
      expect(headings()).to.eql(['Id', 'Unit price', 'In stock', 'Added', 'Note']);
      expect([line(0), line(1)]).to.eql([
        ['2001', '', 'Yes', '3/1/2024', ''],
        ['2002', '12,345.6789', 'No', '', 'Late field'],
      ]);
      await click(headers()[1]);
      expect(line(0)[0]).to.equal('2002');
      await expect(grid).to.be.accessible();
    });

    it('keeps its automatic columns through fresh and empty data, and follows another shape', async () => {
      const { page, model, headers, headings } = await setUp('', {}, '');
      const before = headers();
      for (const items of [people(), []]) {
        model.items = items;
        await page.settled();
        expect(headers()).to.have.ordered.members(before);
      }
      model.items = [{ id: 1, city: 'Oslo' }];
      await page.settled();
      expect(headings()).to.eql(['Id', 'City']);
    });

    it('formats by type, in the nearest language', async () => {
      const columns = `<bw-column path="n" type="number" format="1"></bw-column>
        <bw-column path="n" type="currency" format="EUR"></bw-column>
        <bw-column path="p" type="percent"></bw-column>
        <bw-column path="when.day" type="date" format="long"></bw-column>
        <bw-column path="n" type="number" bw-format="{ notation: 'scientific' }"></bw-column>`;
      const items = [
        { id: 1, n: 1234.56, p: 0.25, when: { day: '2024-03-01' } },
        { id: 2, n: 'n/a', when: null },
      ];
      const { page, grid, line } = await setUp('', { items }, columns);
      expect(line(0)).to.eql(['1,234.6', '€1,234.56', '25%', 'March 1, 2024', '1.235E3']);
      expect(line(1)).to.eql(['n/a', 'n/a', '', '', 'n/a']);
      grid.lang = 'de';
      await page.settled();
      expect(line(0).slice(0, 4)).to.eql(['1.234,6', '1.234,56\u00a0€', '25\u00a0%', '1. März 2024']);
    });

    it('takes a converter of the page as a type', async () => {
      defineConverter('stars', { to: (count, mark) => mark.repeat(count) });
      const { column } = await setUp('', {}, '<bw-column path="id" type="stars" format="*"></bw-column>');
      expect(column(0)).to.eql(['*', '**', '***', '****']);
    });

    for (const [attributes, hint] of [
      ['type="nubmer"', 'number'],
      ['type="currency" format="Euro"', 'urrency'],
      ['type="json" editable', 'cannot be edited'],
    ]) {
      it(`reports ${attributes} once, and still shows the values`, async () => {
        const { page, grid, column } = await setUp();
        grid.insertAdjacentHTML('beforeend', `<bw-column path="id" ${attributes}></bw-column>`);
        const diagnostics = await diagnosticsOf(() => page.settled());
        expect(diagnostics).to.have.length(1);
        expect(diagnostics[0].message).to.contain(hint);
        expect(column(3)).to.eql(['1', '2', '3', '4']);
      });
    }

    it('shows markup and braces in values and keys as text', async () => {
      const text = '<img src="x"> {{ 1 + 1 }}';
      const { page, grid, headings, column } = await setUp('', { items: [{ [text]: text }] }, '');
      await page.settled();
      expect([headings(), column(0), grid.querySelector('img')]).to.eql([[text], [text], null]);
    });

    it('renders cell and header templates, each with its own alias', async () => {
      const columns = `<bw-column path="name">
          <template slot="header">{{ title }}!</template>
          <template bw-when="age > 100">old</template>
        </bw-column>
        <bw-column header="A">
          <template bw-as="a">{{ a.id }} {{ $index }} {{ $selected }} {{ $parent.title }}</template>
        </bw-column>
        <bw-column header="B"><template bw-as="b">{{ b.team }}</template></bw-column>`;
      const { page, grid, model, headings, line, column } = await setUp('', { title: 'Who' }, columns);
      expect([headings()[0], column(0)]).to.eql(['Who!', ['Zoe', 'Ängel', 'Bo', 'old']]);
      model.items = people().slice(1);
      model.items[0].team = 'Green';
      model.title = 'Name';
      grid.value = 2;
      await page.settled();
      expect([headings()[0], line(0)]).to.eql(['Name!', ['Ängel', '2 0 true Name', 'Green']]);
    });

    it('renders through renderCell, again when the item changes', async () => {
      const { page, grid, model, cell } = await setUp();
      grid.querySelector('bw-column').renderCell = (person, index) => html`<b>${index} ${person.name}</b>`;
      await page.settled();
      model.items[1].name = 'Eve';
      await page.settled();
      expect(cell(1, 0).querySelector('b').textContent).to.equal('1 Eve');
    });

    it('changes one text node when one field changes', async () => {
      const { page, grid, model } = await setUp();
      const records = [];
      new MutationObserver((found) => records.push(...found)).observe(grid, {
        subtree: true,
        childList: true,
        characterData: true,
        attributes: true,
      });
      model.items[1].age = 10;
      await page.settled();
      expect(records.map(({ type, target }) => [type, target.data])).to.eql([['characterData', '10']]);
    });

    it('gives rows classes from the data', async () => {
      const { page, grid, model } = await setUp('row-class="team"');
      const classes = () => rowsOf(grid).map((row) => row.className);
      expect(classes()).to.eql(['Red', 'Blue', 'Red', 'Blue']);
      grid.rowClass = (person) => ({ young: person.age === 9 });
      model.items[0].age = 9;
      await page.settled();
      expect(classes()).to.eql(['young', 'young', '', '']);
    });
  });

  describe('at run time', () => {
    it('follows columns that are added, changed, hidden and removed, and keeps the focus and the view', async () => {
      const { page, grid, headings, line, cell } = await setUp(BOUNDED, { items: many(10_000) });
      grid.scrollToIndex(5000, { block: 'center' });
      const row = grid.elementFor({ id: 5000 });
      await click(row.children[1]);
      const [focused, top] = [document.activeElement, row.getBoundingClientRect().top];
      const [name, age, team] = grid.querySelectorAll('bw-column');
      name.insertAdjacentHTML('beforebegin', '<bw-column path="id" header="No."></bw-column>');
      Object.assign(age, { header: 'Years', format: 1 });
      team.hidden = true;
      await page.settled();
      expect(headings()).to.eql(['No.', 'Name', 'Years']);
      expect([...row.children].map((each) => each.textContent)).to.eql(['5000', 'Person 5000', '50.0']);
      expect(document.activeElement).to.equal(focused);
      expect([position(), grid.querySelector('[role=grid]').getAttribute('aria-colcount')]).to.eql([[5002, 3], '3']);
      expect(row.getBoundingClientRect().top).to.be.closeTo(top, 1);
      age.remove();
      await page.settled();
      expect([line(0).length, cell(0, 1).dataset.path, position()]).to.eql([2, 'name', [5002, 2]]);
    });

    it('takes columns from bw-each, whose templates see their own column', async () => {
      const columns = `<template bw-each="fields" bw-as="field">
        <bw-column bw-path="field.path" bw-header="field.title">
          <template>{{ field.title }}: {{ $item[field.path] }}</template>
        </bw-column>
      </template>`;
      const fields = [{ path: 'name', title: 'Who' }];
      const { page, model, headings, line } = await setUp('', { fields }, columns);
      expect(line(0)).to.eql(['Who: Zoe']);
      model.fields.push({ path: 'team', title: 'Side' });
      model.fields.reverse();
      await page.settled();
      expect([headings(), line(0)]).to.eql([
        ['Side', 'Who'],
        ['Side: Red', 'Who: Zoe'],
      ]);
    });

    it('lets go of a removed grid whose items live on', async () => {
      const leaks = new LeakCounter();
      const items = observable(people());
      await (async () => {
        const { page, grid, cell } = await setUp('sort="name" selection="multiple" new-item', { items });
        leaks.track(grid, cell(0, 1));
        page.dispose();
        await settled();
      })();
      expect([await leaks.survivors(), items.length]).to.eql([0, 4]);
    });

    it('has one header, and works, after it has been out of the page', async () => {
      const { page, grid, headers, headings, column } = await setUp();
      const { parentNode } = grid;
      grid.remove();
      await page.settled();
      parentNode.append(grid);
      await page.settled();
      await click(headers()[0]);
      expect([headings().length, column(0)[0]]).to.eql([3, 'Adam']);
    });
  });

  describe('widths', () => {
    const SIZED = `<bw-column path="name" width="120" sortable bw-width="width"></bw-column>
      <bw-column path="age"></bw-column><bw-column path="team" width="2fr"></bw-column>`;
    const handleOf = (header) => header.querySelector('[data-bw-resizer]');

    it('gives fixed columns their width, and shares the rest', async () => {
      const { grid, cell, headers } = await setUp('style="width: 722px"', { width: '120px' }, SIZED);
      expect([0, 1, 2].map((index) => cell(0, index).offsetWidth)).to.eql([120, 200, 400]);
      expect(headers().map((header) => header.offsetWidth)).to.eql([120, 200, 400]);
      expect(viewportOf(grid).scrollWidth).to.equal(720);
    });

    for (const [direction, sign, wider] of [
      ['ltr', 1, 'ArrowRight'],
      ['rtl', -1, 'ArrowLeft'],
    ]) {
      it(`resizes by pointer and keyboard without sorting, and writes back (${direction})`, async () => {
        const { page, grid, model, cell, headers } = await setUp(`dir="${direction}"`, { width: 120 }, SIZED);
        await drag(handleOf(headers()[0]), { dx: 60 * sign, dy: 0 });
        await page.settled();
        expect([cell(0, 0).offsetWidth, model.width, grid.sort]).to.eql([180, 180, []]);
        headers()[0].focus();
        await press(`Shift+${wider}`);
        expect([cell(0, 0).offsetWidth, model.width]).to.eql([196, 196]);
        await drag(handleOf(headers()[0]), { dx: -185 * sign, dy: 0 });
        expect(model.width).to.equal(40);
      });
    }

    it('keeps the edge under the pointer when stretching columns come before it', async () => {
      const { grid, headers } = await setUp();
      const changes = record(grid, 'width-change');
      const { right } = headers()[1].getBoundingClientRect();
      await drag(handleOf(headers()[1]), { dx: -50, dy: 0 });
      expect(headers()[1].getBoundingClientRect().right).to.be.closeTo(right - 50, 1.5);
      expect(changes.at(-1).width).to.equal(headers()[1].offsetWidth);
    });

    if (supports.touch) {
      it('resizes by touch', async () => {
        const { model, headers } = await setUp('', { width: 120 }, SIZED);
        await touchDrag(handleOf(headers()[0]), { dx: 80, dy: 0 });
        expect(model.width).to.be.closeTo(200, 1);
      });
    }

    for (const [direction, sign, back] of [
      ['ltr', 1, 'ArrowLeft'],
      ['rtl', -1, 'ArrowRight'],
    ]) {
      it(`keeps the header and frozen columns in view, and the focus out from under them (${direction})`, async () => {
        const columns = `<bw-column path="age" width="200"></bw-column><bw-column path="team" width="200"></bw-column>
          <bw-column path="id" width="60" frozen></bw-column><bw-column path="name" frozen></bw-column>
          <bw-column path="age" width="200"></bw-column>`;
        const own = `dir="${direction}" style="width: 450px; height: 300px"`;
        const { grid, headers, headings } = await setUp(own, { items: many(5000) }, columns);
        expect(headings()).to.eql(['Id', 'Name', 'Age', 'Team', 'Age']);
        const places = () =>
          headers()
            .slice(0, 2)
            .map((header) => header.getBoundingClientRect().toJSON());
        const before = places();
        grid.scrollToIndex(3000, { block: 'start' });
        viewportOf(grid).scrollLeft = 1000 * sign;
        await frames();
        const row = grid.elementFor({ id: 3000 });
        expect(places()).to.eql(before);
        expect([...row.children].map(isOnTop)).to.eql([true, true, false, false, true]);
        await click(row.children[4]);
        await press(back, back, 'ArrowUp');
        expect([position(), isOnTop(document.activeElement)]).to.eql([[3001, 3], true]);
      });

      it(`sticks the header to a page that scrolls it, until the columns need a scrollbar (${direction})`, async () => {
        const { grid, headers } = await setUp(`dir="${direction}" style="width: 450px"`, { items: many(5000) });
        grid.scrollToIndex(3000, { block: 'start' });
        await frames(3);
        expect(headers()[0].getBoundingClientRect().top).to.be.closeTo(0, 1.5);
        await click(grid.elementFor({ id: 3000 }).children[0]);
        await press('ArrowUp');
        expect([position(), isOnTop(document.activeElement)]).to.eql([[3001, 1], true]);
        grid.querySelector('bw-column').width = '900px';
        await frames(4);
        viewportOf(grid).scrollLeft = 100 * sign;
        expect(viewportOf(grid).scrollLeft).to.equal(100 * sign);
      });
    }
  });
});
