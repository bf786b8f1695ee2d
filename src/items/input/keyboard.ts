import type { Announcer } from '../../base/announcer.js';
import { isRightToLeft } from '../../base/attributes.js';
import { hasCommandKey, runKeyMap, type KeyMap } from '../../base/key-map.js';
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
  setTimeout(() => {
    for (const { element } of others) element.inert = false;
  });
}

/** Whether an event comes from a control, or its label, inside this element. */
export function isFromControl(event: Event, within: Element): boolean {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(within)).some((node) => (node as Element).matches?.(CONTROLS + ', label'));
}

/** The key, with the left and right arrows swapped where text runs right to left. */
function logicalKey({ key }: KeyboardEvent, element: Element): string {
  const mirrored = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }[key];
  return mirrored && isRightToLeft(element) ? mirrored : key;
}

/** What a click, or Space, means for the selection. A finger has no modifier keys, so each tap toggles. */
export function choiceOf(event: KeyboardEvent | MouseEvent, togglesAlone: boolean): Choice {
  if (event.shiftKey) return hasCommandKey(event) ? 'add-range' : 'range';
  return togglesAlone || hasCommandKey(event) ? 'toggle' : 'replace';
}

const BACKWARD_KEYS = ['ArrowUp', 'ArrowLeft', 'PageUp', 'Home'];

/** The keys that `distanceOf` knows, as a key map names them. */
export const MOVE_KEYS = [
  'Mod?-Shift?-ArrowUp',
  'Mod?-Shift?-ArrowDown',
  'Mod?-Shift?-ArrowBack',
  'Mod?-Shift?-ArrowForward',
  'Mod?-Shift?-PageUp',
  'Mod?-Shift?-PageDown',
  'Mod?-Shift?-Home',
  'Mod?-Shift?-End',
];

/** How many items a key moves the cursor by, if it does. */
export function distanceOf(host: DistanceHost, event: KeyboardEvent): number | undefined {
  const { orientation, window } = host;
  const key = logicalKey(event, host.element);
  const sign = BACKWARD_KEYS.includes(key) ? -1 : 1;
  if (key === 'Home' || key === 'End') return sign * Infinity;
  if (key === 'PageUp' || key === 'PageDown') return sign * window.pageSize;
  if ((key === 'ArrowUp' || key === 'ArrowDown') && orientation !== 'horizontal') return sign * window.columns;
  if ((key === 'ArrowLeft' || key === 'ArrowRight') && orientation !== 'vertical') return sign;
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

const LISTBOX_KEYS: KeyMap<ListKeysHost<unknown>> = [
  {
    key: MOVE_KEYS,
    run(host, event) {
      const distance = distanceOf(host, event);
      if (!distance) return false;
      navigate(host, host.cursor.step(distance), event);
    },
  },
  { key: 'Mod?-Shift?-Enter', run: (host) => host.activate(host.cursor.index) },
  {
    key: 'Character',
    when: ({ typeAhead }, event) => typeAhead.takes(event),
    run: (host, event) => host.typeAhead.type(event.key, (index) => navigate(host, index, event)),
  },
  {
    key: 'Any-Space',
    when: ({ element }) => element.selection !== 'none',
    run: ({ selected, cursor }, event) => selected.choose(cursor.index, choiceOf(event, true)),
  },
  {
    key: 'Mod-Alt?-Shift?-a',
    when: ({ selected }) => selected.isMultiple,
    run: (host) => chooseAloud(host, () => host.selected.toggleAll()),
  },
];

/** The keys of a listbox. Says whether the key was one of them. */
export const handleListKey = <Item>(host: ListKeysHost<Item>, event: KeyboardEvent): boolean =>
  runKeyMap(LISTBOX_KEYS, event, host as ListKeysHost<unknown>);
