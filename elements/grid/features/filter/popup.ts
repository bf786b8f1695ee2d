import { createElement } from '../../../../src/base/attributes.js';
import { runKeyMap, type KeyMap } from '../../../../src/base/key-map.js';
import { showPopup } from '../../../../src/base/popup.js';
import { sheetsFor } from '../../../../src/base/sheets.js';
import { baseStyles } from '../../../../src/base/styles.js';
import type { GridFilter } from '../../../../src/items/grid-types.js';
import { effect } from '../../../../src/store/effects.js';
import { untracked } from '../../../../src/store/graph.js';
import { afterEffects } from '../../../../src/store/scheduler.js';
import { translate } from '../../../../src/store/settings.js';
import type { GridContext } from '../../feature.js';
import type { Cell } from '../../view/cell.js';
import type { Condition, Ending, FilterForm } from './form.js';
import { formFor, modesFor, nameOf, type Mode } from './modes.js';
import type { FilterState } from './state.js';
import { popupStyles } from './styles.js';

export interface Opener {
  /** A press on it is not a press outside. */
  readonly button: HTMLElement;
  /** Whether the column still has a filter. Tracked. */
  isWanted(): boolean;
  closed(): void;
}

function button(text: string, click: () => void): HTMLButtonElement {
  // Without a tabindex, Safari neither tabs to a button nor focuses one that is clicked.
  const element = createElement('button', { type: 'button', tabindex: 0 });
  element.textContent = text;
  element.addEventListener('click', click);
  return element;
}

/** One column's open filter. It has a shadow root inside the grid's, so no form around the grid owns its controls. */
export class FilterPopup<Item> {
  #grid: GridContext<Item>;
  #state: FilterState<Item>;
  #header: Cell<Item>;
  #path: string;
  #element = createElement('div', { popover: 'manual', part: 'filter', role: 'dialog', tabindex: -1 });
  #root = this.#element.attachShadow({ mode: 'open' });
  #form!: FilterForm;
  /** The filter that the controls stand for. The page may have given the path others. */
  #filter: GridFilter | undefined;
  #stops: (() => void)[] = [];

