import { expect } from '@open-wc/testing';
import { observable } from 'bindwell';
import { mount } from 'bindwell/testing';
import { click, emulateTimeZone, press, supports, type } from '../support/input.js';
import { codesOf, expectDiagnostics, fill, recording, until } from './support.js';

/** Mounts a control with a button after it, and focuses the control. */
async function focused(html, context) {
  const view = await mount(`${html}<button>Next</button>`, context);
  const input = view.find('input, textarea, [contenteditable]');
  input.focus();
  input.select?.();
  return { view, input, model: view.context };
}

describe('text inputs', () => {
  it('write on each keystroke, once, and never at the start', async () => {
    const { model, writes } = recording(null);
    const { input } = await focused('<input bw-value="value">', model);
    expect([input.value, writes]).to.eql(['', []]);
    await type('ab');
    await press('Tab');
    expect(writes).to.eql(['a', 'ab']);
  });

  it('carry line breaks in a textarea', async () => {
    const { model } = await focused('<textarea bw-value="text"></textarea>', { text: 'x' });
    await type('a\nb');
    expect(model.text).to.equal('a\nb');
  });

  it('leave the caret in the middle while typing, and when code changes the text', async () => {
    const { view, input, model } = await focused('<input bw-value="text | upper">', { text: 'AD' });
    input.setSelectionRange(1, 1);
    await type('bc');
    expect([model.text, input.selectionStart]).to.eql(['ABCD', 3]);
    model.text = 'WXYZ';
    await view.settled();
    expect([input.value, input.selectionStart]).to.eql(['WXYZ', 3]);
  });

  for (const markup of ['<input bw-value="order.n | number:digits">', '<input type="number" bw-value="order.n">']) {
    it(`do not rewrite a half-typed number in ${markup}`, async () => {
      const { view, input, model } = await focused(markup, { order: { n: 5 }, digits: undefined });
      for (const key of '-1.005') {
        await type(key);
        model.order = { ...model.order };
        await view.settled();
      }
      expect([input.value, model.order.n]).to.eql(['-1.005', -1.005]);
    });
  }

  it('show what a clamping setter kept, once the edit is committed', async () => {
    class Volume {
      level = 1;
      get value() {
        return this.level;
      }
      set value(level) {
        this.level = Math.min(level, 10);
      }
    }
    const { view, input } = await focused('<input type="number" bw-value="value">', new Volume());
    await type('500');
    expect(input.value).to.equal('500');
    await press('Enter');
    await view.settled();
    expect(input.value).to.equal('10');
    await type('0');
    await press('Tab');
    await view.settled();
    expect(input.value).to.equal('10');
  });

  it('are emptied by a handler that takes the text', async () => {
    const { view, input, model } = await focused(
      `<input bw-on-keydown="list.push(draft) & key:'Enter'; draft = '' & key:'Enter'"
        bw-value="draft & debounce:60000">`,
      { draft: 'x', list: [] },
    );
    await type('milk\n');
    await view.settled();
    expect([input.value, [...model.list]]).to.eql(['', ['milk']]);
  });

  it('give the model its value before a handler runs, in any attribute order', async () => {
    const { model } = await focused('<input bw-on-input="seen = text" bw-value="text">', { text: '', seen: '' });
    await type('a');
    expect(model.seen).to.equal('a');
  });

  it('hear a change that a script announces in the middle of an edit', async () => {
    const { input, model } = await focused('<input bw-value="text">', { text: '' });
    await type('a');
    input.value = 'picked';
    input.dispatchEvent(new Event('change'));
    expect(model.text).to.equal('picked');
  });

  it('write to the left side of a fallback', async () => {
    const { input, model } = await focused(`<input bw-value="name ?? 'Guest'">`, { name: null });
    expect(input.value).to.equal('Guest');
    await type('A');
    expect(model.name).to.equal('A');
  });

  it('show what a setter threw as their error', async () => {
    const diagnostics = expectDiagnostics();
    const context = {
      get age() {
        return 1;
      },
      set age(age) {
        throw new RangeError(`${age} is too old.`);
      },
    };
    const { input } = await focused('<input bw-value="age">', context);
    await fill(input, '200');
    expect([input.validationMessage, codesOf(diagnostics)]).to.eql(['200 is too old.', ['exception']]);
  });

  it("drop one record's unreadable text for the next record, even with an equal value", async () => {
    const { view, input, model } = await focused('<input bw-value="row.n | number">', { row: { n: 1 } });
    await type('x');
    await press('Tab');
    model.row = { n: 1 };
    await view.settled();
    expect([input.value, input.validity.valid]).to.eql(['1', true]);
  });

  it('edit a contenteditable as plain text', async () => {
    const { view, input, model } = await focused('<div contenteditable bw-value="text"></div>', { text: '<b>' });
    expect(input.children).to.have.length(0);
    await click(input);
    await press('End');
    await type('a\nb');
    expect(model.text).to.equal('<b>a\nb');
    model.text = 'new';
    await view.settled();
    expect(input.innerHTML).to.equal('new');
  });
});

