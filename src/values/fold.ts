import { plainDigits } from './digits.js';

/** Text that needs more than lower case: anything beyond ASCII, or a run of spaces. It is tried on every item. */
const UNUSUAL = /[^ -~]| {2}/;

export const isPlainText = (text: string): boolean => !UNUSUAL.test(text);

/** Makes equal what a reader cannot tell apart, or a keyboard cannot type: quotes, dashes, spaces and widths. */
export function unifyLookAlikes(text: string): string {
  if (isPlainText(text)) return text;
  return text
    .replace(/[\uff01-\uffee]+/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/[‘’‚‛ʻʼʽʹʾʿ′´׳]/g, "'")
    .replace(/[“”„‟«»″ʺ״]/g, '"')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/\s+/g, ' ')
    .normalize('NFC');
}

/** Letters that Unicode does not take apart, each before what people type for it. */
const STAND_INS = [
  'ßss æae œoe þth øo đd ðd łl ħh ŧt ŋn ıi əe ǝe ɛe ɔo ɓb ɗd ƙk',
  // Final forms in Greek and Hebrew, and the Ukrainian g.
  'ςσ ךכ םמ ןנ ףפ ץצ ґг',
  // Arabic, Persian and Urdu keyboards give different letters for the same shapes. The stretching stroke is nothing.
  'ىي یي کك ةه ەه ہه ھه ۃه ٱا ـ',
  'ぁあ ぃい ぅう ぇえ ぉお っつ ゃや ゅゆ ょよ ゎわ ゕか ゖけ',
  // While Hangul is composed, the next syllable's first consonant stands at the end of this one: 간 leads to 가나.
  'ᆨᄀ ᆩᄁ ᆪᄀᄉ ᆫᄂ ᆬᄂᄌ ᆭᄂᄒ ᆮᄃ ᆯᄅ ᆰᄅᄀ ᆱᄅᄆ ᆲᄅᄇ ᆳᄅᄉ ᆴᄅᄐ ᆵᄅᄑ ᆶᄅᄒ ᆷᄆ ᆸᄇ ᆹᄇᄉ ᆺᄉ ᆻᄊ ᆼᄋ ᆽᄌ ᆾᄎ ᆿᄏ ᇀᄐ ᇁᄑ ᇂᄒ',
  // A vowel that takes two keys shows as its first half on the way: 고 leads to 과.
  'ᅪᅩᅡ ᅫᅩᅢ ᅬᅩᅵ ᅯᅮᅥ ᅰᅮᅦ ᅱᅮᅵ ᅴᅳᅵ',
];

const KATAKANA_TO_HIRAGANA = -0x60;
/** From Devanagari to Khmer and beyond: the scripts that write vowels as marks. */
const writesVowelsAsMarks = (code: number): boolean =>
  (code >= 0x900 && code < 0x1ab0) ||
  (code >= 0x1b00 && code < 0x1c50) ||
  (code >= 0xa800 && code < 0xac00) ||
  (code >= 0x11000 && code < 0x12000);

let standIns: Map<string, string> | undefined;
let collator: Intl.Collator | undefined;

function isAccent(character: string): boolean {
  if (!/\p{M}/u.test(character)) return false;
  if (!writesVowelsAsMarks(character.codePointAt(0)!)) return true;
  // The collator knows which of these marks are letters, and which only give a tone or a nasal sound.
  collator ??= new Intl.Collator('en', { sensitivity: 'base' });
  return collator.compare('a' + character, 'a') === 0;
}

function foldPart(part: string): string {
  if (isAccent(part)) return '';
  if (/[ァ-ヶヽヾ]/.test(part)) part = String.fromCharCode(part.charCodeAt(0) + KATAKANA_TO_HIRAGANA);
  standIns ??= new Map(STAND_INS.flatMap((line) => line.split(' ')).map((pair) => [pair[0], pair.slice(1)]));
  return standIns.get(part) ?? plainDigits(unifyLookAlikes(part));
}

function foldCharacter(character: string): string {
  // Unicode takes it for и with an accent, but no language that has it does.
  if (character === 'й') return character;
  // Taking a character apart can give capitals again, as ℃ does.
  return Array.from(unifyLookAlikes(character).normalize('NFKD').toLowerCase(), foldPart).join('');
}

const foldedCharacters = /* @__PURE__ */ new Map<number, string>();

/** Text without case, accents and the other differences that a search overlooks in every language. */
export function fold(text: string): string {
  let lower = text.toLowerCase();
  if (isPlainText(lower)) return lower;
  // The breve of й may come as a character of its own.
  if (lower.includes('\u0306')) lower = lower.normalize('NFC');
  let folded = '';
  let copied = 0;
  for (let at = 0; at < lower.length; at++) {
    const code = lower.codePointAt(at)!;
    if (code >= 0x20 && code < 0x7f) continue;
    let replacement = foldedCharacters.get(code);
    if (replacement === undefined) {
      replacement = foldCharacter(String.fromCodePoint(code));
      foldedCharacters.set(code, replacement);
    }
    if (replacement.length === 1 && replacement.charCodeAt(0) === code) continue;
    folded += lower.slice(copied, at) + replacement;
    if (code > 0xffff) at++;
    copied = at + 1;
  }
  folded += lower.slice(copied);
  return folded.includes('  ') ? folded.replace(/ +/g, ' ') : folded;
}

/** Text without case and marks, for a first rough sort. `fold` would not do: it moves Hangul out of its order. */
export const roughFold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
