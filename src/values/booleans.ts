/** What programs, people and spreadsheets in the larger languages write for true and for false. */
const TRUE =
  'true t yes y on 1 x ✓ ✔ ja oui sí si sì sim tak ano да evet wahr vrai verdadero vero verdadeiro waar sant prawda истина 是 はい 예';
const FALSE =
  'false f no n off 0 ✗ ✘ nein nee nej nei non não nie ne нет hayır falsch faux falso onwaar falskt fałsz ложь 否 いいえ 아니요';

let words: Map<string, boolean> | undefined;

/** Undefined for text that says neither. */
export function readBoolean(text: string): boolean | undefined {
  words ??= new Map([TRUE, FALSE].flatMap((list) => list.split(' ').map((word) => [word, list === TRUE] as const)));
  return words.get(text.trim().toLowerCase());
}

/** What a value of any type says. Undefined for an empty one, and for text that says neither. */
export function booleanOf(value: unknown): boolean | undefined {
  if (value == null) return undefined;
  return typeof value === 'string' ? readBoolean(value) : !!value;
}
