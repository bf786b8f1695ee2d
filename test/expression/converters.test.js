import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { bind, configure, defineConverter, store } from 'bindwell';
import { mount } from 'bindwell/testing';
import { codesOf, expectDiagnostics, fill, until } from '../binding/support.js';
import { emulateTimeZone, supports } from '../support/input.js';
import { evaluate } from './support.js';

const LOCALES =
  'en-US en-GB en-CA en-IN de de-AT de-CH fr es pt-BR nl sv fi cs pl ru tr he ar-EG fa bn th ja zh ko'.split(' ');

/** What the model holds after the text is entered, and whether the field is valid. */
async function enter(text, converter, lang, value = 1) {
  const view = await mount(`<input lang="${lang}" bw-value="value | ${converter}">`, { value });
  await fill(view.find('input'), text);
  return { value: view.context.value, valid: view.find('input').validity.valid };
}

/** Copies what one field shows into another, and gives what that makes of it. */
async function roundTrip(value, converter, lang) {
  const text = await evaluate(`value | ${converter}`, { value }, lang);
  return (await enter(text, converter, lang, null)).value;
}

describe('converters', () => {
  const results = [
    ['0 | not', true],
    ['1234.5 | number', '1,234.5'],
    ['1234.5 | number:2', '1,234.50'],
    ["1200 | number:{ notation: 'compact' }", '1.2K'],
    ["12 | currency:'EUR'", '€12.00'],
    ["12 | currency:'EUR':0", '€12'],
    ["12 | currency:{ currency: 'USD' }", '$12.00'],
    ['0.256 | percent', '26%'],
    ['0.256 | percent:1', '25.6%'],
    ["'2024-03-01' | date", '3/1/2024'],
    ["'2024-03-01' | date:'long'", 'March 1, 2024'],
    ["'2024-03-01' | date:{ day: 'numeric', timeZone: 'Pacific/Honolulu' }", '1'],
    ["'14:05' | time:{ hour12: false }", '14:05'],
    ["0 | time:{ timeZone: 'Asia/Tokyo', hourCycle: 'h23' }", '09:00'],
    ["' Ab ' | trim | upper", 'AB'],
    ["('Ab' | lower) + '!'", 'ab!'],
    ["true | map:{ true: 'Yes', false: 'No' }", 'Yes'],
    ["('toString' | map:{ a: 1 }) ?? 'none'", 'none'],
    ['{ a: [1] } | json:0', '{"a":[1]}'],
    ['[{ x: 1, y: 2 }, [3, 4], { x: null, y: 5 }] | points', '1,2 3,4'],
    ["[{ t: 1, v: 2 }] | points:'t':'v'", '1,2'],
  ];
  for (const [expression, result] of results) {
    it(`${expression} gives ${result}`, async () => expect(await evaluate(expression)).to.equal(result));
  }

  it('show nothing for null', async () => {
    for (const name of "number percent currency:'EUR' date time relativeTime upper trim map:{} points".split(' ')) {
      expect((await evaluate(`null | ${name}`)) ?? '', name).to.equal('');
    }
  });

  it('change case by the language', async () => {
    expect(await evaluate("'i' | upper", {}, 'tr')).to.equal('İ');
  });

  it('convert back through a whole chain, and keep the type of a key', async () => {
    expect((await enter(' ab ', 'trim | upper', 'en', '')).value).to.equal('AB');
    expect((await enter('High', "map:{ 1: 'Low', 2: 'High' }", 'en', 1)).value).to.equal(2);
    expect(await enter('Else', "map:{ 1: 'Low' }", 'en', 1)).to.eql({ value: 1, valid: false });
  });

  it('make a binding one-way where they have no way back', async () => {
    expect(await enter('2', 'json', 'en', 1)).to.eql({ value: 1, valid: true });
  });

  it('follow a string table and the nearest lang, in rows and shadow roots too', async () => {
    const strings = store('strings', { total: 'Total' });
    const view = await mount(
      `<div lang="en"><template bw-each="[1234.5]"><b>{{ $store.strings.total }} {{ $item | number }}</b>
        <u>{{ $item | number & oneTime }}</u></template></div>
      <div lang="de_CH"><template bw-each="[1.5]"><s>{{ $item | currency:'CHF' & oneTime }}</s></template></div>`,
    );
    expect(view.find('b').textContent).to.equal('Total 1,234.5');
    expect(view.find('s').textContent).to.equal((1.5).toLocaleString('de-CH', { style: 'currency', currency: 'CHF' }));
    const shadow = view.find('div').appendChild(document.createElement('p')).attachShadow({ mode: 'open' });
    shadow.innerHTML = '<b bw-text="1.5 | number"></b>';
    bind(shadow, {});
    await view.settled();
    expect(shadow.textContent).to.equal('1.5');
    strings.total = 'Summe';
    view.find('div').lang = 'de';
    await view.settled();
    expect([view.find('b').textContent, view.find('u').textContent]).to.eql(['Summe 1.234,5', '1,234.5']);
    expect(shadow.textContent).to.equal('1,5');
  });
});

