import type { Items } from '../../src/items/items.js';
import { isObject } from '../../src/store/observer.js';
import type { Language } from '../../src/values/text-language.js';
import { CASELESS, DIFFERENT, FOLDED, LITERAL, TextSearch } from '../../src/values/text-search.js';

export interface ChoicesOptions<Item> {
  items: Pick<Items<Item>, 'data' | 'selected' | 'cursor'>;
  allowsCustom(): boolean;
  language(): Language;
}

/** What a text stands for: the index of an option, what is selected already, or no option. */
export type Meaning = number | 'selected' | 'none';

/** An option whose whole label is the text, literally or once folded. */
interface Match {
  index: number;
  key: unknown;
  isEnabled: boolean;
  label: string;
  distance: number;
  /** Whether it only folds to the text, and is another word. */
  isOtherWord: boolean;
}

function nearest(matches: Match[]): Match[] {
  const least = matches.reduce((distance, match) => Math.min(distance, match.distance), DIFFERENT);
  return matches.filter((match) => match.distance === least);
}

/** The first that is enabled, unless their labels differ: then only folding would be choosing among them. */
function undisputed(matches: Match[]): Match | undefined {
  const areAlike = matches.every(({ label, distance }) => distance === LITERAL || label === matches[0].label);
  return areAlike ? matches.find(({ isEnabled, isOtherWord }) => isEnabled && !isOtherWord) : undefined;
}

/** Goes between texts and options: which option a text means, and which text stands for a selected key. */
export class Choices<Item> {
  #options: ChoicesOptions<Item>;

  constructor(options: ChoicesOptions<Item>) {
    this.#options = options;
  }

  /** The key itself stands in for a label where it may be a custom value, or is all that a chip has. */
  labelOf(key: unknown): string {
    const { selected, data } = this.#options.items;
    const item = selected.entries.get(key);
    const label = item === undefined ? '' : data.labelOf(data.present(item));
    if (label || isObject(key)) return label;
    return this.#options.allowsCustom() || selected.isMultiple ? String(key) : '';
  }

  /** The index of the option to highlight for a text, or -1 where the user has to say which one they mean. */
  indexToHighlight(text: string): number {
    const { selected, cursor } = this.#options.items;
    const matches = this.#wholeMatches(this.#searchFor(text));
    const best = nearest(matches);
    // Picking one of several selected options would remove it.
    const current = selected.isMultiple ? undefined : best.find(({ key }) => selected.has(key));
    const meant = current ?? undisputed(best);
    if (meant) return meant.index;
    const isInDoubt = matches.some(({ isEnabled }) => isEnabled);
    return isInDoubt ? -1 : Math.max(cursor.enabledFrom(0, 1), 0);
  }

  /** What a text stands for when the user leaves: among `candidates`, or else among the options on show. */
  meaningOf(text: string, candidates?: Item[]): Meaning {
    const { selected } = this.#options.items;
    const search = this.#searchFor(text);
    // A custom value is not among the options, and a server may not have sent the selected one.
    if (selected.keys.some((key) => search.distanceTo(this.labelOf(key)) === LITERAL)) return 'selected';
    // Where any text will do, Pena is a value of its own beside Peña.
    const furthest = this.#options.allowsCustom() ? CASELESS : FOLDED;
    const best = nearest(this.#wholeMatches(search, candidates)).filter(({ distance }) => distance <= furthest);
    if (best.some(({ key }) => selected.has(key))) return 'selected';
    // The label of a disabled option must not get in as a custom value.
    const areAllDisabled = best.every(({ isEnabled }) => !isEnabled);
    const meant = areAllDisabled ? best[0] : undisputed(best);
    return meant?.index ?? 'none';
  }

  #searchFor(text: string): TextSearch {
    return new TextSearch(text, this.#options.language());
  }

  #wholeMatches(search: TextSearch, candidates?: Item[]): Match[] {
    const { data } = this.#options.items;
    const { shown, labelReader } = data;
    const matches: Match[] = [];
    for (const index of candidates?.keys() ?? shown.remote?.loadedIndexes() ?? shown.items.keys()) {
      if (!candidates && !shown.has(index)) continue;
      const item = (candidates ?? shown.items)[index];
      const label = labelReader(item);
      const distance = search.distanceTo(label);
      // Our filter puts whole matches first. A server may put them anywhere.
      if (distance === DIFFERENT && !shown.remote) break;
      if (distance === DIFFERENT) continue;
      const isOtherWord = distance === FOLDED && search.contradicts(label);
      matches.push({ index, key: shown.keyOf(item), isEnabled: !data.isDisabled(item), label, distance, isOtherWord });
    }
    return matches;
  }
}
