import { expect } from '@open-wc/testing';
import { bind, settled } from 'bindwell';
import { mount } from 'bindwell/testing';
import { click, press, type } from '../support/input.js';
import { fill, recording, until } from './support.js';

const checks = (view) =>
  view
    .findAll('input')
    .map((input) => +input.checked)
    .join('');
const OPTIONS = '<template bw-each="options"><option bw-value="$item" bw-text="$index"></option></template>';

describe('checkboxes', () => {
  it('bind a boolean', async () => {
    const view = await mount('<input type="checkbox" bw-checked="on">', { on: null });
    await click(view.find('input'));
    expect(view.context.on).to.equal(true);
    view.context.on = false;
    await view.settled();
    expect(checks(view)).to.equal('0');
  });

  it('go back when the setter refuses', async () => {
    const context = Object.defineProperty({}, 'on', { get: () => false, set: Boolean });
    const view = await mount('<input type="checkbox" bw-checked="on">', context);
    await click(view.find('input'));
    await view.settled();
    expect(checks(view)).to.equal('0');
  });

  it('survive a click handler that changes other data', async () => {
    const view = await mount('<input type="checkbox" bw-checked="row.on" bw-title="n" bw-on-click="n++">', {
      row: { on: false },
      n: 0,
    });
    await click(view.find('input'));
    expect([view.context.row.on, checks(view)]).to.eql([true, '1']);
  });

  for (const create of [(days) => days, (days) => new Set(days)]) {
    it(`bind membership in ${create([]).constructor.name}`, async () => {
      const view = await mount(
        `<template bw-each="[1, 2, 3, 4, 5, 6, 7]">
          <input type="checkbox" bw-checked="$parent.days" bw-value="$item"></template>`,
        { days: create([2, 7]) },
      );
      const { days } = view.context;
      expect(checks(view)).to.equal('0100001');
      await click(view.findAll('input')[3]);
      await click(view.findAll('input')[1]);
      expect([...days]).to.eql([7, 4]);
      if (days.delete) days.delete(7);
      else days.shift();
      await view.settled();
      expect(checks(view)).to.equal('0001000');
    });
  }

  it('give a plain value attribute the type of the members', async () => {
    const view = await mount('<input type="checkbox" value="2" bw-checked="ids">', { ids: [1] });
    await click(view.find('input'));
    expect([...view.context.ids]).to.eql([1, 2]);
  });
});

describe('radios', () => {
  for (const options of [
    [true, false],
    [0, 1],
    [{ id: 1 }, { id: 2 }],
    ['a', null],
  ]) {
    it(`stand for ${JSON.stringify(options)}`, async () => {
      const { model, writes } = recording(options[0], { options });
      const view = await mount(
        '<template bw-each="options">' +
          '<input type="radio" name="r" bw-checked="$parent.value" bw-value="$item"></template>',
        model,
      );
      expect(checks(view)).to.equal('10');
      await click(view.findAll('input')[1]);
      expect(writes).to.eql([view.context.options[1]]);
      view.context.held = options[0];
      await view.settled();
      expect(checks(view)).to.equal('10');
    });
  }

  it('share one boolean through not', async () => {
    const { model, writes } = recording(true);
    const view = await mount(
      '<input type="radio" name="r" bw-checked="value"><input type="radio" name="r" bw-checked="value | not">',
      model,
    );
    await click(view.findAll('input')[1]);
    await press('ArrowLeft');
    expect([writes, checks(view)]).to.eql([[false, true], '10']);
  });

  it('tell the model of one that loses its check, even to an unbound one', async () => {
    const view = await mount('<input type="radio" name="r" bw-checked="a"><input type="radio" name="r">', { a: true });
    await click(view.findAll('input')[1]);
    expect(view.context.a).to.equal(false);
  });

  it('go back, with no other write, when the setter refuses', async () => {
    const writes = [];
    const view = await mount(
      '<input type="radio" name="r" value="a" bw-checked="v"><input type="radio" name="r" value="b" bw-checked="v">',
      Object.defineProperty({}, 'v', { get: () => 'a', set: writes.push.bind(writes) }),
    );
    await click(view.findAll('input')[1]);
    await view.settled();
    expect([writes, checks(view)]).to.eql([['b'], '10']);
  });
});