describe('reading numbers', () => {
  const readable = [
    ['de', 'number', '1.234,5', 1234.5],
    ['fr', 'number', '1 234,5', 1234.5],
    ['fr', 'number', '1.5', 1.5],
    ['de', "currency:'EUR'", '€ 12', 12],
    ['de', "currency:'EUR'", '12 EUR', 12],
    ['de', 'percent', '50 %', 0.5],
    ['en', 'percent', '7', 0.07],
    ['en', 'number', '-.5', -0.5],
    ['en-IN', 'number', '12,34,567', 1234567],
    ['ar-EG', 'number', '١٬٢٣٤٫٥', 1234.5],
    ['hi', 'number', '१२३', 123],
    ['ja', 'number', '１２．５', 12.5],
    ['en', "currency:'USD'", '($5.00)', -5],
    ['en', 'number', ' ', null],
  ];
  for (const [lang, converter, text, value] of readable) {
    it(`reads "${text}" in ${lang}`, async () =>
      expect(await enter(text, converter, lang)).to.eql({ value, valid: true }));
  }

  it('leaves the source alone, and marks the input, for text that could be misread', async () => {
    for (const [lang, text] of [
      ['de', '1.5'],
      ...['1,5', 'abc', '-', '.', '1.2.3', '12px', '1-2'].map((t) => ['en', t]),
    ]) {
      expect(await enter(text, 'number', lang), text).to.eql({ value: 1, valid: false });
    }
  });

  it('keeps unreadable text for the user to mend, with a message that can be translated', async () => {
    const view = await mount('<input bw-value="n | number">', { n: 1 });
    const input = view.find('input');
    configure({ strings: { unreadable: 'Ungültig' } });
    await fill(input, '1x');
    configure({ strings: {} });
    expect([input.value, input.validationMessage, input.ariaInvalid]).to.eql(['1x', 'Ungültig', 'true']);
    await fill(input, '1');
    expect([input.validationMessage, input.ariaInvalid]).to.eql(['', null]);
  });

  for (const lang of LOCALES) {
    it(`reads back what it shows in ${lang}`, async () => {
      const converter = fc.constantFrom('number:2', "currency:'EUR'", "currency:'EGP'", "currency:'CHF'", 'percent');
      const holds = fc.asyncProperty(fc.integer(), converter, async (cents, name) => {
        expect(await roundTrip(cents / 100, name, lang)).to.equal(cents / 100);
      });
      await fc.assert(holds, { seed: 4, numRuns: 25 });
    });
  }
});

