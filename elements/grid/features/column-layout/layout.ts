import { reportOnce } from '../../../../src/base/report-once.js';
import type { ColumnState } from '../../../../src/items/grid-types.js';
import { Derived } from '../../../../src/store/derived.js';
import type { GridContext } from '../../feature.js';
import type { ColumnDefinition } from '../../model/column-definition.js';
import type { Placement } from '../../model/column.js';
import { changeState, readState } from '../../state.js';
import { idsOf, mergeOrders, readStates, type States } from './states.js';
import { Widths } from './widths.js';

export type Side = 'before' | 'after';

type Change = [ColumnDefinition, Partial<ColumnState>];

/** Applies `columnLayout` to the columns, and changes it for the user. It holds only what differs from the page's own. */
export class Layout<Item> {
  readonly widths: Widths;
  #grid: GridContext<Item>;

  #states = new Derived((): States => {
    const { host } = this.#grid;
    const complain = (message: string): void =>
      reportOnce(host, Object.assign(new Error(message), { diagnostic: { code: 'invalid-state', message } }));
    return readStates(readState(host, 'columnLayout'), complain);
  });

  /** As text and without widths, so that neither resizing nor an equal layout makes the columns anew. */
  #arrangement = new Derived(() =>
    JSON.stringify([...this.#states.value.values()].map(({ id, hidden, frozen }) => ({ id, hidden, frozen }))),
  );

  #ids = new Derived(() => {
    const { given } = this.#grid.columns;
    const ids = idsOf(given);
    return new Map(given.map((definition, index) => [definition, ids[index]]));
  });

  constructor(grid: GridContext<Item>) {
    this.#grid = grid;
    this.widths = new Widths({
      widthOf: (definition) => this.#states.value.get(this.#idOf(definition))?.width,
      keep: (widths) => this.#change([...widths].map(([definition, width]) => [definition, { width }])),
      measure(definition) {
        const header = grid.view.head.rowOf('header')?.cells.find(({ column }) => column.definition === definition);
        return header?.element.offsetWidth ?? 0;
      },
    });
  }

  /** Tracked. */
  get isEmpty(): boolean {
    return !this.#states.value.size;
  }

  /** Tracked. */
  arrange(placements: readonly Placement[]): Placement[] {
    const states = new Map((JSON.parse(this.#arrangement.value) as ColumnState[]).map((state) => [state.id, state]));
    const byId = new Map(placements.map((placement) => [this.#idOf(placement.definition), placement]));
    const present = [...states.keys()].filter((id) => byId.has(id));
    const arranged = mergeOrders(present, [...byId.keys()]).map((id) => {
      const { definition, hidden, frozen } = byId.get(id)!;
      const state = states.get(id);
      const sizing = this.widths.sizingOf(definition);
      return { definition, sizing, hidden: state?.hidden ?? hidden, frozen: state?.frozen ?? frozen };
    });
    // With no header left, the user would have no menu to bring a column back.
    const spared = arranged.every(({ hidden }) => hidden) && arranged.find(({ definition }) => !definition.hidden);
    if (spared) spared.hidden = false;
    return arranged;
  }

  move(definition: ColumnDefinition, side: Side, neighbour: ColumnDefinition): void {
    const order = this.#order.filter((id) => id !== this.#idOf(definition));
    const place = order.indexOf(this.#idOf(neighbour)) + (side === 'after' ? 1 : 0);
    this.#change([], order.toSpliced(place, 0, this.#idOf(definition)));
  }

  set(definition: ColumnDefinition, field: 'hidden' | 'frozen', value: boolean): void {
    // A column that was spared would otherwise go when another comes back.
    const spared = this.#grid.columns.all.filter((column) => this.#stateOf(column.definition)?.hidden);
    this.#change([
      ...spared.map((column): Change => [column.definition, { hidden: undefined }]),
      [definition, { [field]: value === !!definition[field] ? undefined : value }],
    ]);
  }

  reset(): void {
    changeState(this.#grid.host, 'columnLayout', []);
  }

  get #order(): string[] {
    return this.#grid.columns.placements.map(({ definition }) => this.#idOf(definition));
  }

  #idOf(definition: ColumnDefinition): string {
    return this.#ids.value.get(definition)!;
  }

  #stateOf(definition: ColumnDefinition): ColumnState | undefined {
    return this.#states.value.get(this.#idOf(definition));
  }

  /** Columns that are absent now keep their entries and their places. An undefined field is taken out. */
  #change(changes: Change[], order = this.#order): void {
    const states = this.#states.value;
    const changesById = new Map(changes.map(([definition, change]) => [this.#idOf(definition), change]));
    const layout = mergeOrders(order, [...states.keys()]).map((id) => {
      const fields = Object.entries({ id, ...states.get(id), ...changesById.get(id) });
      return Object.fromEntries(fields.filter(([, value]) => value !== undefined)) as unknown as ColumnState;
    });
    changeState(this.#grid.host, 'columnLayout', layout);
  }
}