describe('selects', () => {
  const chosen = (view) => [...view.find('select').selectedOptions].map((option) => option.value);

  for (const [attribute, value] of [
    ['', 'b'],
    ['multiple', ['b', 'c']],
  ]) {
    it(`${attribute || 'single'} ones wait for their options, and write nothing`, async () => {
      const { model, writes } = recording(value, { options: [] });
      const view = await mount(`<select ${attribute} bw-value="value">${OPTIONS}</select>`, model);
      view.context.options = ['a'];
      await view.settled();
      expect(chosen(view)).to.eql([]);
      view.context.options.push('b');
      view.find('select').append(new Option('c'));
      await view.settled();
      expect([chosen(view), writes]).to.eql([[value].flat(), []]);
    });
  }

  it('keep objects and numbers', async () => {
    const options = [{ id: 1 }, { id: 2 }];
    const view = await mount(
      `<select bw-value="dog">${OPTIONS}</select><select id="n" bw-value="n"><option><option>1<option>2</select>`,
      { options, dog: options[0], n: 1 },
    );
    view.find('select').focus();
    await press('ArrowDown');
    expect(view.context.dog).to.equal(view.context.options[1]);
    await fill(view.find('#n'), '2');
    expect(view.context.n).to.equal(2);
    await fill(view.find('#n'), '');
    expect([view.context.n, view.find('#n').selectedIndex]).to.eql([null, 0]);
  });

  it('give several choices as a Set, and follow changes in place', async () => {
    const view = await mount(`<select multiple bw-value="set">${OPTIONS}</select>`, {
      options: [1, 2, 3],
      set: new Set(),
    });
    view.find('select').focus();
    await press('Home', 'Shift+ArrowDown');
    expect(view.context.set.size).to.equal(2);
    view.context.set.delete(1);
    await view.settled();
    expect(chosen(view)).to.eql(['2']);
  });

  it('switch to a record with options of its own, and run no setter', async () => {
    const [a, b] = [recording('x', { options: ['w', 'x'] }), recording('y', { options: ['x', 'z', 'y'] })];
    const view = await mount(`<select bw-value="value">${OPTIONS}</select>`, a.model);
    view.context = b.model;
    await view.settled();
    expect([chosen(view), a.writes, b.writes]).to.eql([['y'], [], []]);
  });
});

describe('forms', () => {
  const FORM = `<form><input bw-value="text" value="start"><input type="number" bw-value="n" disabled>
    <input type="checkbox" bw-checked="on" checked><select bw-value="size"><option>S<option>M</select>
    <input type="radio" name="r" value="a" bw-checked="pick"><input type="radio" name="r" value="b" bw-checked="pick">
    <input id="shown" bw-value="n + 1"><button type="reset">Reset</button></form>`;
  const createModel = () => ({ text: 'edited', n: 5, on: false, size: 'M', pick: 'b' });
  const DEFAULTS = { text: 'start', n: null, on: true, size: 'S', pick: null };

  it('write their defaults to the model on a reset', async () => {
    const view = await mount(FORM, createModel());
    await click(view.find('button'));
    await view.settled();
    expect([{ ...view.context }, view.find('#shown').value]).to.eql([DEFAULTS, '1']);
  });

  it('do so in a shadow root', async () => {
    const shadow = (await mount('<div></div>')).find('div').attachShadow({ mode: 'open' });
    shadow.innerHTML = FORM;
    const { context } = bind(shadow, createModel());
    await settled();
    shadow.firstChild.reset();
    await settled();
    expect({ ...context }).to.eql(DEFAULTS);
  });

  it('change nothing on a cancelled reset', async () => {
    const view = await mount(`<div bw-on-reset="0 & prevent">${FORM}</div>`, createModel());
    await click(view.find('button'));
    await view.settled();
    expect({ ...view.context }).to.eql(createModel());
  });

  it('take autofill, which comes without focus', async () => {
    const view = await mount(FORM, createModel());
    await fill(view.find('input'), 'Ann');
    await fill(view.find('select'), 'S');
    expect(view.context).to.include({ text: 'Ann', size: 'S' });
  });

  it('show the model again after the browser has restored old values', async () => {
    const view = await mount(FORM, createModel());
    view.find('input').value = 'restored';
    window.dispatchEvent(new Event('pageshow'));
    await until(() => view.find('input').value === 'edited');
    expect({ ...view.context }).to.eql(createModel());
  });

  it('send an edit that is still held back before they submit', async () => {
    const view = await mount(`<form bw-on-submit="sent = text & prevent"><input bw-value="text & on:'blur'"></form>`, {
      text: '',
      sent: '',
    });
    view.find('input').focus();
    await type('hi\n');
    expect(view.context.sent).to.equal('hi');
  });
});

describe('open and focused', () => {
  it('binds a details element both ways', async () => {
    const view = await mount('<details bw-open="open"><summary>More</summary></details>', { open: true });
    expect(view.find('details').open).to.equal(true);
    await click(view.find('summary'));
    await until(() => view.context.open === false);
  });

  it('opens a dialog modally, also in a new row, and hears Escape', async () => {
    const view = await mount('<template bw-if="true"><dialog bw-open="open"><input></dialog></template>', {
      open: true,
    });
    expect(view.find('dialog').matches(':modal')).to.equal(true);
    await press('Escape');
    await until(() => view.context.open === false);
    for (const open of [true, false]) {
      view.context.open = open;
      await view.settled();
      expect(view.find('dialog').open).to.equal(open);
    }
  });

  it('focuses a field that the same change reveals, and follows the user', async () => {
    const view = await mount(
      '<p bw-show="editing"><input bw-focused="editing"></p><button bw-focused="next">x</button>',
      {
        editing: false,
        next: false,
      },
    );
    view.context.editing = true;
    await view.settled();
    expect(document.activeElement === view.find('input')).to.equal(true);
    await press('Tab');
    expect({ ...view.context }).to.eql({ editing: false, next: true });
    view.context.next = false;
    await view.settled();
    expect(document.activeElement === document.body).to.equal(true);
  });

  it('counts focus inside an element as its own', async () => {
    const { model, writes } = recording(false);
    const view = await mount('<div bw-focused="value"><input><input></div><input>', model);
    await click(view.find('input'));
    await press('Tab', 'Tab');
    expect(writes).to.eql([true, false]);
  });
});
