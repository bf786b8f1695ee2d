import { expect } from '@open-wc/testing';
import { defineValueType, load } from 'bindwell';
import 'bindwell/elements/slider';
import { cleanup, mount } from 'bindwell/testing';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { fill } from '../binding/support.js';
import { escaped, evaluate } from '../expression/support.js';
import { press, type } from '../support/input.js';
import { LOCALES } from './locales.js';

async function loadCells(texts, locale) {
  const file = new File([['a\tb', ...texts.map((text) => `x\t${text}`)].join('\n')], 'a.tsv');
  return (await load(file, { types: { b: 'number' }, locale })).map(({ b }) => b);
}

async function enter(text, converter, lang = 'en', value = 1) {
  const page = await mount(`<input lang="${lang}" bw-value="${escaped(`value | ${converter}`)}">`, { value });
  await fill(page.find('input'), text);
  return { value: page.context.value, message: page.find('input').validationMessage };
}

class Cents {
  constructor(count) {
    this.count = count;
  }
}
defineValueType('Cents', {
  is: (value) => value instanceof Cents,
  toPlain: (value) => value.count / 100,
  fromPlain: (amount) => new Cents(Math.round(amount * 100)),
});

describe('numbers in text', () => {
  afterEach(cleanup);

  for (const [lang, text, number] of [
    ['de', '12,-', 12],
    ['de', '1.200,- €', 1200],
    ['de', '-12,--', -12],
    ['de', '12,50-', -12.5],
    ['de-CH', 'Fr. 1’200.–', 1200],
    ['de-CH', 'CHF-1’234.50', -1234.5],
    ['de-AT', '€ 1.234,50', 1234.5],
    ['sv', '1 200:-', 1200],
    ['sv', '−1 234,50 kr', -1234.5],
    ['da', '1.234,50 kr.', 1234.5],
    ['pl', '12 345,67 zł', 12345.67],
    ['pt-BR', '-R$ 1.234,56', -1234.56],
    ['en-IN', 'Rs.500', 500],
    ['en-ZA', 'R 12', 12],
    ['en', '$.50', 0.5],
    ['en', '$ (1,200.00)', -1200],
    ['en', '1.5e3', 1500],
    ['ja', '1,200円', 1200],
    ['ar-EG', '1,234.5', 1234.5],
  ]) {
    it(`reads "${text}" in ${lang}, typed or loaded`, async () => {
      expect([(await enter(text, 'number', lang)).value, ...(await loadCells([text], lang))]).to.eql([number, number]);
    });
  }

  for (const [lang, text] of [
    ['en', '1.200,-'],
    ['en', '5²'],
    ['en', '1½'],
    ['en', '5K'],
    ['en', '50¢'],
    ['en', '$5M'],
    ['en', '12 DR'],
    ['en', '(-5)'],
    ['en', '--5'],
    ['en', '5 - 7'],
    ['en', '1,234,56,789'],
    ['en', '1 234,567'],
    ['en', '1e-400'],
    ['en', '9007199254740993'],
    ['en', '9007199254740993.00'],
    ['en', '900719925474099.31'],
  ]) {
    it(`refuses "${text}" in ${lang}, typed or loaded`, async () => {
      const { value, message } = await enter(text, 'number', lang);
      const error = await loadCells([text], lang).catch((thrown) => thrown);
      expect([value, message !== '', error.code]).to.eql([1, true, 'value']);
    });
  }

  it('refuses a dash that is a zero on a Swiss bill and a minus elsewhere', async () => {
    expect(await loadCells(['Fr. –.50'], 'de-CH').catch((error) => error.code)).to.equal('ambiguous');
    expect(await loadCells(['-.50'], 'en')).to.eql([-0.5]);
  });

  it('takes no other currency for the one that a field shows', async () => {
    expect((await enter('£12', "currency:'EUR'")).value).to.equal(1);
    expect((await enter('USD.50', "currency:'USD'")).value).to.equal(1);
    expect((await enter('$12', "currency:'CAD'")).value).to.equal(12);
  });

  it('takes no hyphen in a name for a minus', async () => {
    const converter = "currency:{ currency: 'USD', currencyDisplay: 'name' }";
    expect((await enter('5,00 US-Dollar', converter, 'de')).value).to.equal(5);
  });

  it('shows text that is no number as it is', async () => {
    for (const text of ['n/a', '7,800', '0x10']) expect(await evaluate('text | number', { text })).to.equal(text);
  });

  it('draws points whose coordinates are text', async () => {
    const points = [{ x: '1', y: '2,5' }, { x: '', y: '1' }, { x: 'n/a', y: '1' }, [3n, ' 1.200 ']];
    expect(await evaluate('points | points', { points })).to.equal('1,2.5 3,1200');
    expect(await evaluate("[['1.125', '-2e1']] | points", {}, 'de')).to.equal('1.125,-20');
  });

  const FORMATS = [
    { maximumFractionDigits: 2 },
    { style: 'percent' },
    { style: 'currency', currency: 'EUR' },
    { style: 'currency', currency: 'USD', currencySign: 'accounting' },
    { style: 'currency', currency: 'CHF', currencyDisplay: 'code', signDisplay: 'always' },
    ...['BRL', 'SEK', 'PLN', 'EGP', 'INR', 'DKK'].map((currency) => ({ style: 'currency', currency })),
  ];
  const NAMED = [
    { style: 'currency', currency: 'USD', currencyDisplay: 'name' },
    { style: 'unit', unit: 'kilometer-per-hour' },
  ];
  for (const lang of LOCALES) {
    it(`reads back every number and amount that it shows in ${lang}`, async () => {
      const cents = fc.oneof(
        fc.integer({ min: -9999, max: 9999 }),
        fc.integer(),
        fc.integer({ min: -1e14, max: 1e14 }),
      );
      const markup = '<b bw-text="shown | number:format"></b><input bw-value="typed | number:format">';
      const page = await mount(`<p lang="${lang}">${markup}</p>`, { shown: 0, typed: null, format: {} });
      for (const [index, format] of [...FORMATS, ...NAMED].entries()) {
        const numbers = fc.sample(cents, { seed: index + 100 * LOCALES.indexOf(lang), numRuns: 6 }).map((n) => n / 100);
        const texts = [];
        for (const shown of numbers) {
          Object.assign(page.context, { shown, typed: null, format });
          await page.settled();
          texts.push(page.find('b').textContent);
          await fill(page.find('input'), texts.at(-1));
          expect(page.context.typed, texts.at(-1)).to.equal(shown);
        }
        if (FORMATS.includes(format)) expect(await loadCells(texts, lang)).to.eql(numbers);
      }
    });
  }
});

