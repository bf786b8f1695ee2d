import { fold } from './fold.js';
import type { Language, Spelling } from './text-language.js';
import { CASELESS, FOLDED, LITERAL, type Form, type TextSearch } from './text-search.js';

/** Many labels, each folded once, for the searches that follow one another as a user types. */
export class TextIndex {
  readonly language: Language;
  #labels: readonly string[];
  #folded: string[];
  /** 1 for a label that is the same in every spelling. */
  #plain: Uint8Array;
  /** The other labels in the other spellings, as far as they were needed. */
  #spelled = new Map<Spelling, string[]>();
  #last: { forms: Form[]; matches: Uint32Array } | undefined;

  constructor(labels: readonly string[], language: Language) {
    this.language = language;
    this.#labels = labels;
    const plain = new Uint8Array(labels.length);
    this.#plain = plain;
    this.#folded = labels.map((label, index) => {
      if (!language.isPlain(label)) return fold(label).trim();
      plain[index] = 1;
      return label.toLowerCase().trim();
    });
  }

  /**
   * The indexes of the labels that hold the text. Those that are the whole text come first, the nearest at the top,
   * then those that hold it in its preferred form, then the others. Within each group they keep their order.
   */
  find(search: TextSearch): Uint32Array {
    const { forms, preferred } = search;
    const candidates = this.#candidatesFor(forms);
    const count = (candidates ?? this.#labels).length;
    const readers = forms.map(({ spell }) => this.#readerOf(spell));
    const readPreferred = preferred && this.#readerOf(preferred.spell);
    // Made at their full size and cut down, which is far quicker than growing them.
    const matches = new Uint32Array(count);
    const near = new Uint32Array(count);
    const far: number[] = [];
    const whole: number[] = [];
    let matchCount = 0;
    let nearCount = 0;
    for (let at = 0; at < count; at++) {
      const index = candidates ? candidates[at] : at;
      let isMatch = false;
      let isWhole = false;
      for (let form = 0; form < forms.length; form++) {
        const label = readers[form](index);
        if (!label?.includes(forms[form].text)) continue;
        isMatch = true;
        isWhole ||= label.length === forms[form].text.length;
      }
      if (!isMatch) continue;
      matches[matchCount++] = index;
      if (isWhole) whole.push(index);
      else if (readPreferred && !readPreferred(index)!.includes(preferred.text)) far.push(index);
      else near[nearCount++] = index;
    }
    this.#last = { forms, matches: matches.subarray(0, matchCount) };
    if (nearCount === matchCount) return this.#last.matches;
    const ranked = new Uint32Array(matchCount);
    ranked.set(this.#nearestFirst(whole, search));
    ranked.set(near.subarray(0, nearCount), whole.length);
    ranked.set(far, whole.length + nearCount);
    return ranked;
  }

  /** More text can only match fewer labels, so the last matches are all that need a look. */
  #candidatesFor(forms: Form[]): Uint32Array | undefined {
    const last = this.#last;
    const narrows = (form: Form): boolean =>
      !!last?.forms.some(({ spell, text }) => spell === form.spell && form.text.includes(text));
    return forms.every(narrows) ? last?.matches : undefined;
  }

  /** Reads the labels in one spelling. A hole in the array has no label. */
  #readerOf(spell: Spelling): (index: number) => string | undefined {
    const [labels, folded, plain] = [this.#labels, this.#folded, this.#plain];
    if (spell === fold) return (index) => folded[index];
    const spelled = this.#spelled.get(spell) ?? new Array<string>(labels.length);
    this.#spelled.set(spell, spelled);
    return (index) => {
      if (plain[index]) return folded[index];
      spelled[index] ??= spell(labels[index] ?? '').trim();
      return spelled[index];
    };
  }

  #nearestFirst(indexes: number[], search: TextSearch): number[] {
    const distances = indexes.map((index) => Math.min(search.distanceTo(this.#labels[index]), FOLDED));
    return [LITERAL, CASELESS, FOLDED].flatMap((distance) => indexes.filter((_, at) => distances[at] === distance));
  }
}