  constructor(grid: GridContext<Item>, state: FilterState<Item>, header: Cell<Item>, opener: Opener) {
    const { host, items } = grid;
    this.#grid = grid;
    this.#state = state;
    this.#header = header;
    this.#path = header.column.path!;
    this.#filter = state.filterAt(this.#path);
    this.#element.ariaLabel = translate('filterColumn', 'Filter {column}', { column: header.column.heading });
    this.#root.adoptedStyleSheets = sheetsFor(host.ownerDocument, [baseStyles, popupStyles]);
    this.#render();
    host.renderRoot.append(this.#element);
    const hide = showPopup(this.#element, header.element, header.column.isNumeric ? 'end' : 'start');
    this.#form.shown?.();
    (this.#root.querySelector('input') ?? this.#tabStops()[0]).focus({ preventScroll: true });

    const stopWatching = effect(() => {
      const isOutdated = items.inactive || !opener.isWanted() || header.column.definition.path !== this.#path;
      if (isOutdated) afterEffects(() => this.close());
    });
    this.#stops = [this.#listen(opener), stopWatching, () => this.#returnFocus(), hide, () => opener.closed()];
  }

  /** Applies what is typed, if it can be read, and closes. */
  finish(): void {
    this.#leave('leave');
  }

  close(): void {
    this.#form.cancel?.();
    untracked(() => this.#stops.splice(0).forEach((stop) => stop()));
    this.#element.remove();
  }

  #leave(ending: Ending): void {
    if (this.#stops.length) this.#form.finish(ending);
    this.close();
  }

  #render(): void {
    const [modes, mode] = modesFor(this.#grid, this.#header.column, this.#filter);
    this.#form = this.#formFor(mode);
    const actions = createElement('div', { class: 'actions' });
    actions.append(
      button(translate('filterClear', 'Clear'), () => this.#clear()),
      button(translate('filterDone', 'Done'), () => this.#confirm()),
    );
    if (modes.length > 1) this.#root.append(this.#modeSelect(modes, mode));
    this.#root.append(this.#form.element, actions);
  }

  #modeSelect(modes: readonly Mode[], current: Mode): HTMLSelectElement {
    const select = createElement('select', { 'aria-label': translate('filterCondition', 'Condition') });
    select.append(...modes.map((mode) => new Option(nameOf(mode), mode, false, mode === current)));
    select.addEventListener('change', () => {
      const old = this.#form;
      old.finish('leave');
      old.cancel?.();
      this.#form = this.#formFor(select.value as Mode);
      old.element.replaceWith(this.#form.element);
      this.#form.shown?.();
      this.#form.apply();
    });
    return select;
  }

  #formFor(mode: Mode): FilterForm {
    return formFor(this.#grid, this.#header.column, mode, this.#filter, (condition) => this.#apply(condition));
  }

  #apply(condition: Condition | undefined): void {
    const { filters } = this.#state;
    const old = this.#filter;
    // The page may have answered the last change with a filter of its own for this path, which must not pile up.
    const isStillThere = !old || filters.some((filter) => JSON.stringify(filter) === JSON.stringify(old));
    this.#filter = condition && { path: this.#path, ...condition };
    this.#state.replace(isStillThere ? old : this.#state.filterAt(this.#path), this.#filter);
  }

  #clear(): void {
    this.close();
    this.#state.clear(this.#path);
  }

  #confirm(): void {
    if (this.#form.finish('confirm')) this.close();
    else this.#root.querySelector<HTMLElement>('[aria-invalid]')?.focus();
  }

  #returnFocus(): void {
    const { host } = this.#grid;
    const { element } = this.#header;
    if (!this.#element.matches(':focus-within')) return;
    if (element.isConnected) element.focus({ preventScroll: true });
    // The header may be on its way out, with its column.
    afterEffects(() => element.isConnected || host.focus({ preventScroll: true }));
  }

  #tabStops(): HTMLElement[] {
    const controls = [...this.#root.querySelectorAll<HTMLElement>('select, input, button')];
    return controls.filter((control) => control.tabIndex >= 0 && !control.closest('[hidden]'));
  }

  /** Tab goes round in the popup, which has no place in the page's own order. */
  #tab(step: number): void {
    const stops = this.#tabStops();
    const index = stops.indexOf(this.#root.activeElement as HTMLElement);
    const next = stops.at(index < 0 ? Math.min(step, 0) : (index + step) % stops.length)!;
    next.focus();
    if (next.matches('[type=text]')) (next as HTMLInputElement).select();
  }

  /** Returns the stop function. */
  #listen({ button }: Opener): () => void {
    const element = this.#element;
    const listening = new AbortController();
    const { signal } = listening;
    const keys: KeyMap = [
      { key: ['Any-Escape', 'Alt-ArrowUp'], run: () => this.#leave('escape') },
      { key: 'Enter', when: () => this.#root.activeElement?.localName === 'input', run: () => this.#confirm() },
      { key: 'Tab', run: () => this.#tab(1) },
      { key: 'Shift-Tab', run: () => this.#tab(-1) },
    ];
    element.addEventListener('keydown', (event) => runKeyMap(keys, event, undefined), { signal });
    // On the grid, `input` means that the selection has changed, and a key or a click means a row.
    for (const type of ['input', 'beforeinput', 'change', 'keydown', 'keyup', 'click', 'dblclick']) {
      element.addEventListener(type, (event) => event.stopPropagation());
    }
    const gridRoot = this.#grid.host.getRootNode() as ShadowRoot;
    const leaveIfOutside = (event: Event): void => {
      const path = event.composedPath();
      // The document cannot see into a closed shadow root, and leaves what happens there to that root's listener.
      const isHidden = gridRoot.mode === 'closed' && path[0] === gridRoot.host;
      if (!isHidden && !path.includes(element) && !path.includes(button)) this.finish();
    };
    // Focus that moves within a shadow root is not heard outside it, so the grid's own root listens too.
    for (const root of new Set([element.ownerDocument, gridRoot])) {
      for (const type of ['focusin', 'pointerdown'])
        root.addEventListener(type, leaveIfOutside, { signal, capture: true });
    }
    return () => listening.abort();
  }
}