describe('modes and update options', () => {
  it('oneWay and oneTime never write, nor does an expression that cannot be assigned', async () => {
    for (const text of ['value & oneWay', 'value & oneTime', "value + ''"]) {
      const { model, writes } = recording('a');
      await focused(`<input bw-value="${text}">`, model);
      await type('b');
      expect(writes, text).to.eql([]);
    }
  });

  it('twoWay reports an expression that cannot be assigned', async () => {
    const diagnostics = expectDiagnostics();
    await mount('<input bw-value="a + 1 & twoWay">', { a: 1 });
    await focused('<input bw-value="a & twoWay">', Object.freeze({ a: 1 }));
    await type('2');
    expect(codesOf(diagnostics)).to.eql(['not-assignable', 'not-assignable']);
  });

  it('toSource writes at the start and for each new record, and never shows the model', async () => {
    const { view, input, model } = await focused('<input value="x" bw-value="row.a & toSource">', { row: { a: '' } });
    expect(model.row.a).to.equal('x');
    await type('y');
    expect(model.row.a).to.equal('y');
    model.row.a = 'code';
    await view.settled();
    expect([input.value, model.row.a]).to.eql(['y', 'code']);
    model.row = { a: '' };
    await view.settled();
    expect(model.row.a).to.equal('y');
  });

  for (const event of ['blur', 'change']) {
    it(`on:'${event}' writes when the field is left, and only if it was edited`, async () => {
      const { model, writes } = recording(null);
      const { input } = await focused(`<input bw-value="value & on:'${event}'">`, model);
      await press('Tab');
      input.focus();
      await type('ab');
      expect(writes).to.eql([]);
      await press('Tab');
      expect(writes).to.eql(['ab']);
    });
  }

  it("on:'keyup' leaves a half-typed number alone", async () => {
    const { input, model } = await focused(`<input bw-value="n | number & on:'keyup'">`, { n: 0 });
    await type('1.50');
    expect([input.value, model.n]).to.eql(['1.50', 1.5]);
  });

  it('debounce writes once after a pause', async () => {
    const { model, writes } = recording('');
    const { input } = await focused('<input bw-value="value & debounce:20">', model);
    for (const text of ['a', 'ab']) {
      input.value = text;
      input.dispatchEvent(new Event('input'));
    }
    expect(writes).to.eql([]);
    await until(() => writes.length);
    expect(writes).to.eql(['ab']);
  });

  const interruptions = {
    'the field is left': () => press('Tab'),
    'the binding ends': (view) => view.dispose(),
    'another record is shown': (view) => void (view.context.row = { a: '' }),
  };
  for (const [name, interrupt] of Object.entries(interruptions)) {
    it(`a debounced edit reaches its own record when ${name}`, async () => {
      const row = observable({ a: '' });
      const { view, input } = await focused('<input bw-value="row.a & debounce:60000">', { row });
      await type('x');
      await interrupt(view);
      await view.settled();
      expect([row.a, input.value]).to.eql(['x', view.context.row.a]);
    });
  }

  it('a value from code wins over a debounced edit', async () => {
    const { view, input, model } = await focused('<input bw-value="query & debounce:60000">', { query: 'a' });
    await type('b');
    model.query = '';
    await view.settled();
    await press('Tab');
    expect([model.query, input.value]).to.eql(['', '']);
  });
});

