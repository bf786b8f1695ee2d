import { expect } from '@open-wc/testing';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { DateTime } from 'luxon';
import { Temporal as Polyfill } from 'temporal-polyfill';
import { defineValueType, load } from 'bindwell';
import { mount } from 'bindwell/testing';
import { expectDiagnostics, fill } from '../binding/support.js';
import { evaluate } from '../expression/support.js';
import { emulateTimeZone, press, supports, type } from '../support/input.js';

/** What an input shows for a value, and what the model and the input's message are after the text is entered. */
async function edit(attributes, value, text, lang = 'en-US') {
  const view = await mount(`<input lang="${lang}" ${attributes}>`, { value });
  const input = view.find('input');
  const shown = input.value;
  await fill(input, text);
  return { shown, value: view.context.value, message: input.validationMessage };
}
const typed = async (converter, ...rest) => (await edit(`bw-value="value | ${converter}"`, ...rest)).value;
const picked = async (attributes, ...rest) => (await edit(`${attributes} bw-value="value"`, ...rest)).value;
const shown = async (converter, value, lang) =>
  (await evaluate(`value | ${converter}`, { value }, lang)).replace(/\s/g, ' ');

async function loaded(text, locale) {
  const file = new File([JSON.stringify([{ when: text }])], 'dates.json');
  return load(file, { types: { when: 'date' }, locale }).then(
    ([{ when }]) => when,
    (error) => error.code,
  );
}

/** WebKit cannot change its zone, so there the tests run in the machine's. */
function inNewYork() {
  before(() => supports.timeZone && emulateTimeZone('America/New_York'));
  after(() => supports.timeZone && emulateTimeZone());
}

describe('showing dates', () => {
  inNewYork();

  const cases = [
    ["date:{ month: 'long' }", '2024-03', 'March'],
    ['date', '2024-03', '3/2024'],
    ['date', '2024', '2024'],
    ["date:'long'", '0024-03-01', 'March 1, 24'],
    ['date', 'March 1, 2024', '3/1/2024'],
    ['date', '29.09.2023', '9/29/2023'],
    ["time:{ timeZone: 'UTC' }", 'Fri, 01 Mar 2024 10:00:00 EST', '3:00 PM'],
    ['date', 'Room 12', 'Room 12'],
    ['date', '2023-02-30', '2023-02-30'],
    ['time', '2024-03-10T02:30', '2:30 AM'],
    ["time:{ timeZoneName: 'short', timeZone: 'America/New_York' }", '2024-03-01T15:00Z', '10:00 AM EST'],
    ["time:{ weekday: 'short' }", '2024-03-01T15:00', 'Fri 3:00 PM'],
    ['relativeTime', 'soon', 'soon'],
  ];
  for (const [converter, value, text] of cases) {
    it(`${value} | ${converter}`, async () => expect(await shown(converter, value)).to.equal(text));
  }

  it('falls back from a language that Intl refuses', async () => {
    const fallback = (1234.5).toLocaleString();
    const results = { 'de_DE.UTF-8': '1.234,5', 'de_DE@euro': '1.234,5', 'de-': '1.234,5', 'de, en': '1.234,5' };
    for (const lang of ['x-default', 'C', '*', '??', ...Object.keys(results)]) {
      expect(await shown('number', 1234.5, lang), lang).to.equal(results[lang] ?? fallback);
      expect(await typed('date', '2020-01-01', '2024-03-01', lang), lang).to.equal('2024-03-01');
    }
  });
});