describe('reading dates', () => {
  for (const lang of LOCALES) {
    it(`reads back what it shows in ${lang}`, async () => {
      for (let month = 1; month <= 12; month++) {
        const day = `2024-${String(month).padStart(2, '0')}-${10 + month}`;
        for (const converter of ['date', "date:'short'", "date:'medium'", "date:'long'"]) {
          expect(await roundTrip(day, converter, lang), `${day} | ${converter}`).to.equal(day);
        }
      }
    });
  }

  it('takes ISO days in every locale, and refuses days that do not exist', async () => {
    expect((await enter('2024-03-01', 'date', 'fa', null)).value).to.equal('2024-03-01');
    for (const text of ['2/30/2024', '13/1/2024', '2023-02-29', 'soon', '3/1', '1/2/2024/5']) {
      expect(await enter(text, 'date', 'en-US', '2020-01-01'), text).to.eql({ value: '2020-01-01', valid: false });
    }
  });

  it('keeps the type and the time of day', async () => {
    const before = new Date(2020, 0, 5, 9, 30);
    const after = new Date(2024, 2, 1, 9, 30);
    for (const as of [(date) => date, Number, (date) => date.toISOString()]) {
      expect((await enter('1.3.2024', 'date', 'de', as(before))).value).to.eql(as(after));
    }
    expect((await enter('1.3.2024', 'date', 'de', '2020-01-05T09:30')).value).to.equal('2024-03-01T09:30');
  });

  it('remembers the type of a field that was cleared', async () => {
    const view = await mount('<input bw-value="day | date">', { day: new Date(2020, 0, 5) });
    await fill(view.find('input'), '');
    expect(view.context.day).to.equal(null);
    await fill(view.find('input'), '2024-03-01');
    expect(view.context.day).to.eql(new Date(2024, 2, 1));
  });

  if (supports.timeZone) {
    it('shows a day as that day in every time zone', async () => {
      try {
        for (const zone of ['Pacific/Honolulu', 'Pacific/Kiritimati']) {
          await emulateTimeZone(zone);
          expect(await evaluate("'2024-03-01' | date:'long'", {}, 'en-GB'), zone).to.equal('1 March 2024');
          expect((await enter('2/3/2024', 'date', 'en-GB', '2024-03-01')).value).to.equal('2024-03-02');
        }
      } finally {
        await emulateTimeZone();
      }
    });
  }
});

describe('relativeTime', () => {
  it('names the largest unit', async () => {
    const future = new Date();
    // The last moment of tomorrow, since a day and a half from an afternoon is two days on.
    future.setHours(47, 59, 59, 999);
    const context = { past: Date.now() - 3.5 * 3_600_000, future };
    expect(await evaluate('[past | relativeTime, future | relativeTime]', context)).to.eql(['3 hours ago', 'tomorrow']);
  });

  it('ticks by itself, on one timer for all', async () => {
    const original = window.setInterval;
    let timers = 0;
    window.setInterval = (...args) => (timers++, original(...args));
    try {
      const view = await mount('<b bw-text="at | relativeTime"></b>'.repeat(20), { at: Date.now() });
      await until(() => view.findAll('b').every((b) => /seconds? ago/.test(b.textContent)));
      expect(timers).to.be.at.most(1);
    } finally {
      window.setInterval = original;
    }
  });
});

describe('defineConverter', () => {
  it('adds one with arguments, the locale and a way back', async () => {
    defineConverter('scaled', {
      to(value, factor) {
        return `${value * factor} ${this.locale}`;
      },
      from(text, factor) {
        if (!/^\d/.test(text)) throw new Error('Digits, please.');
        return parseFloat(text) / factor;
      },
    });
    const view = await mount('<input lang="fi" bw-value="n | scaled:factor">', { n: 2, factor: 10 });
    const input = view.find('input');
    expect(input.value).to.equal('20 fi');
    await fill(input, '50');
    expect([view.context.n, input.value]).to.eql([5, '50 fi']);
    await fill(input, 'x');
    expect([view.context.n, input.validationMessage]).to.eql([5, 'Digits, please.']);
  });

  it('mends bindings that named it too early', async () => {
    const diagnostics = expectDiagnostics();
    const view = await mount('<b bw-text="1 | late"></b>');
    defineConverter('late', { to: (value) => value + 1 });
    await view.settled();
    expect([view.find('b').textContent, codesOf(diagnostics)]).to.eql(['2', ['unknown-converter']]);
  });

  it('refuses one without a "to" function', () => {
    expect(() => defineConverter('bad', () => 1)).to.throw(TypeError, '"bad"');
  });
});
