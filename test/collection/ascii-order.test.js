// Plain ASCII is ordered with hardly a question to the collator, and has to come out just as the collator would have it.
import { expect } from '@open-wc/testing';
import { view } from 'bindwell';
import fc from 'fast-check';

const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const PLAIN = [
  'en',
  'en-US',
  'en-GB',
  'de',
  'de-CH',
  'es',
  'fr',
  'fr-CA',
  'it',
  'nl',
  'pt-BR',
  'ru',
  'uk',
  'el',
  'ja',
  'ko',
];
const TAILORED = ['cs', 'da', 'et', 'lt', 'hu', 'tr', 'th', 'es-u-co-trad', 'en-US-u-va-posix'];

function expectCollated(values, locale) {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  for (const [direction, sign] of Object.entries({ ascending: 1, descending: -1 })) {
    const expected = values.toSorted((a, b) => sign * compare(a, b));
    const sorted = [...view(values, { sort: { path: '$item', direction }, locale })];
    const wrong = sorted.findIndex((value, at) => value !== expected[at]);
    expect(sorted[wrong], `${locale}, ${direction}`).to.equal(expected[wrong]);
  }
}

describe('a view of ASCII text', () => {
  // Capitals would tie with small letters, which sends the whole column to the collator.
  const small = PRINTABLE.filter((character) => !/[A-Z]/.test(character));
  const pairs = small.flatMap((first) => small.map((second) => `x${first}${second}`));

  for (const locale of [...PLAIN, ...TAILORED]) {
    it(`orders every pair of characters as the collator of ${locale} does`, () => expectCollated(pairs, locale));
  }

  it('orders numbers within text, leading zeros and capitals as the collator does', () => {
    const number = fc.string({ unit: fc.constantFrom(...'0019'), maxLength: 4 });
    const piece = fc.oneof(number, fc.constantFrom(...PRINTABLE), fc.constantFrom('9'.repeat(49), '1'.repeat(51)));
    const text = fc.array(piece, { maxLength: 4 }).map((pieces) => `x${pieces.join('')}y`);
    const property = fc.property(fc.array(text, { maxLength: 12 }), (values) => expectCollated(values, 'en'));
    fc.assert(property, { seed: 15, numRuns: 600 });
  });
});
