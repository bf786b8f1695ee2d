import { expect } from '@open-wc/testing';
import { matchesText } from 'bindwell';

/** A locale, a label, texts that find it, and texts that do not. */
const CASES = [
  ['en', 'Tromsø', ['tromso', 'TROMSØ'], ['tromsoe']],
  ['en', 'Łódź', ['lodz']],
  ['en', 'Đà Nẵng', ['da nang']],
  ['en', 'Gießen', ['GIESSEN', 'GIEẞEN']],
  ['en', 'Þórshöfn Ærø Œuf', ['thorshofn aero oeuf']],
  ['en', 'Müller', ['muller', 'mu\u0308ller'], ['mueller']],
  ['en', 'Diyarbakır İzmir', ['diyarbakir izmir']],
  ['en', 'Côte d’Ivoire', ["d'ivoire", 'dʼivoire', 'd´ivoire'], ['divoire']],
  ['en', "Hawai'i", ['hawaiʻi', 'hawai’i']],
  ['en', '“Rhein–Main”', ['"rhein-main"', 'rhein‑main']],
  ['en', 'New\u00a0 York  City', ['new york city']],
  ['en', 'Donau\u00addampfer ﬁ ℃ 𝐀', ['donaudampfer fi °c a']],
  ['de-CH', 'Müller', ['muller', 'mueller', 'MUE'], ['el']],
  ['de_DE.UTF-8', 'Mueller', ['müller'], ['muller']],
  ['da', 'Århus Køge', ['aarhus koege', 'arhus koge']],
  ['nb', 'Aalesund', ['ålesund']],
  ['sv', 'Malmö', ['malmo', 'malmoe']],
  ['hr', 'Đakovo', ['djakovo', 'dakovo']],
  ['tr', 'Isparta', ['ısparta', 'isparta', 'ISPARTA']],
  ['tr', 'İstanbul', ['istanbul', 'İSTANBUL', 'ISTANBUL'], ['ıs']],
  ['az', 'IŞIQ', ['ışıq', 'ısıq', 'isiq']],
  ['el', 'Οδόστρωμα', ['ΟΔΟΣ', 'οδος']],
  ['el', 'Οδός', ['οδοσ']],
  ['ru', 'Королёв', ['королев']],
  ['ru', 'Йод', ['йод', 'и\u0306од'], ['иод']],
  ['ar', 'مُحَمَّـد أحمد فاطمة مصطفى ٣', ['محمد احمد فاطمه مصطفي 3']],
  ['fa', 'کریمی می\u200cرود', ['كريمي ميرود']],
  ['he', 'שָׁלוֹם', ['שלום', 'שלומ']],
  ['ja', 'トウキョウ パス', ['とうきょう', 'ﾄｳｷｮｳ\u3000ﾊﾟｽ']],
  ['ko', '가나 과자 달걀', ['ㄱ', '간', '고', '닭'], ['감']],
  ['hi', 'किताब', ['किता'], ['कताब', 'कुताब']],
  ['hi', 'ज़मीन', ['जमीन']],
  ['ta', 'கோவை', ['கோ'], ['கவ']],
  ['th', 'กินข้าว', ['กินขาว'], ['กน', 'กุน']],
  ['x-default', 'Ämber', ['amb']],
];

describe('matchesText', () => {
  for (const [locale, label, found, missed = []] of CASES) {
    it(`finds ${label} in ${locale}`, () => {
      expect([...found, ...missed].filter((text) => matchesText(label, text, locale))).to.eql(found);
    });
  }

  it('matches everything with an empty search, and takes a missing text for an empty one', () => {
    expect([matchesText('a', ' '), matchesText(null, null), matchesText(null, 'null')]).to.eql([true, true, false]);
  });

  it('finds each Latin letter by the plain letters that the search collator takes it for', () => {
    const plain = [...'abcdefghijklmnopqrstuvwxyz', 'aa', 'ae', 'oe', 'ue', 'ss', 'th'];
    const letters = Array.from({ length: 0x180 - 0xc0 }, (_, offset) => String.fromCharCode(0xc0 + offset));
    for (const locale of ['en', 'de', 'es', 'fr', 'pl', 'tr', 'cs', 'vi']) {
      const collator = new Intl.Collator(locale, { usage: 'search', sensitivity: 'base' });
      const pairs = letters.flatMap((letter) => plain.map((text) => [letter, text]));
      const equal = pairs.filter(([letter, text]) => collator.compare(letter, text) === 0);
      expect(equal.length).to.be.above(100);
      expect(
        equal.filter(([letter, text]) => !matchesText(letter, text, locale)),
        locale,
      ).to.eql([]);
    }
  });

  it('finds every character by itself, its lower case and its parts', () => {
    const missed = [];
    for (let code = 0xa1; code < 0x3100; code++) {
      const label = `x${String.fromCharCode(code)}x`;
      // A lone acute accent and a double prime count as quotes, and not as what they come apart into.
      const parts = /[″´\u1ffd]/.test(label) ? label : label.normalize('NFKD');
      if (![label, label.toLowerCase(), parts].every((text) => matchesText(label, text, 'en'))) missed.push(label);
    }
    expect(missed).to.eql([]);
  });
});
