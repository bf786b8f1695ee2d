import { fold } from './fold.js';
import { languageOf, type Language, type Spelling } from './text-language.js';

/** How near a label is to being the whole text of a search. Lower is nearer. */
export const LITERAL = 0;
export const CASELESS = 1;
export const FOLDED = 2;
export const DIFFERENT = 3;

const KANA_VOICING = ['\u3099', '\u309a'];

/** A search's text in one spelling, and that spelling, for the labels. */
export interface Form {
  spell: Spelling;
  text: string;
}

/** What a user has typed, ready to be compared with labels. */
export class TextSearch {
  readonly text: string;
  /** A label matches if it does in any of these forms. */
  readonly forms: Form[];
  /** The text with nothing but case and look-alikes overlooked. */
  readonly caseless: Form;
  /**
   * Labels that match in this form go before other matches. Whoever types an accent wants the labels that have it. A
   * bare letter stands for all its accented kinds, except those that are other letters in the language.
   */
  readonly preferred: Form | undefined;

  constructor(text: string, language: Language) {
    const inSpelling = (spell: Spelling): Form => ({ spell, text: spell(text) });
    this.text = text;
    this.forms = language.spellingsFor(text).map(inSpelling);
    this.caseless = inSpelling(language.caseless);
    if (this.caseless.text !== fold(text)) this.preferred = this.caseless;
    else if (language.alphabetic) this.preferred = inSpelling(language.alphabetic);
  }

  /** Whether folding leaves nothing to look for. */
  get isEmpty(): boolean {
    return !this.forms[0].text;
  }

  isIn(label: string): boolean {
    return this.forms.some(({ spell, text }) => spell(label).includes(text));
  }

  starts(label: string): boolean {
    return this.forms.some(({ spell, text }) => spell(label).startsWith(text));
  }

  /** The first of a few things whose label starts with the text, in its preferred form if any does. */
  firstStarted<T>(things: T[], labelOf: (thing: T) => string): T | undefined {
    const { preferred } = this;
    const started = things.filter((thing) => this.starts(labelOf(thing)));
    return started.find((thing) => preferred?.spell(labelOf(thing)).startsWith(preferred.text)) ?? started[0];
  }

  /** Whether a label that folds to this text is another word all the same, as má is beside mà, and バス beside ハス. */
  contradicts(label: string): boolean {
    const [typed, own] = [this.text, label].map((text) => text.normalize('NFKD').match(/\p{M}/gu) ?? ([] as string[]));
    const voicingOf = (marks: string[]): string => marks.filter((mark) => KANA_VOICING.includes(mark)).join('');
    return voicingOf(typed) !== voicingOf(own) || (own.length > 0 && typed.some((mark) => !own.includes(mark)));
  }

  distanceTo(label: string): number {
    const trimmed = label.trim();
    if (trimmed === this.text || trimmed.normalize() === this.text.normalize()) return LITERAL;
    const equals = ({ spell, text }: Form): boolean => spell(trimmed) === text;
    if (equals(this.caseless)) return CASELESS;
    return !this.isEmpty && this.forms.some(equals) ? FOLDED : DIFFERENT;
  }
}

/** A filter asks about one search many times over. */
let last: { typed: string; locale: string | undefined; search: TextSearch } | undefined;

/**
 * Whether a text holds what a user searches for, as a combobox would find it: whatever the case, accents and kind of
 * punctuation. `locale` adds a language's own rules. An empty search matches everything.
 */
export function matchesText(
  text: string | null | undefined,
  search: string | null | undefined,
  locale?: string,
): boolean {
  const typed = String(search ?? '');
  if (last?.typed !== typed || last.locale !== locale) {
    last = { typed, locale, search: new TextSearch(typed.trim(), languageOf(locale)) };
  }
  return last.search.isEmpty || last.search.isIn(String(text ?? ''));
}