describe('typing dates', () => {
  inNewYork();

  const zoned = "date:{ dateStyle: 'short', timeStyle: 'long', timeZone: 'America/New_York' }";
  const cases = [
    [
      "date:{ timeZone: 'UTC' }",
      new Date('2024-03-01T02:00:00.250Z'),
      '3/5/2024',
      new Date('2024-03-05T02:00:00.250Z'),
    ],
    ["date:{ timeZone: 'UTC' }", '2024-03-01T10:00:00.123456+05:30', '3/5/2024', '2024-03-05T10:00:00.123456+05:30'],
    ["date:'medium'", '2020-01-01', '2024年1月5日', '2024-01-05', 'zh-HK'],
    ['date', '2020-01-01', '1/3/2567', '2024-03-01', 'th-TH'],
    ['date', '2020-01-01', '1/3/2024', '2024-03-01', 'th-TH'],
    ['date', '2020-01-01', '۱۴۰۲/۱۲/۱۱', '2024-03-01', 'fa'],
    ["date:'long'", '2020-01-01', '令和元年5月1日', '2019-05-01', 'ja-u-ca-japanese'],
    ["date:'long'", '2020-01-01', '平成31年4月30日', '2019-04-30', 'ja-u-ca-japanese'],
    ['date', '2020-01-01', '3/1/0024', '0024-03-01'],
    ['date', '0024-03-01', '3/2/24', '0024-03-02'],
    ["date:'short'", '1930-03-01', '3/2/30', '1930-03-02'],
    ['date', '2020-01-01', '3 1 24', '2024-03-01'],
    ['date', '2020-01-01', '1 mar 2024', '2024-03-01'],
    ['date', '2020-01-01 09:30:00', '3/1/2024', '2024-03-01 09:30:00'],
    ['date', '2024-03', '4/2025', '2025-04'],
    ['date', '2024', '2025', '2025'],
    ["date:{ month: 'long', day: 'numeric' }", '2019-03-01', 'April 5', '2019-04-05'],
    ["date:{ month: 'long', year: 'numeric' }", '2024-01-31', 'February 2024', '2024-02-29'],
    ['date', 'March 1, 2024', '2024-03-10', 'March 10, 2024'],
    ['date', 'Friday, March 1st, 2024', '5/2/2025', 'Friday, May 2nd, 2025'],
    ['date', '25/03/2024', '3/5/2024', '2024-03-05'],
    ['date', 'unknown', '3/5/2024', '2024-03-05'],
    [zoned, 0, '11/3/24, 1:30:00 AM EDT', Date.parse('2024-11-03T05:30Z')],
    [zoned, 0, '11/3/24, 1:30:00 AM EST', Date.parse('2024-11-03T06:30Z')],
    ["date:{ timeZone: 'America/New_York' }", '2024-12-01T06:30Z', '11/3/2024', '2024-11-03T06:30Z'],
    ["date:{ timeZone: 'America/New_York' }", '2024-03-01T07:30Z', '3/10/2024', '2024-03-10T07:30Z'],
  ];
  for (const [converter, value, text, result, lang] of cases) {
    it(`${text} over ${JSON.stringify(value)}, with ${converter}`, async () => {
      expect(await typed(converter, value, text, lang)).to.eql(result);
    });
  }

  it('refuses half a date, and words that no date has', async () => {
    for (const text of [
      '2024',
      '2024-03',
      'March 2024',
      '10:30',
      '1 Foo 2024',
      'March April 1 2024',
      '3/1/2024 25:00',
    ]) {
      expect(await typed('date', '2020-01-01', text), text).to.equal('2020-01-01');
    }
  });

  it('refuses a time that the clocks skip', async () => {
    const result = await edit(`bw-value="value | ${zoned}"`, 0, '3/10/24, 2:30 AM');
    expect(result).to.include({ value: 0, message: 'The clocks skip this time on that day.' });
  });
});

describe("a model's text with slashes", () => {
  it('has the month first, unless the language writes slashes with the day first', async () => {
    expect(await shown("date:'long'", '3/5/2024', 'de')).to.equal('5. März 2024');
    expect(await shown("date:'long'", '3/5/2024', 'en-GB')).to.equal('3 May 2024');
  });
});

describe('a date that is typed key by key', () => {
  inNewYork();

  async function afterKeys(attributes, value, keys) {
    const view = await mount(`<input lang="en-US" ${attributes}>`, { value });
    view.find('input').focus();
    view.find('input').select();
    await type(keys);
    return { value: view.context.value, valid: view.find('input').validity.valid };
  }

  it('takes nothing from the early years on the way', async () => {
    const zoned = (globalThis.Temporal ?? Polyfill).ZonedDateTime.from('2024-03-01T00:00[America/New_York]');
    const { value } = await afterKeys('bw-value="value | date"', zoned, '3/12/2024');
    expect(String(value)).to.equal('2024-03-12T00:00:00-04:00[America/New_York]');
    const view = await mount('<input type="date" bw-value="value">', { value: zoned });
    for (const year of ['0002', '0020', '0202', '2024']) {
      await fill(view.find('input'), `${year}-03-12`);
      expect(view.find('input').value).to.equal(`${year}-03-12`);
    }
    expect(String(view.context.value)).to.equal('2024-03-12T00:00:00-04:00[America/New_York]');
  });

  it('takes nothing from a shorter month or a skipped hour on the way', async () => {
    const attributes = `bw-value="value | date:{ month: 'long', year: 'numeric' }"`;
    expect((await afterKeys(attributes, '2024-01-31', 'February 2024')).value).to.equal('2024-02-29');
    const view = await mount('<input type="date" bw-value="value">', { value: new Date(2024, 2, 1, 2, 30) });
    for (const day of ['2024-03-10', '2025-03-10']) await fill(view.find('input'), day);
    expect(view.context.value).to.eql(new Date(2025, 2, 10, 2, 30));
  });

  it('is not valid while its year lacks a digit', async () => {
    expect((await afterKeys('bw-value="value | date"', '2024-03-01', '3/5/202')).valid).to.equal(false);
  });
});

