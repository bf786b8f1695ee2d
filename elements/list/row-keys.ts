import { runKeyMap, type KeyMap } from '../../src/base/key-map.js';
import { controlOf, controlsIn, focusFirst, isSpareArrow } from '../../src/items/input/controls.js';
import { handleListKey, isFromControl, skipOtherRows, type ListKeysHost } from '../../src/items/input/keyboard.js';
import type { Row } from '../../src/items/rows/row.js';
import type { Rows } from '../../src/items/rows/rows.js';

/** A key press in a row that holds controls. */
interface RowPress {
  isVertical: boolean;
  row: HTMLElement;
  controls: HTMLElement[];
  /** The one of `controls` that has the focus. */
  control: HTMLElement | undefined;
  isInControl: boolean;
}

/** Whether the key is the list's, and not that of a control in the row. */
const isForList = ({ isInControl, control }: RowPress, event: KeyboardEvent): boolean =>
  !isInControl || isSpareArrow(event, control);

const movesAlongRow = (press: RowPress, event: KeyboardEvent): boolean => press.isVertical && isForList(press, event);

/** Focuses the next of these stops after the one that has the focus. */
const focusNext = (stops: HTMLElement[], { control, row }: RowPress): boolean =>
  focusFirst(stops.slice(stops.indexOf(control ?? row) + 1));

const ROW_KEYS: KeyMap<RowPress> = [
  { key: ['Any-F2', 'Any-Escape'], when: ({ isInControl }) => isInControl, run: ({ row }) => focusFirst([row]) },
  { key: 'Any-F2', when: ({ isInControl }) => !isInControl, run: ({ controls }) => focusFirst(controls) },
  { key: 'Any-ArrowForward', when: movesAlongRow, run: (press) => focusNext([press.row, ...press.controls], press) },
  {
    key: 'Any-ArrowBack',
    when: movesAlongRow,
    run: (press) => focusNext([press.row, ...press.controls].reverse(), press),
  },
];

/** The keys of a list whose rows hold controls. Says whether the key was handled. */
export function handleGridKey<Item>(
  list: ListKeysHost<Item> & { rows: Rows<Item> },
  event: KeyboardEvent,
  row: Row<Item>,
): boolean {
  if (event.code === 'Tab') skipOtherRows(list, row);
  const controls = controlsIn(row.element);
  const press = {
    isVertical: list.orientation === 'vertical',
    row: row.element,
    controls,
    control: controlOf(event, controls),
    isInControl: isFromControl(event, row.element),
  };
  return runKeyMap(ROW_KEYS, event, press) || (isForList(press, event) && handleListKey(list, event));
}
