// What the user does while code is on its way has to wait for it, and must not go on without it.
import { expect } from '@open-wc/testing';
import { frames } from '../contracts/item-helpers.js';
import { CORE } from '../host/pages.js';
import { click, press, type } from '../support/input.js';
import { useDiagnostics } from '../template/support.js';
import { buildFirst, newKit, until } from './kit.js';

const LATER = /^(?!auto|chunks-\w+\/core)/;
const scope = (data, body) => `<bw-scope data='${JSON.stringify(data)}'>${body}</bw-scope>`;

/** The markup comes after the page has loaded, since Firefox holds the `load` event until an earlier `import()` ends. */
async function openWithout(files, data, body) {
  const kit = await newKit();
  await kit.hold(files);
  const page = await kit.open(scope({ ...data, isShown: false }, `<template bw-if="isShown">${body}</template>`));
  const model = page.find('bw-scope').context;
  model.isShown = true;
  await frames(3);
  async function release() {
    await kit.restore();
    await page.settled();
  }
  return { ...page, model, release };
}

describe('while code is on its way', () => {
  useDiagnostics();
  buildFirst();

  it('a date is empty, with no diagnostic, and then shows', async () => {
    const { find, texts, faults, release } = await openWithout(
      LATER,
      { day: '2024-03-01', name: 'Rex' },
      `<p bw-text="name"></p><p bw-text="day | date"></p><p bw-text="\`On \${day | date}\` & oneTime"></p>
      <p>On {{ day | date }}</p><input type="date" bw-value="day">`,
    );
    expect(texts('p')).to.eql(['Rex', '', '', 'On']);
    await release();
    expect(texts('p')).to.eql(['Rex', '3/1/2024', 'On 3/1/2024', 'On 3/1/2024']);
    expect(find('input').value).to.equal('2024-03-01');
    expect(faults).to.eql([]);
  });

  for (const [binding, start, typed, expected] of [
    ['value | number', 5, '1,200.5', 1200.5],
    ['value | date', '2024-03-01', '12/31/2025', '2025-12-31'],
    ['value & debounce:60000', 'Rex', 'Luna', 'Luna'],
  ]) {
    for (const [how, form, button] of [
      ['a submit', 'bw-command="saved.push(value)"', ''],
      ['a submit with no checks', 'novalidate bw-command="saved.push(value)"', ''],
      ['a command', '', 'bw-command="saved.push(value)"'],
    ]) {
      it(`${how} waits for what is typed into "${binding}"`, async () => {
        const body = `<form ${form}><input bw-value="${binding}"><button ${button}>Save</button></form>`;
        const { find, model, faults, release } = await openWithout(LATER, { value: start, saved: [] }, body);
        await click(find('input'));
        find('input').select();
        await type(typed);
        await click(find('button'));
        await release();
        await until(() => model.saved.length);
        expect([...model.saved]).to.eql([expected]);
        expect(faults).to.eql([]);
      });
    }
  }

  it('a date that the user has begun is not overwritten', async () => {
    const body = '<input type="date" bw-value="day">';
    const { find, model, release } = await openWithout(LATER, { day: '2024-03-01' }, body);
    find('input').focus();
    await type('04');
    await release();
    expect([find('input').value, find('input').validity.badInput]).to.eql(['', true]);
    expect(model.day).to.equal('2024-03-01');
  });

  it('text reaches the model although its field has gone', async () => {
    const body = '<template bw-if="isOpen"><input bw-value="count | number"></template>';
    const { find, model, release } = await openWithout(LATER, { count: 5, isOpen: true }, body);
    await click(find('input'));
    find('input').select();
    await type('1,200');
    model.isOpen = false;
    await release();
    expect(model.count).to.equal(1200);
  });

  it("a page's own binding has its converter by the time that the page has settled", async () => {
    const script = `kit.defineBinding('amount', (element, value, { write }) => { element.onclick = () => write('1,234'); });`;
    const body = scope({ count: 5 }, '<button bw-amount="count | number">Set</button>');
    const { find, faults } = await (await newKit()).open(body, { script });
    await click(find('button'));
    expect(find('bw-scope').context.count).to.equal(1234);
    expect(faults).to.eql([]);
  });

  it('text goes to the record that it was typed for', async () => {
    const { find, model, release, faults } = await openWithout(
      LATER,
      { at: 0, rows: [{ day: '2020-01-01' }, { day: '2021-02-02' }] },
      '<p bw-context="rows[at]"><input bw-value="day | date"></p><button bw-on-click="at = 1">Next</button>',
    );
    await click(find('input'));
    await type('12/31/2025');
    await click(find('button'));
    await release();
    expect([...model.rows].map(({ day }) => day)).to.eql(['2025-12-31', '2021-02-02']);
    expect(find('input').value).to.equal('2/2/2021');
    expect(faults).to.eql([]);
  });

  for (const [control, value] of [
    ['<input name="a" type="date" bw-value="day">', '2020-01-31'],
    ['<input name="a" type="hidden" bw-value="day | date & oneWay">', '1/31/2020'],
    ['<bw-checkbox name="a" checked>Agreed</bw-checkbox>', 'on'],
  ]) {
    for (const [files, which] of [
      [LATER, 'all code'],
      [/dates|checkbox/, 'its code'],
    ]) {
      it(`a form with ${control} is submitted once, when ${which} has come`, async () => {
        const body = `<form>${control}<button>Save</button></form>`;
        const { window, find, release } = await openWithout(files, { day: '2020-01-31' }, body);
        const sent = [];
        find('form').addEventListener('submit', (event) => {
          event.preventDefault();
          sent.push(new window.FormData(event.target).get('a'));
        });
        await click(find('button'));
        await click(find('button'));
        expect(sent).to.eql([]);
        await release();
        await until(() => sent.length);
        await frames(3);
        expect(sent).to.eql([value]);
      });
    }
  }

  it('a held edit holds up no other form, and a command runs once, with that edit', async () => {
    const { find, model, release } = await openWithout(
      /guard/,
      { name: '', log: [] },
      `<input bw-value="name & debounce:60000"><button id="run" bw-command="log.push(name)">Run</button>
      <form bw-command="log.push('other')"><button id="other">Search</button></form>`,
    );
    await click(find('input'));
    await type('Luna');
    // A real click would take the focus from the input, which sends its edit.
    find('#other').click();
    find('#run').click();
    find('#run').click();
    expect([...model.log]).to.eql(['other']);
    await release();
    await until(() => model.log.length > 1);
    await frames(3);
    expect([...model.log]).to.eql(['other', 'Luna']);
  });

  it('a handler waits as a whole for its converter', async () => {
    const body = '<button bw-on-click="count = count + 1; text = (day | date)">Show</button>';
    const { find, model, release, faults } = await openWithout(LATER, { day: '2020-01-31', count: 0, text: '' }, body);
    await click(find('button'));
    expect(model.count).to.equal(0);
    await release();
    expect([model.count, model.text]).to.eql([1, '1/31/2020']);
    expect(faults).to.eql([]);
  });

  it('a shortcut and an editable element start when their code has come', async () => {
    const body = `<p contenteditable bw-value="text" bw-on-keydown="count = count + 1 & key:'Escape'"></p>`;
    const { find, model, release } = await openWithout(LATER, { text: 'Rex', count: 0 }, body);
    await release();
    await click(find('p'));
    await type('!');
    await press('Escape');
    expect([model.text, model.count]).to.eql(['Rex!', 1]);
  });
});