describe('native inputs', () => {
  inNewYork();

  const at = (...fields) => new Date(2024, ...fields);
  it('keep the pieces that they do not show', async () => {
    const cases = [
      ['type="date"', '2024-01-31', '2024-02-01', at(1, 1, 23, 59, 58, 999)],
      ['type="month"', '2024-01', '2024-02', at(1, 29, 23, 59, 58, 999)],
      ['type="week"', '2024-W05', '2025-W01', at(12, 1, 23, 59, 58, 999)],
      ['type="time"', '23:59', '08:15', at(0, 31, 8, 15, 58, 999)],
      ['type="time" step="0.001"', '23:59:58.999', '08:15', at(0, 31, 8, 15)],
      ['type="datetime-local" step="1"', '2024-01-31T23:59:58', '2024-01-31T23:59', at(0, 31, 23, 59, 0, 999)],
    ];
    for (const [attributes, before, text, value] of cases) {
      const result = await edit(`${attributes} bw-value="value"`, at(0, 31, 23, 59, 58, 999), text);
      expect(result, attributes).to.eql({ shown: before, value, message: '' });
    }
  });

  it('keep the shape of text', async () => {
    expect(await picked('type="date"', '2024-03-01T09:30', '2024-04-02')).to.equal('2024-04-02T09:30');
    expect(await picked('type="date"', '1 Mar 2024', '2024-04-02')).to.equal('2 Apr 2024');
    expect(await picked('type="time"', '09:30:00', '10:15')).to.equal('10:15:00');
    expect(await picked('type="week"', '2024-W10', '2024-W11')).to.equal('2024-W11');
    expect(await picked('type="date"', '2024-03-01', '')).to.equal('');
  });

  it('take a year that is typed digit by digit', async () => {
    const view = await mount('<input type="date" bw-value="value">', { value: at(2, 1, 9, 30, 0, 5) });
    view.find('input').focus();
    await press('ArrowRight', 'ArrowRight');
    await type('1999');
    await press('Tab');
    expect(view.context.value).to.eql(new Date(1999, 2, 1, 9, 30, 0, 5));
  });

  it('keep a BigInt and a Decimal, with every digit', async () => {
    expectDiagnostics();
    defineValueType('Decimal', { is: Decimal.isDecimal, toPlain: String, fromPlain: (text) => new Decimal(text) });
    expect(await picked('type="number"', 1n, '9007199254740993')).to.equal(9007199254740993n);
    expect(await picked('type="range"', 1n, '7')).to.equal(7n);
    expect(await picked('type="number" step="any"', 1n, '1.5')).to.equal(1n);
    const result = await edit(
      'type="number" step="any" bw-value="value"',
      new Decimal('0.1'),
      '0.12345678901234567891',
    );
    expect([result.shown, result.value]).to.eql(['0.1', new Decimal('0.12345678901234567891')]);
  });
});

