import type { Announcer } from '../../base/announcer.js';
import { isRightToLeft } from '../../base/attributes.js';
import { translate } from '../../store/settings.js';
import type { Cursor } from '../model/cursor.js';
import type { ItemData } from '../model/item-data.js';
import type { Choice, ItemSelection } from '../model/item-selection.js';
import type { Rows } from '../rows/rows.js';
import type { Orientation } from '../window/virtual-window.js';
import type { TypeAhead } from './type-ahead.js';

/** What it takes to tell how far a key moves. */
export interface DistanceHost {
  readonly element: Element;
  readonly orientation: Orientation;
  readonly window: { readonly pageSize: number; readonly columns: number };
}

export interface ChoosingHost<Item> {
  readonly selected: ItemSelection<Item>;
  readonly announcer: Announcer;
}

export interface NavigationHost<Item> extends ChoosingHost<Item> {
  readonly data: ItemData<Item>;
  readonly cursor: Cursor<Item>;
  focusIndex(index: number): void;
}

export interface ListKeysHost<Item> extends NavigationHost<Item>, DistanceHost {
  readonly element: Element & { readonly selection: string };
  readonly typeAhead: TypeAhead<Item>;
  activate(index: number): void;
}

/** What the user can operate, and so keeps its own keys and clicks when it is in a row. */
export const CONTROLS =
  'a[href], button, input, select, textarea, summary, [contenteditable], [tabindex], ' +
  'bw-checkbox, bw-switch, bw-slider, bw-combobox';

/** Makes Tab pass over the other rows, so that the element is one stop plus the controls of one row. */
export function skipOtherRows<Item>({ rows }: { rows: Rows<Item> }, current: object): void {
  const others = [...rows.all].filter((row) => row !== current);
  for (const { element } of others) element.inert = true;
  setTimeout(() => others.forEach(({ element }) => (element.inert = false)));
}

/** Whether an event comes from a control, or its label, inside this element. */
export function isFromControl(event: Event, within: Element): boolean {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(within)).some((node) => (node as Element).matches?.(CONTROLS + ', label'));
}

export const hasCommandKey = (event: KeyboardEvent | MouseEvent): boolean => event.ctrlKey || event.metaKey;

/** The key, with the left and right arrows swapped where text runs right to left. */
export function logicalKey({ key }: KeyboardEvent, element: Element): string {
  const mirrored = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }[key];
  return mirrored && isRightToLeft(element) ? mirrored : key;
}

/** What a click, or Space, means for the selection. A finger has no modifier keys, so each tap toggles. */
export function choiceOf(event: KeyboardEvent | MouseEvent, togglesAlone: boolean): Choice {
  if (event.shiftKey) return hasCommandKey(event) ? 'add-range' : 'range';
  return togglesAlone || hasCommandKey(event) ? 'toggle' : 'replace';
}

/** How many items a key moves the cursor by, if it does. */
export function distanceOf(host: DistanceHost, event: KeyboardEvent): number | undefined {
  const { orientation, window } = host;
  const key = logicalKey(event, host.element);
  const sign = /Up|Left|Home/.test(key) ? -1 : 1;
  if (key === 'Home' || key === 'End') return sign * Infinity;
  if (key === 'PageUp' || key === 'PageDown') return sign * window.pageSize;
  if (/^Arrow(Up|Down)$/.test(key) && orientation !== 'horizontal') return sign * window.columns;
  if (/^Arrow(Left|Right)$/.test(key) && orientation !== 'vertical') return sign;
}

/** Makes a change to the selection that the focused element's own state does not tell, and says how many are selected. */
export function chooseAloud<Item>(host: ChoosingHost<Item>, choose: () => void): void {
  const before = host.selected.entries;
  choose();
  if (host.selected.entries === before) return;
  host.announcer.sayAgain(translate('selectedCount', '{count} selected', { count: host.selected.keys.length }));
}

/** Takes the cursor somewhere. The selection comes along, or stretches with Shift, or stays with Ctrl. */
export function navigate<Item>(host: NavigationHost<Item>, index: number, event: KeyboardEvent): void {
  if (index < 0) return;
  const { selected, cursor, data } = host;
  if (event.shiftKey && !selected.entries.size) selected.anchor = data.shown.remember(cursor.index);
  host.focusIndex(index);
  const extendsSelection = event.shiftKey && event.key.length > 1;
  if (extendsSelection && selected.isMultiple) chooseAloud(host, () => selected.choose(index, choiceOf(event, false)));
  else if (extendsSelection) selected.choose(index);
  else if (!hasCommandKey(event)) selected.choose(index);
}

/** The keys of a listbox. Says whether the key was one of them. */
export function handleListKey<Item>(host: ListKeysHost<Item>, event: KeyboardEvent): boolean {
  const { cursor, selected, typeAhead } = host;
  if (event.altKey && event.key.length > 1) return false;
  const distance = distanceOf(host, event);
  if (distance) navigate(host, cursor.step(distance), event);
  else if (event.key === 'Enter') host.activate(cursor.index);
  else if (typeAhead.takes(event)) navigate(host, typeAhead.find(event.key), event);
  else if (event.key === ' ' && host.element.selection !== 'none') selected.choose(cursor.index, choiceOf(event, true));
  else if (selected.isMultiple && isSelectAll(event)) chooseAloud(host, () => selected.toggleAll());
  else return false;
  return true;
}

export const isSelectAll = (event: KeyboardEvent): boolean => hasCommandKey(event) && isLetter(event, 'a');

/** Whether a key is this Latin letter, or lies where it does on a keyboard that has none. */
export const isLetter = ({ key, code }: KeyboardEvent, letter: string): boolean =>
  key.toLowerCase() === letter || (key > '~' && code === 'Key' + letter.toUpperCase());
