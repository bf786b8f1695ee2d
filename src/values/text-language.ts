import { fold, isPlainText, unifyLookAlikes } from './fold.js';

/** Brings a text into a form in which it is compared. */
export type Spelling = (text: string) => string;

/** What a language adds to `fold`. */
export interface Language {
  /** Whether every spelling of this text is just its lower case. */
  isPlain(text: string): boolean;
  /** Overlooks case and look-alikes, and nothing else. */
  caseless: Spelling;
  /** Like `fold`, but keeps the letters that the alphabet has of its own, as Swedish has ö. Absent if it has none. */
  alphabetic?: Spelling;
  /** The spellings in which to look for this text. A match in any of them counts. */
  spellingsFor(text: string): Spelling[];
}

const NORDIC = { å: 'aa', ø: 'oe', ä: 'ae', ö: 'oe' };
const SOUTH_SLAVIC = { đ: 'dj' };

/** How a language writes its letters where they cannot be typed. */
const TRANSCRIPTIONS: Record<string, Record<string, string>> = {
  de: { ä: 'ae', ö: 'oe', ü: 'ue' },
  gsw: { ä: 'ae', ö: 'oe', ü: 'ue' },
  da: NORDIC,
  nb: NORDIC,
  nn: NORDIC,
  no: NORDIC,
  sv: NORDIC,
  bs: SOUTH_SLAVIC,
  hr: SOUTH_SLAVIC,
  sr: SOUTH_SLAVIC,
};

/** The small Latin and Cyrillic letters that this language sets apart, and that English takes for accented ones. */
function ownLetters(code: string): string {
  const [local, english] = [code, 'en'].map((locale) => new Intl.Collator([locale, 'en'], { sensitivity: 'base' }));
  let letters = '';
  for (let point = 0xe0; point < 0x460; point++) {
    const letter = String.fromCharCode(point);
    if (!/\p{Ll}/u.test(letter)) continue;
    const folded = fold(letter);
    if (local.compare(letter, folded) !== 0 && english.compare(letter, folded) === 0) letters += letter;
  }
  return letters;
}

function foldExcept(letters: string, caseless: Spelling): Spelling {
  const others = new RegExp(`[^ -~${letters}]+`, 'g');
  return (text) => caseless(text).replace(others, fold);
}

function transcribing(transcriptions: Record<string, string>, caseless: Spelling): Language['spellingsFor'] {
  const letters = new RegExp(`[${Object.keys(transcriptions).join('')}]`, 'g');
  const transcribe: Spelling = (text) => fold(caseless(text).replace(letters, (letter) => transcriptions[letter]));
  // Only for a text with a whole pair in it, or `e` would find every ü.
  const hasPair = (text: string): boolean => Object.values(transcriptions).some((pair) => text.includes(pair));
  return (text) => (hasPair(transcribe(text)) ? [fold, transcribe] : [fold]);
}

/** In Turkish and Azeri, I is the capital of ı, and İ that of i. */
function turkic(code: string): Language {
  const caseless: Spelling = (text) => unifyLookAlikes(text).toLocaleLowerCase('tr');
  const keepDotless = foldExcept('ı', caseless);
  return {
    isPlain: (text) => isPlainText(text) && !text.includes('I'),
    caseless,
    alphabetic: foldExcept(ownLetters(code) + 'ı', caseless),
    // An i may come from a foreign keyboard and stand for either letter. Whoever types ı means it.
    spellingsFor: (text) => (text.includes('ı') ? [keepDotless] : [fold]),
  };
}

function describe(code: string): Language {
  if (code === 'tr' || code === 'az') return turkic(code);
  const caseless: Spelling = (text) => unifyLookAlikes(text).toLowerCase().replaceAll('ς', 'σ');
  const letters = code === 'en' ? '' : ownLetters(code);
  return {
    isPlain: isPlainText,
    caseless,
    alphabetic: letters ? foldExcept(letters, caseless) : undefined,
    spellingsFor: TRANSCRIPTIONS[code] ? transcribing(TRANSCRIPTIONS[code], caseless) : () => [fold],
  };
}

const languages = /* @__PURE__ */ new Map<string, Language>();
let defaultLocale: string | undefined;

/** The rules for a locale such as `de-CH`. Without one, or with one that names no language, those of the browser's. */
export function languageOf(locale = ''): Language {
  const code = /^[a-z]{2,3}(?![a-z])/.exec(locale.toLowerCase())?.[0];
  if (!code) {
    defaultLocale ??= new Intl.Collator().resolvedOptions().locale;
    return languageOf(defaultLocale);
  }
  if (!languages.has(code)) languages.set(code, describe(code));
  return languages.get(code)!;
}
