import { expect } from '@open-wc/testing';
import { defineConverter } from 'bindwell';
import { mount } from 'bindwell/testing';
import { click, press, type } from '../support/input.js';
import { fill, recording } from './support.js';

describe('a value that the user did not edit', () => {
  for (const value of [7, null, ['a'], undefined, true]) {
    it(`survives a reset in a hidden input: ${JSON.stringify(value)}`, async () => {
      const { model, writes } = recording(value);
      const view = await mount('<form><input type="hidden" bw-value="value"></form>', model);
      view.find('form').reset();
      await view.settled();
      expect(writes).to.eql([]);
      await fill(view.find('input'), 'by a script');
      expect(writes).to.eql(['by a script']);
    });
  }

  for (const [control, value] of [
    ['input', 'a\nb'],
    ['input type="password"', 'a\r\nb'],
    ['input type="email"', ' a@b.c '],
    ['input type="email" multiple', 'a@b.c , d@e.f'],
    ['input type="url"', ' https://a.example/ '],
    ['input type="color"', 'no colour'],
    ['input type="color"', '#AABBCC'],
    ['input type="range" max="10"', 50],
    ['input type="range" step="5"', 7],
    ['input type="number"', 'many'],
    ['input type="date"', 'soon'],
    ['input type="time"', '25:00'],
    ['textarea', 'a\r\nb'],
  ]) {
    it(`is not written back as <${control}> shows it: ${JSON.stringify(value)}`, async () => {
      const { model, writes } = recording(value);
      const view = await mount(
        `<form novalidate bw-on-submit="sent = true & prevent">
          <${control} bw-value="value"></${control.split(' ')[0]}><button></button></form>`,
        Object.assign(model, { sent: false }),
      );
      view.find('input, textarea').focus();
      view.find('button').focus();
      view.find('form').requestSubmit();
      await view.settled();
      expect([view.context.sent, writes]).to.eql([true, []]);
    });
  }
});

describe('an editable element', () => {
  it('gives its text as typed, whatever its style', async () => {
    const view = await mount('<div contenteditable style="text-transform: uppercase" bw-value="a"></div>', { a: 'ab' });
    await click(view.find('div'));
    await press('End');
    await type('c');
    await press('Enter', 'Enter');
    await type('d');
    await view.settled();
    expect(view.context.a).to.equal('abc\n\nd');
  });
});

describe('bw-checked over a collection that cannot change in place', () => {
  for (const [title, copy] of [
    ['copies an array', (items) => [...items]],
    ['copies a Set', (items) => new Set(items)],
    ['gives a frozen array', (items) => items],
  ]) {
    it(`assigns where the getter ${title}`, async () => {
      const view = await mount('<input type="checkbox" value="b" bw-checked="tags">', {
        held: Object.freeze(['a']),
        get tags() {
          return copy(this.held);
        },
        set tags(tags) {
          this.held = Object.freeze([...tags]);
        },
      });
      for (const held of [['a', 'b'], ['a']]) {
        await click(view.find('input'));
        await view.settled();
        expect([[...view.context.held], view.find('input').checked]).to.eql([held, held.length === 2]);
      }
    });
  }
});

describe('a converter over several values', () => {
  defineConverter('words', { to: (words) => words.filter(Boolean).join(' '), from: (text) => text.split(' ') });

  it('assigns piece by piece, and refuses what has no place', async () => {
    const view = await mount('<input bw-value="[first, family.name] | words">', { first: '', family: { name: '' } });
    const names = () => [view.context.first, view.context.family.name];
    await click(view.find('input'));
    await type('Ann Lee');
    await view.settled();
    expect(names()).to.eql(['Ann', 'Lee']);
    await fill(view.find('input'), 'Bo van Dam');
    expect([names(), view.find('input').validity.valid]).to.eql([['Ann', 'Lee'], false]);
    await fill(view.find('input'), 'Bo');
    expect(names()).to.eql(['Bo', undefined]);
  });

  it('passes over a piece that cannot be assigned', async () => {
    const view = await mount(`<input bw-value="['Dr', name] | words">`, { name: 'No' });
    await fill(view.find('input'), 'Mr Yes');
    expect(view.find('input').value).to.equal('Dr Yes');
  });
});
