import { Announcer } from '../../../../src/base/announcer.js';
import { createElement } from '../../../../src/base/attributes.js';
import { runKeyMap, type KeyMap } from '../../../../src/base/key-map.js';
import { translate } from '../../../../src/store/settings.js';
import { checkboxLabel, CheckRows } from './check-rows.js';
import type { Entry } from './entries.js';
import type { Apply, Ending, FilterForm } from './form.js';
import { searchFor, textTest } from './shown-text.js';

/** The checklist for `in`. It filters with each tick. With every value ticked there is no filter, so new values show too. */
export class ChecklistForm implements FilterForm {
  readonly element = createElement('div', { class: 'checklist' });
  #entries: readonly Entry[];
  #ticked: Set<Entry>;
  /** Those that the search has left. */
  #matches: readonly Entry[];
  #locale: string | undefined;
  #applyCondition: Apply;
  #searchBox = createElement('input', { type: 'search', autocomplete: 'off' });
  #allBox = createElement('input', { type: 'checkbox', tabindex: 0 });
  #nothing = createElement('div', { class: 'nothing' });
  #announcer = new Announcer();
  #rows: CheckRows;

  constructor(entries: readonly Entry[], ticked: Iterable<Entry>, locale: string | undefined, apply: Apply) {
    this.#entries = entries;
    this.#matches = entries;
    this.#ticked = new Set(ticked);
    this.#locale = locale;
    this.#applyCondition = apply;
    this.#rows = new CheckRows(translate('filterValues', 'Values'), {
      has: (entry) => this.#ticked.has(entry),
      set: (entry, isTicked) => this.#tick([entry], isTicked),
    });
    const searchBox = this.#searchBox;
    searchBox.placeholder = translate('filterSearch', 'Search');
    searchBox.ariaLabel = searchBox.placeholder;
    searchBox.addEventListener('input', () => this.#search());
    this.#allBox.addEventListener('change', () => this.#tick(this.#matches, this.#allBox.checked));
    this.#nothing.textContent = translate('noMatches', 'No matches');
    const all = checkboxLabel(this.#allBox, translate('selectAll', 'Select all'));
    // Without this role, a screen reader takes the arrow keys over at a checkbox, and finds only the rendered values.
    // The search stays outside, or Orca would not say the popup's name as it opens.
    const boxes = createElement('div', { class: 'boxes', role: 'application' });
    boxes.append(all, this.#rows.element);
    this.element.append(searchBox, boxes, this.#nothing, this.#announcer.element);
    this.element.addEventListener('keydown', (event) => this.#handleKey(event));
  }

  shown(): void {
    this.#rows.show(this.#matches);
    this.#nothing.hidden = this.#matches.length > 0;
    this.#allBox.parentElement!.hidden = !this.#matches.length;
    this.#showTicks();
  }

  apply(): true {
    const values = this.#entries.filter((entry) => this.#ticked.has(entry)).map(({ value }) => value);
    this.#applyCondition(values.length === this.#entries.length ? undefined : { op: 'in', value: values });
    return true;
  }

  /** As in a spreadsheet, confirming a search in a list that is all ticked keeps just what it has found. */
  finish(ending: Ending): true {
    const isNarrowed = this.#matches.length > 0 && this.#matches.length < this.#entries.length;
    if (ending !== 'confirm' || !isNarrowed || this.#ticked.size < this.#entries.length) return true;
    this.#ticked = new Set(this.#matches);
    return this.apply();
  }

  /** The arrows lead from the search through "Select all" into the list, and back. */
  #handleKey(event: KeyboardEvent): void {
    const { target } = event;
    const keys: KeyMap = [
      { key: 'ArrowDown', when: () => target === this.#searchBox, run: () => this.#allBox.focus() },
      { key: 'ArrowDown', run: () => this.#rows.focusAt(0) },
      { key: 'ArrowUp', when: () => target === this.#allBox, run: () => this.#searchBox.focus() },
      { key: 'ArrowUp', when: () => target !== this.#searchBox, run: () => this.#allBox.focus() },
    ];
    if (!event.defaultPrevented) runKeyMap(keys, event, undefined);
  }

  #search(): void {
    const search = searchFor(this.#searchBox.value, this.#locale);
    const isFoundIn = search && textTest(search);
    this.#matches = isFoundIn ? this.#entries.filter(({ label }) => isFoundIn(label)) : this.#entries;
    this.shown();
    this.#announcer.say(translate('matches', 'Matches: {count}', { count: this.#matches.length }));
  }

  #tick(entries: readonly Entry[], isTicked: boolean): void {
    for (const entry of entries) {
      if (isTicked) this.#ticked.add(entry);
      else this.#ticked.delete(entry);
    }
    this.#showTicks();
    this.apply();
  }

  #showTicks(): void {
    const count = this.#matches.filter((entry) => this.#ticked.has(entry)).length;
    this.#allBox.checked = count === this.#matches.length;
    this.#allBox.indeterminate = count > 0 && !this.#allBox.checked;
    this.#rows.update();
  }
}