describe('the loader after the core script', () => {
  useDiagnostics();
  buildFirst();

  it("runs a row's command although a field of the core script holds an edit", async () => {
    const body = `<input bw-value="count | number">
      <bw-list aria-label="Dogs" bw-items="dogs"><template><button bw-command="$root.dogs.pop()">Remove</button></template></bw-list>`;
    const { find } = await (await newKit()).open(scope({ count: 5, dogs: ['Rex', 'Ada'] }, body), { head: CORE });
    await click(find('input'));
    await type('abc');
    await click(find('button'));
    const { dogs } = find('bw-scope').context;
    await until(() => dogs.length < 2);
    expect([...dogs]).to.eql(['Rex']);
  });

  it('gives its scopes the file loader and storage', async () => {
    const body = `<bw-scope src="dogs.csv"><p bw-text="$item[0].name"></p></bw-scope>
      <bw-scope data='{"name": "Ada"}' persist="${crypto.randomUUID()}"><p bw-text="name"></p></bw-scope>`;
    const { texts, faults } = await (
      await newKit()
    ).open(body, { head: CORE, files: { 'dogs.csv': 'name,age\nRex,10' } });
    expect(texts('p')).to.eql(['Rex', 'Ada']);
    expect(faults).to.eql([]);
  });
});
