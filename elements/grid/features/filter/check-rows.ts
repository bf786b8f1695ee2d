import { clamp, createElement } from '../../../../src/base/attributes.js';
import { runKeyMap, type KeyMap } from '../../../../src/base/key-map.js';
import type { Entry } from './entries.js';

/** Up to this many all have a row. */
const ALL_RENDERED = 100;
/** How many rows are rendered before and after the first one in view. The list is never taller than that. */
const REACH = 20;
const PAGE = 7;

export interface Ticks {
  has(entry: Entry): boolean;
  set(entry: Entry, isTicked: boolean): void;
}

/** A scrolling list of checkboxes with one tab stop. All rows are equally tall, and only those near the view exist. */
export class CheckRows {
  readonly element: HTMLElement;
  #track = createElement('div', { class: 'track', role: 'list' });
  #ticks: Ticks;
  #entries: readonly Entry[] = [];
  #rows = new Map<number, HTMLInputElement>();
  #active = 0;

  constructor(label: string, ticks: Ticks) {
    this.#ticks = ticks;
    // Firefox would make a box that scrolls a tab stop of its own.
    this.element = createElement('div', { class: 'values', role: 'group', 'aria-label': label, tabindex: -1 });
    this.element.append(this.#track);
    this.element.addEventListener('scroll', () => this.update());
    const keys: KeyMap = [
      { key: 'ArrowDown', run: () => this.focusAt(this.#active + 1) },
      { key: 'ArrowUp', when: () => this.#active > 0, run: () => this.focusAt(this.#active - 1) },
      { key: 'PageDown', run: () => this.focusAt(this.#active + PAGE) },
      { key: 'PageUp', run: () => this.focusAt(this.#active - PAGE) },
      { key: 'Home', run: () => this.focusAt(0) },
      { key: 'End', run: () => this.focusAt(Infinity) },
    ];
    this.element.addEventListener('keydown', (event) => runKeyMap(keys, event, undefined));
  }

  show(entries: readonly Entry[]): void {
    this.#entries = entries;
    this.#active = 0;
    this.#rows.clear();
    this.#track.replaceChildren();
    this.#track.style.setProperty('--_count', String(entries.length));
    this.element.hidden = !entries.length;
    this.element.scrollTop = 0;
    this.update();
  }

  focusAt(index: number): void {
    if (!this.#entries.length) return;
    this.#active = clamp(index, 0, this.#entries.length - 1);
    const box = this.#rows.get(this.#active) ?? this.#add(this.#active);
    box.focus({ preventScroll: true });
    const { offsetTop, offsetHeight } = box.closest<HTMLElement>('.row')!;
    const { scrollTop, clientHeight } = this.element;
    this.element.scrollTop = clamp(scrollTop, offsetTop + offsetHeight - clientHeight, offsetTop);
    this.update();
  }

  /** Brings the rows in line with the view and the ticks. */
  update(): void {
    const count = this.#entries.length;
    const reach = count > ALL_RENDERED ? REACH : count;
    const first = Math.floor((this.element.scrollTop / (this.#track.offsetHeight || 1)) * count);
    for (const [index, box] of this.#rows) {
      if (index === this.#active || Math.abs(index - first) <= reach) continue;
      box.closest('.row')!.remove();
      this.#rows.delete(index);
    }
    for (let index = Math.max(0, first - reach); index < Math.min(count, first + reach); index++) {
      if (!this.#rows.has(index)) this.#add(index);
    }
    for (const [index, box] of this.#rows) {
      box.checked = this.#ticks.has(this.#entries[index]);
      box.tabIndex = index === this.#active ? 0 : -1;
    }
  }

  #add(index: number): HTMLInputElement {
    const entry = this.#entries[index];
    const box = createElement('input', { type: 'checkbox' });
    box.checked = this.#ticks.has(entry);
    box.addEventListener('change', () => this.#ticks.set(entry, box.checked));
    box.addEventListener('focus', () => {
      this.#active = index;
      for (const other of this.#rows.values()) other.tabIndex = other === box ? 0 : -1;
    });
    const place = { 'aria-posinset': index + 1, 'aria-setsize': this.#entries.length };
    const row = createElement('div', { class: 'row', role: 'listitem', ...place });
    row.style.setProperty('--_index', String(index));
    row.append(checkboxLabel(box, entry.label));
    const next = Math.min(...[...this.#rows.keys()].filter((other) => other > index));
    this.#track.insertBefore(row, this.#rows.get(next)?.closest('.row') ?? null);
    this.#rows.set(index, box);
    return box;
  }
}

export function checkboxLabel(box: HTMLInputElement, text: string): HTMLLabelElement {
  const label = createElement('label', { class: 'check' });
  const span = createElement('span', { title: text });
  span.textContent = text;
  label.append(box, span);
  return label;
}
