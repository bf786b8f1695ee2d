import type { KeyMap } from '../../src/base/key-map.js';
import type { Items } from '../../src/items/items.js';
import type { Row } from '../../src/items/rows/row.js';
import { translate } from '../../src/store/settings.js';
import type { Point } from './boxes.js';
import type { Camera } from './camera.js';
import type { Corner, StartEdit } from './editing.js';
import type { Geometry } from './geometry.js';

export interface EditKeyOptions<Item> {
  items: Pick<Items<Item>, 'selected' | 'window' | 'announce'>;
  geometry: Geometry<Item>;
  isMovable(): boolean;
  isResizable(): boolean;
  startEdit: StartEdit<Item>;
}

/** The plane does not mirror in right-to-left text, so neither do these. */
const DIRECTIONS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const BOTTOM_RIGHT: Corner = { x: 1, y: 1 };
const ZOOM_FACTOR = 1.25;
/** In pixels. */
const PAN_STEP = 40;
/** In the model's units, with Shift. Without, the step is 1. */
const LARGE_STEP = 10;

const arrowsWith = (modifiers: string): string[] => Object.keys(DIRECTIONS).map((arrow) => `${modifiers}-${arrow}`);

/** With Ctrl, the same keys are left to zoom the page. */
export const zoomKeys = (camera: Camera): KeyMap<unknown> => [
  { key: ['+', '='], run: () => camera.zoomBy(ZOOM_FACTOR) },
  { key: '-', run: () => camera.zoomBy(1 / ZOOM_FACTOR) },
  { key: '0', run: () => camera.zoomTo(1) },
];

/** For when no item has the focus. */
export const panKeys = (camera: Camera): KeyMap<unknown> => [
  {
    key: arrowsWith('Shift?'),
    run: (_, { key }) => camera.panBy(-PAN_STEP * DIRECTIONS[key].x, -PAN_STEP * DIRECTIONS[key].y),
  },
];

/** These move or resize the selection, or the focused item if that is no part of it. */
export function editKeys<Item>(options: EditKeyOptions<Item>): KeyMap<Row<Item>> {
  const { items, geometry } = options;

  function nudge(row: Row<Item>, event: KeyboardEvent, corner?: Corner): void {
    const { x, y } = DIRECTIONS[event.key];
    const step = event.shiftKey ? LARGE_STEP : 1;
    options.startEdit(row.selected ? items.selected.keys : [row.key], corner).update({ x: x * step, y: y * step });
    items.window.reveal(row.index);
    items.announce(translate('placed', 'At {x}, {y}; {width} by {height}', { ...geometry.boxOf(row.item, row) }));
  }

  return [
    { key: arrowsWith('Shift?'), when: options.isMovable, run: nudge },
    { key: arrowsWith('Alt-Shift?'), when: options.isResizable, run: (row, event) => nudge(row, event, BOTTOM_RIGHT) },
  ];
}