describe('numbers of other types', () => {
  afterEach(cleanup);

  it('keeps a BigInt, with all its digits, through real keys', async () => {
    const page = await mount('<input lang="en" bw-value="id | number">', { id: 9007199254740993n });
    const input = page.find('input');
    expect(input.value).to.equal('9,007,199,254,740,993');
    input.focus();
    await press('End', 'Backspace');
    await type('5');
    expect(page.context.id).to.equal(9007199254740995n);
    await type('.5');
    expect([page.context.id, input.validationMessage]).to.eql([9007199254740995n, 'Enter a whole number.']);
  });

  it('keeps a Decimal that is not registered', async () => {
    const { value } = await enter('12.345.678.901.234.567,89', 'number', 'de', new Decimal(1));
    expect([value instanceof Decimal, value.toFixed()]).to.eql([true, '12345678901234567.89']);
    expect(await evaluate('value | number:2', { value })).to.equal('12,345,678,901,234,567.89');
  });

  it('goes through the plain form of a registered type', async () => {
    expect(await evaluate("price | currency:'USD'", { price: new Cents(1250) })).to.equal('$12.50');
    expect((await enter('$3.10', "currency:'USD'", 'en', new Cents(1))).value).to.eql(new Cents(310));
  });

  it('keeps the type under a plain input and a slider', async () => {
    const markup =
      '<input bw-value="a"><input bw-value="b"><bw-slider aria-label="C" max="10" bw-value="c"></bw-slider>';
    const page = await mount(markup, { a: new Cents(1250), b: new Decimal(1), c: new Decimal(4) });
    const [first, second] = page.findAll('input');
    expect(first.value).to.equal('12.5');
    await fill(first, '3.1');
    await fill(second, '2.5');
    await fill(second, '2.5x');
    page.find('bw-slider').focus();
    await press('ArrowRight');
    const { a, b, c } = page.context;
    expect([a, b.toFixed(), c instanceof Decimal && c.toFixed()]).to.eql([new Cents(310), '2.5', '5']);
    expect(second.validity.valid).to.equal(false);
  });

  it('refuses to replace a value that it cannot make again', async () => {
    class Money {
      constructor(amount, currency) {
        Object.assign(this, { amount, currency });
      }

      valueOf() {
        return this.amount;
      }
    }
    const { value, message } = await enter('7', 'number', 'en', new Money(5, 'EUR'));
    expect({ ...value }).to.eql({ amount: 5, currency: 'EUR' });
    expect(message).to.contain('defineValueType');
  });
});
