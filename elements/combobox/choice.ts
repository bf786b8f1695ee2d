import { localeOf } from '../../src/binding/locale.js';
import { languageOf } from '../../src/values/text-language.js';
import { CASELESS, DIFFERENT, FOLDED, LITERAL, TextSearch } from '../../src/values/text-search.js';
import { labelFor } from './chips.js';
import type { BwCombobox } from './combobox.js';

interface Option {
  index: number;
  label: string;
  distance: number;
  /** Whether it only folds to the text, and is another word. */
  isOtherWord: boolean;
}

const searchFor = <Item>(box: BwCombobox<Item>, text: string): TextSearch =>
  new TextSearch(text, languageOf(localeOf(box)));

/** The shown options whose whole label is the text, literally or once folded. */
function wholeMatches<Item>({ data }: BwCombobox<Item>, search: TextSearch): Option[] {
  const { shown, labelReader } = data;
  const options: Option[] = [];
  for (const index of shown.remote?.loadedIndexes() ?? shown.items.keys()) {
    if (!shown.has(index)) continue;
    const label = labelReader(shown.items[index]);
    const distance = search.distanceTo(label);
    if (distance !== DIFFERENT) options.push({ index, label, distance, isOtherWord: distance === FOLDED && search.contradicts(label) });
    // The filter puts them first. A server may put them anywhere.
    else if (!shown.remote) break;
  }
  return options;
}

function nearest(options: Option[]): Option[] {
  const least = options.reduce((distance, option) => Math.min(distance, option.distance), DIFFERENT);
  return options.filter((option) => option.distance === least);
}

const selectedAmong = <Item>({ selected, data }: BwCombobox<Item>, options: Option[]): Option | undefined =>
  options.find(({ index }) => selected.has(data.shown.keyAt(index)));

/** The first that is enabled, unless their labels differ: then only folding would be choosing among them. */
function undisputed<Item>({ data }: BwCombobox<Item>, options: Option[]): Option | undefined {
  const areAlike = options.every(({ label, distance }) => distance === LITERAL || label === options[0].label);
  return areAlike ? options.find(({ index, isOtherWord }) => !isOtherWord && data.isEnabledAt(index)) : undefined;
}

/** The index of the option to highlight for a text, or -1 where the user has to say which one they mean. */
export function indexToHighlight<Item>(box: BwCombobox<Item>, text: string): number {
  const whole = wholeMatches(box, searchFor(box, text));
  const options = nearest(whole);
  // Picking one of several selected options would remove it.
  const current = box.selected.isMultiple ? undefined : selectedAmong(box, options);
  const meant = current ?? undisputed(box, options);
  if (meant) return meant.index;
  const first = Math.max(box.cursor.enabledFrom(0, 1), 0);
  const isInDoubt = whole.some(({ index }) => box.data.isEnabledAt(index));
  return isInDoubt ? -1 : first;
}

/** What a text stands for when the user leaves: an option's index, what is selected already, or no option. */
export function choiceFor<Item>(box: BwCombobox<Item>, text: string): number | 'selected' | 'none' {
  const search = searchFor(box, text);
  // A custom value is not among the options, and a server may not have sent the selected one.
  if (box.selected.keys.some((key) => search.distanceTo(labelFor(box, key)) === LITERAL)) return 'selected';
  // Where any text will do, Pena is a value of its own beside Peña.
  const furthest = box.allowCustom ? CASELESS : FOLDED;
  const options = nearest(wholeMatches(box, search)).filter(({ distance }) => distance <= furthest);
  if (selectedAmong(box, options)) return 'selected';
  // The label of a disabled option must not get in as a custom value.
  const allDisabled = options.every(({ index }) => !box.data.isEnabledAt(index));
  return (allDisabled ? options[0] : undisputed(box, options))?.index ?? 'none';
}
