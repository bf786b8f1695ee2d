// Any bytes can be read as Windows-1252, so only the look of the result tells real Western text from another code page.

/** A long run of accents, a byte that Windows-1252 does not use, or a piece of UTF-8. */
const NEVER_WESTERN = /[\xc0-\xff]{5}|[\x81\x8d\x8f\x90\x9d]|Ã[\xa0-\xbf]|â€|[a-z][Â-Å][\x80-\xbf\u0100-\u2122]/;
/** Letters and signs around a character that is not ASCII. */
const WORD = /[a-zA-Z]{0,2}[\x80-\x9f\xa1-\uffff][a-zA-Z\x80-\x9f\xa1-\uffff]{0,60}/g;
const WORDS_JUDGED = 5000;

const PUNCTUATION = /^[«»“”„‘‚‹›¿¡•–—…]{1,2}|[«»“”‘’‹›…®™©–—]{1,2}$/g;
const SHORT_WORDS = [
  // Units and amounts: ±½, µg·m³, 2½°C.
  /^[a-zA-Z±°µ²³¼½¾Ø×÷·€£¥¢§‰–]+$/,
  /^(.)\1+$/,
  /^\p{Lu}–\p{Lu}$/u,
  // The few words, and the lists of a language's special letters, that have no plain letter at all.
  /^([äöüß]+|[åäö]+|[æøå]+|þ[áéíóúýæö]ð?|[áóæý]ð|çà|[éèê]{2}[àç]*|éà[çù]?)$/i,
];
/** Letters in lower case, in capitals, or with a capital first. */
const SPELLED = /^(\p{L}[’´])?(\p{Lu}?[\p{Ll}ºª’]+|[\p{Lu}ßºª’]+)$/u;

function isWestern(word: string): boolean {
  const core = word.replace(PUNCTUATION, '');
  if (core.replace(/[a-z]/gi, '').length < 2 || SHORT_WORDS.some((pattern) => pattern.test(core))) return true;
  return /[a-z]/i.test(core) && SPELLED.test(core) && !/[ƒˆ]/.test(core);
}

/** Where text that was read as Windows-1252 shows that it is something else, or -1. */
export function findForeignText(text: string): number {
  const certain = text.search(NEVER_WESTERN);
  if (certain >= 0) return certain;
  let first = -1;
  let foreign = 0;
  let western = 0;
  let judged = 0;
  for (const { 0: word, index } of text.matchAll(WORD)) {
    // Other scripts never put two ASCII letters side by side: at most every second byte is one.
    if (/[a-z]{2}/i.test(word)) {
      if (/[a-z][à-ÿß]|[À-ÿ][a-z]{2}/.test(word)) western++;
    } else if (!isWestern(word)) {
      if (!foreign) first = index;
      foreign++;
    }
    if (++judged === WORDS_JUDGED) break;
  }
  return foreign > western ? first : -1;
}
