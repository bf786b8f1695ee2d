import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { load } from 'bindwell';
import { mount } from 'bindwell/testing';
import { fill } from '../binding/support.js';
import { emulateTimeZone, supports } from '../support/input.js';

const LOCALES =
  `af am ar ar-EG ar-MA ar-SA az be bg bn bs ca cs cy da de de-AT de-CH el en-AU en-CA en-GB en-IN en-US en-ZA
  es es-MX et eu fa fa-AF fi fil fr fr-CA fr-CH ga gl gu he hi hr hu hy id is it ja ka kk km kn ko ky lo lt lv mk ml mn mr
  ms my nb ne nl pa pl ps pt-BR pt-PT ro ru si sk sl sq sr sv sw ta te th-TH tr uk ur uz vi zh zh-HK zh-TW zu
  ja-u-ca-japanese zh-TW-u-ca-roc he-u-ca-hebrew en-GB-u-ca-hebrew ar-SA-u-ca-islamic-umalqura th-u-nu-thai
  hi-u-ca-indian am-u-ca-ethiopic`.split(/\s+/);
const ZONES = 'UTC America/New_York Europe/London Asia/Kathmandu Australia/Lord_Howe Pacific/Auckland'.split(' ');
const STYLES = ['short', 'medium', 'long', 'full'];
const FORMATS = [
  {},
  ...STYLES.map((dateStyle) => ({ dateStyle })),
  ...STYLES.map((style) => ({ dateStyle: style, timeStyle: style })),
  { dateStyle: 'long', timeStyle: 'short' },
  { year: 'numeric', month: '2-digit', day: '2-digit', hour: '2-digit', minute: '2-digit' },
];
const DAY = 86_400_000;

/** Whole minutes in the years that two digits can name. */
const minutes = fc.integer({ min: Date.UTC(1987, 0) / 60_000, max: Date.UTC(2037, 0) / 60_000 });
const datesFor = (seed, numRuns) =>
  fc.sample(fc.noBias(minutes), { seed, numRuns }).map((minute) => new Date(minute * 60_000));

const hasTime = (options) => Boolean(options.timeStyle ?? options.hour);

describe('every date that is shown reads back as itself', () => {
  for (const [index, locale] of LOCALES.entries()) {
    it(`in ${locale}, through the converter`, async () => {
      const dates = datesFor(index, FORMATS.length);
      const rows = FORMATS.map((format, at) => ({
        options: { ...format, timeZone: ZONES[(index + at) % ZONES.length] },
        shown: dates[at],
        // Text with no time keeps the time that the model has.
        typed: new Date(+dates[at] - (hasTime(format) ? 400.25 : 364) * DAY),
      }));
      const view = await mount(
        `<div lang="${locale}"><template bw-each="rows">
          <b bw-text="$item.shown | date:$item.options"></b><input bw-value="$item.typed | date:$item.options">
        </template></div>`,
        { rows },
      );
      const texts = view.findAll('b').map((element) => element.textContent);
      await Promise.all(view.findAll('input').map((input, at) => fill(input, texts[at])));
      for (const [at, { options, shown, typed }] of view.context.rows.entries()) {
        const { timeZone } = options;
        const exact = (date) => (hasTime(options) ? date.toISOString() : date.toLocaleDateString('en', { timeZone }));
        expect(exact(typed), `${texts[at]} in ${timeZone}`).to.equal(exact(shown));
      }
    });
  }

  describe('through load', () => {
    after(() => supports.timeZone && emulateTimeZone());

    for (const [index, locale] of LOCALES.entries()) {
      it(`in ${locale}`, async () => {
        if (supports.timeZone && index % 17 === 0) await emulateTimeZone(ZONES[index / 17]);
        const dates = datesFor(1000 + index, FORMATS.length);
        const view = await mount(
          `<div lang="${locale}"><template bw-each="formats">
            <b bw-text="$parent.dates[$index] | date:$item"></b>
          </template></div>`,
          { formats: FORMATS, dates },
        );
        for (const [at, { textContent: text }] of view.findAll('b').entries()) {
          const options = FORMATS[at];
          const file = new File([JSON.stringify([{ when: text }])], 'dates.json');
          const read = await load(file, { types: { when: 'date' }, locale }).catch((error) => error);
          const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
          const parts = new Intl.DateTimeFormat(locale, options).formatToParts(dates[at]);
          const year = parts.find(({ type }) => type === 'year');
          if (/^\p{Nd}{2}$/u.test(year.value) && !/japanese|roc/.test(calendar)) {
            expect(read.code, `${text} does not say its century`).to.equal('ambiguous');
            continue;
          }
          const expected = new Date(dates[at]);
          if (!parts.some(({ type }) => type === 'hour')) expected.setHours(0, 0, 0, 0);
          expect(read[0]?.when ?? read.message, text).to.eql(expected);
        }
      });
    }
  });
});