describe("other libraries' dates", () => {
  inNewYork();

  for (const Temporal of new Set([Polyfill, globalThis.Temporal ?? Polyfill])) {
    const cases = [
      ['PlainDate', '2024-03-01', '3/1/2024', '7/4/2025', '2025-07-04'],
      ['PlainDateTime', '2024-03-01T23:00:00.000000001', '3/1/2024', '7/4/2025', '2025-07-04T23:00:00.000000001'],
      ['PlainYearMonth', '2024-03', '3/2024', '7/2025', '2025-07'],
      ['PlainYearMonth', '2024-03', '3/2024', '7/4/2025', '2024-03'],
      ['Instant', '2024-03-01T12:00:00Z', '3/1/2024', '3/4/2024', '2024-03-04T12:00:00Z'],
      [
        'ZonedDateTime',
        '2024-03-01T00:30:00+01:00[Europe/Paris]',
        '3/1/2024',
        '7/4/2025',
        '2025-07-04T00:30:00+02:00[Europe/Paris]',
      ],
    ];
    for (const [name, before, text, entered, after] of cases) {
      it(`${Temporal === Polyfill ? 'polyfilled' : 'native'} ${name} takes ${entered} as ${after}`, async () => {
        const result = await edit('bw-value="value | date"', Temporal[name].from(before), entered);
        expect([result.shown, String(result.value), result.value instanceof Temporal[name]]).to.eql([
          text,
          after,
          true,
        ]);
      });
    }
  }

  it('a PlainTime is edited in a time input', async () => {
    const { shown, value } = await edit('type="time" bw-value="value"', Polyfill.PlainTime.from('09:30:15'), '10:45');
    expect([shown, String(value), value instanceof Polyfill.PlainTime]).to.eql(['09:30', '10:45:15', true]);
  });

  it('an unregistered date shows, and refuses an edit by naming defineValueType', async () => {
    expectDiagnostics();
    const value = DateTime.local(2024, 3, 1, 9);
    const result = await edit('type="date" bw-value="value"', value, '2024-03-10');
    expect([result.shown, +result.value, DateTime.isDateTime(result.value)]).to.eql(['2024-03-01', +value, true]);
    expect(result.message).to.include('defineValueType');
  });

  it('a registered date keeps its type', async () => {
    defineValueType('Day.js', { is: dayjs.isDayjs, toPlain: (day) => day.toDate(), fromPlain: dayjs });
    const value = await picked('type="date"', dayjs('2024-03-01T09:30'), '2024-03-10');
    expect(value.format('YYYY-MM-DD HH:mm')).to.equal('2024-03-10 09:30');
  });
});

describe('relativeTime', () => {
  const { now } = Date;
  before(() => (Date.now = () => new Date(2024, 0, 31, 12).getTime()));
  after(() => (Date.now = now));

  const cases = [
    ['2024-02-02T11:00', 'in 2 days'],
    ['2024-02-01T13:00', 'tomorrow'],
    ['2024-02-01T01:00', 'in 13 hours'],
    ['2024-01-29T13:00', '2 days ago'],
    ['2024-01-31', 'today'],
    ['2024-02-01', 'tomorrow'],
    ['2024-02-08', 'next week'],
    ['2024-02-13', 'in 2 weeks'],
    ['2024-03-05', 'in 2 months'],
    ['2023-03-01', '10 months ago'],
    ['2022-06-01', '2 years ago'],
    ['2025-12-01', 'next year'],
    ['2024-02', 'next month'],
    ['15:00', 'in 3 hours'],
  ];
  for (const [value, text] of cases) {
    it(`says "${text}" for ${value}`, async () => expect(await shown('relativeTime', value)).to.equal(text));
  }
});

describe('dates in files', () => {
  it('may have a time as the language writes it', async () => {
    for (const [text, locale] of [
      ['2024. 3. 1. 오후 2:05', 'ko'],
      ['2024/3/1 下午2:05', 'zh-TW'],
      ['1.3.2024 14.05', 'fi'],
      ['01.03.2024 14:05 Uhr', 'de'],
    ]) {
      expect(await loaded(text, locale), text).to.eql(new Date(2024, 2, 1, 14, 5));
    }
  });

  const first = new Date(2024, 2, 1);
  const cases = [
    ['1/3/2567', 'th-TH', first],
    ['1/3/2024', 'th-TH', first],
    ['1 มี.ค. 2567', 'th-TH', first],
    ['2567-03-01', 'th-TH', first],
    ['01/Mar/2024:10:00:00 +0000', undefined, new Date('2024-03-01T10:00Z')],
    ['1402/12/11', 'fa', first],
    ['2024/03/01', 'fa', first],
    ['mar, 5 mar 2024', 'es', new Date(2024, 2, 5)],
    ['mar. 2 avril 2024', 'fr', new Date(2024, 3, 2)],
    ['1 MART 2024', 'tr', first],
    ['1 NİSAN 2024', 'tr', new Date(2024, 3, 1)],
    ['20240301T10:00Z', undefined, new Date('2024-03-01T10:00Z')],
    ['2024-03-01 10:00:00 UTC', undefined, new Date('2024-03-01T10:00Z')],
    ['0024-03-01T00:00Z', undefined, new Date('0024-03-01T00:00Z')],
    ['2024-03-01 10:00 CST', 'zh', 'value'],
    ['2024-03-01T10:00+25:00', undefined, 'value'],
    ['2024-03', undefined, 'value'],
    ['30/12/1402', 'fa', 'value'],
  ];
  for (const [text, locale, result] of cases) {
    it(`${text} in ${locale ?? 'no locale'}`, async () => expect(await loaded(text, locale)).to.eql(result));
  }
});