describe('input methods', () => {
  it('get no write while they compose, and keep Enter and Escape', async () => {
    const { view, input, model } = await focused(
      `<input bw-value="text" bw-on-keydown="runs++ & key:'Enter'; runs++ & key:'Escape'">`,
      { text: '', runs: 0 },
    );
    input.dispatchEvent(new CompositionEvent('compositionstart', { bubbles: true }));
    input.value = 'に';
    input.dispatchEvent(new InputEvent('input', { bubbles: true, isComposing: true }));
    model.text = 'from code';
    for (const key of ['Enter', 'Escape'])
      input.dispatchEvent(new KeyboardEvent('keydown', { key, isComposing: true }));
    await view.settled();
    expect(input.value).to.equal('に');
    input.dispatchEvent(new CompositionEvent('compositionend', { bubbles: true }));
    // Safari sends the Enter that ends a composition after that end.
    input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', keyCode: 229 }));
    await view.settled();
    expect([input.value, model.runs]).to.eql(['from code', 0]);
  });
});

describe('typed inputs', () => {
  it('give a number, or null when empty', async () => {
    const { model } = await focused('<input type="number" bw-value="n">', { n: 1 });
    await type('7');
    expect(model.n).to.equal(7);
    await press('Backspace');
    expect(model.n).to.equal(null);
  });

  it('get a range right in every attribute order, and when the bounds come later', async () => {
    const orders = (rest) =>
      rest.length ? rest.flatMap((a) => orders(rest.filter((b) => b !== a)).map((o) => `${a} ${o}`)) : [''];
    const inputs = orders([`bw-type="'range'"`, 'bw-value="value"', 'bw-min="min"', 'bw-max="max"']);
    const { model, writes } = recording(500, { min: 200, max: 900 });
    const view = await mount(inputs.map((order) => `<input ${order}>`).join(''), model);
    const values = () => view.findAll('input').map((input) => input.value);
    expect(values()).to.eql(Array(24).fill('500'));
    for (const max of [300, 900]) {
      view.context.max = max;
      await view.settled();
    }
    expect([values(), writes]).to.eql([Array(24).fill('500'), []]);
  });

  const texts = { date: '2024-03-01', time: '09:30', 'datetime-local': '2024-03-01T09:30', color: '#102030' };
  for (const [kind, text] of Object.entries(texts)) {
    it(`keep a string a string in type="${kind}"`, async () => {
      const view = await mount(`<input type="${kind}" bw-value="a"><input type="${kind}" bw-value="a">`, { a: text });
      const [first, second] = view.findAll('input');
      expect(first.value).to.equal(text);
      const other = text.replace('3', '4');
      await fill(first, other);
      expect([view.context.a, second.value]).to.eql([other, other]);
    });
  }

  async function expectMomentsKept() {
    const edits = [
      ['date', '2024-03-01', '2025-04-02', new Date(2025, 3, 2, 0, 30)],
      ['time', '00:30', '23:45', new Date(2024, 2, 1, 23, 45)],
      ['datetime-local', '2024-03-01T00:30', '2025-04-02T23:45', new Date(2025, 3, 2, 23, 45)],
    ];
    for (const [kind, shown, entered, result] of edits) {
      for (const as of [(date) => date, Number, (date) => date.toISOString()]) {
        const view = await mount(`<input type="${kind}" bw-value="a">`, { a: as(new Date(2024, 2, 1, 0, 30)) });
        const input = view.find('input');
        expect(input.value).to.equal(shown);
        await fill(input, '');
        expect(view.context.a).to.equal(null);
        await fill(input, entered);
        expect(view.context.a).to.eql(as(result));
      }
    }
  }

  it('keep a Date a Date, a timestamp a timestamp, and the pieces that they do not show', expectMomentsKept);

  if (supports.timeZone) {
    it('do so in every time zone', async () => {
      try {
        for (const zone of ['Pacific/Honolulu', 'Pacific/Kiritimati'])
          await emulateTimeZone(zone).then(expectMomentsKept);
      } finally {
        await emulateTimeZone();
      }
    });
  }

  it('send files to the source, and are emptied with it', async () => {
    const view = await mount('<input type="file" bw-files="files">', { files: null });
    const input = view.find('input');
    expect(view.context.files).to.equal(null);
    const transfer = new DataTransfer();
    transfer.items.add(new File(['text'], 'a.txt'));
    input.files = transfer.files;
    input.dispatchEvent(new Event('change'));
    await view.settled();
    expect([await view.context.files[0].text(), input.files.length]).to.eql(['text', 1]);
    view.context.files = [];
    await view.settled();
    expect(input.files).to.have.length(0);
  });
});
