import { localeOf } from '../../src/binding/locale.js';
import { languageOf } from '../../src/values/text-language.js';
import { CASELESS, DIFFERENT, FOLDED, LITERAL, TextSearch } from '../../src/values/text-search.js';
import { labelFor } from './chips.js';
import type { BwCombobox } from './combobox.js';

interface Option {
  index: number;
  key: unknown;
  isEnabled: boolean;
  label: string;
  distance: number;
  /** Whether it only folds to the text, and is another word. */
  isOtherWord: boolean;
}

const searchFor = <Item>(box: BwCombobox<Item>, text: string): TextSearch =>
  new TextSearch(text, languageOf(localeOf(box)));

/** The options whose whole label is the text, literally or once folded. They are those shown, or else `items`. */
function wholeMatches<Item>({ base: { data } }: BwCombobox<Item>, search: TextSearch, items?: Item[]): Option[] {
  const { shown, labelReader } = data;
  const options: Option[] = [];
  for (const index of items?.keys() ?? shown.remote?.loadedIndexes() ?? shown.items.keys()) {
    if (!items && !shown.has(index)) continue;
    const item = (items ?? shown.items)[index];
    const label = labelReader(item);
    const distance = search.distanceTo(label);
    // The filter puts them first. A server may put them anywhere.
    if (distance === DIFFERENT && !shown.remote) break;
    if (distance === DIFFERENT) continue;
    const isOtherWord = distance === FOLDED && search.contradicts(label);
    options.push({ index, key: shown.keyOf(item), isEnabled: !data.isDisabled(item), label, distance, isOtherWord });
  }
  return options;
}

function nearest(options: Option[]): Option[] {
  const least = options.reduce((distance, option) => Math.min(distance, option.distance), DIFFERENT);
  return options.filter((option) => option.distance === least);
}

const selectedAmong = <Item>({ base: { selected } }: BwCombobox<Item>, options: Option[]): Option | undefined =>
  options.find(({ key }) => selected.has(key));

/** The first that is enabled, unless their labels differ: then only folding would be choosing among them. */
function undisputed(options: Option[]): Option | undefined {
  const areAlike = options.every(({ label, distance }) => distance === LITERAL || label === options[0].label);
  return areAlike ? options.find(({ isEnabled, isOtherWord }) => isEnabled && !isOtherWord) : undefined;
}

/** The index of the option to highlight for a text, or -1 where the user has to say which one they mean. */
export function indexToHighlight<Item>(box: BwCombobox<Item>, text: string): number {
  const whole = wholeMatches(box, searchFor(box, text));
  const options = nearest(whole);
  // Picking one of several selected options would remove it.
  const current = box.base.selected.isMultiple ? undefined : selectedAmong(box, options);
  const meant = current ?? undisputed(options);
  if (meant) return meant.index;
  const first = Math.max(box.base.cursor.enabledFrom(0, 1), 0);
  const isInDoubt = whole.some(({ isEnabled }) => isEnabled);
  return isInDoubt ? -1 : first;
}

/** What a text stands for when the user leaves: an option's index, what is selected already, or no option. */
export function choiceFor<Item>(box: BwCombobox<Item>, text: string, items?: Item[]): number | 'selected' | 'none' {
  const search = searchFor(box, text);
  // A custom value is not among the options, and a server may not have sent the selected one.
  if (box.base.selected.keys.some((key) => search.distanceTo(labelFor(box, key)) === LITERAL)) return 'selected';
  // Where any text will do, Pena is a value of its own beside Peña.
  const furthest = box.allowCustom ? CASELESS : FOLDED;
  const options = nearest(wholeMatches(box, search, items)).filter(({ distance }) => distance <= furthest);
  if (selectedAmong(box, options)) return 'selected';
  // The label of a disabled option must not get in as a custom value.
  const allDisabled = options.every(({ isEnabled }) => !isEnabled);
  return (allDisabled ? options[0] : undisputed(options))?.index ?? 'none';
}
