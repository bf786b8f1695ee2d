import { reportOnce } from '../../../../src/base/report-once.js';
import type { Sequence } from '../../../../src/collection/sequence.js';
import type { CellPosition, CellRange } from '../../../../src/items/grid-types.js';
import { Derived } from '../../../../src/store/derived.js';
import { fail } from '../../../../src/store/diagnostics.js';
import { effect } from '../../../../src/store/effects.js';
import { Signal, untracked } from '../../../../src/store/graph.js';
import { afterEffects } from '../../../../src/store/scheduler.js';
import { translate } from '../../../../src/store/settings.js';
import type { GridContext } from '../../feature.js';
import type { Column } from '../../model/column.js';
import { changeState, readState } from '../../state.js';
import { areaOf, contains, isOneCell, type Area, type Sheet } from './area.js';
import { Snapshot } from './snapshot.js';

const isIndex = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
const isPosition = (given?: Partial<CellPosition>): boolean => isIndex(given?.row) && isIndex(given?.column);

const copyOf = ({ from, to }: CellRange): CellRange => ({
  from: { row: from.row, column: from.column },
  to: { row: to.row, column: to.column },
});

const idOf = (range: CellRange | null): string => JSON.stringify(range && copyOf(range));

function checked(given: unknown): CellRange | null {
  if (given == null || given === '') return null;
  const range = given as CellRange;
  if (isPosition(range.from) && isPosition(range.to)) return copyOf(range);
  return fail('invalid-state', 'selectedRange has to be { from: { row, column }, to: { row, column } }, or null.');
}

/**
 * The selected cells. The range belongs to its items and columns, and not to its place: it moves with them, and when
 * they part it shrinks to the cursor's cell, or to nothing. So it never takes in a cell that nobody selected.
 */
export class RangeSelection<Item> {
  /** Set when the selected cells have gone. The focus then lands on another cell, which the user has not chosen. */
  isLost = false;
  #grid: GridContext<Item>;
  #sheet: Sheet<Item>;
  #changed = new Signal();
  #range: CellRange | null = null;
  #snapshot: Snapshot<Item> | undefined;
  /** The rows and columns that the range's positions count in. */
  #basis: { shown: Sequence<Item>; columns: readonly Column[] } | undefined;
  /** What the property held when it was last taken or set. Anything else there is the page's wish. */
  #agreedId = idOf(null);

  #given = new Derived(() => {
    const { host } = this.#grid;
    try {
      return checked(readState(host, 'selectedRange'));
    } catch (error) {
      reportOnce(host, error);
      return null;
    }
  });

  constructor(grid: GridContext<Item>, sheet: Sheet<Item>) {
    this.#grid = grid;
    this.#sheet = sheet;
  }

  /** For painting. Tracked. */
  get shownArea(): Area | undefined {
    this.#changed.track();
    return this.#range ? areaOf(this.#range) : undefined;
  }

  /** For acting on. The rows may have changed a moment ago, so it is checked against them first. */
  get range(): CellRange | null {
    this.#refresh();
    return this.#range;
  }

  get area(): Area | undefined {
    const { range } = this;
    return range ? areaOf(range) : undefined;
  }

  /** Returns the stop function. */
  start(): () => void {
    const { host, items, columns } = this.#grid;
    return effect(() => {
      void [host.cellSelection, this.#given.value, items.data.shown, columns.all];
      untracked(() => this.#refresh());
    });
  }

  select(range: CellRange | null): void {
    this.isLost = false;
    this.#hold(range);
    this.#publish();
  }

  selectCursor(): void {
    const { cursor } = this.#sheet;
    this.select(cursor ? { from: cursor, to: cursor } : null);
  }

  /** Moves the far corner. With no range, it starts one at the cursor. */
  extendTo(to: CellPosition): void {
    const range = { from: this.range?.from ?? this.#sheet.cursor ?? to, to };
    if (idOf(range) !== idOf(this.#range)) this.select(range);
  }

  announce(): void {
    const { area } = this;
    if (!area) return;
    const { items, lines } = this.#grid;
    const columns = this.#sheet.columnsIn(area);
    const rowCount = items.data.shown.remote
      ? area.bottom - area.top + 1
      : this.#sheet.itemRows(area.top, area.bottom).length;
    // Rows have the numbers that a screen reader gives them, which count the header.
    const words = {
      count: rowCount * columns.length,
      first: columns[0].heading,
      last: columns.at(-1)!.heading,
      top: lines.positionOfItem(area.top) + 1,
      bottom: lines.positionOfItem(area.bottom) + 1,
    };
    const text = isOneCell(area)
      ? translate('cellSelected', '{first}, row {top} selected', words)
      : translate('cellsSelected', '{count} cells selected, from {first}, row {top} to {last}, row {bottom}', words);
    items.announcer.sayAgain(text);
  }

  #refresh(): void {
    if (!this.#grid.host.cellSelection) {
      this.#agreedId = idOf(null);
      if (this.#range) this.#hold(null);
    } else if (idOf(this.#given.value) === this.#agreedId) this.#follow();
    else this.#take(this.#given.value);
  }

  /** A range that lies beyond the rows waits for them, as one does that is restored before the items have loaded. */
  #take(given: CellRange | null): void {
    const { last } = this.#sheet;
    const wanted = given && areaOf(given);
    if (!given || wanted!.top > last.row || wanted!.start > last.column) {
      if (!given) this.#agreedId = idOf(null);
      if (this.#range) this.#hold(null);
      return;
    }
    const within = ({ row, column }: CellPosition): CellPosition => ({
      row: Math.min(row, last.row),
      column: Math.min(column, last.column),
    });
    this.#agreedId = idOf(given);
    this.#hold({ from: within(given.from), to: within(given.to) });
    this.#bringCursor(this.#range!);
  }

  /** Otherwise the focus would come to a cell outside the range, and end it. */
  #bringCursor(range: CellRange): void {
    const { cursor, edits, items, view } = this.#grid;
    const now = this.#sheet.cursor;
    if (edits.editor || (now && contains(areaOf(range), now))) return;
    cursor.moveTo(this.#sheet.addressOf(range.from));
    if (items.rows.container.matches(':focus-within')) afterEffects(() => view.revealCursor());
  }

  #follow(): void {
    const { shown } = this.#grid.items.data;
    const snapshot = this.#snapshot;
    if (!snapshot || (shown === this.#basis?.shown && this.#grid.columns.all === this.#basis.columns)) return;
    const { columns, cursor } = this.#sheet;
    const found = snapshot.findAll(shown, columns);
    if (found && idOf(found) === idOf(this.#range)) {
      this.#basis = { shown, columns: this.#grid.columns.all };
      if (shown.remote) snapshot.noteLoaded(shown);
      return;
    }
    const rest = !found && cursor && snapshot.had(cursor, shown, columns) ? { from: cursor, to: cursor } : null;
    const hadSeveral = !isOneCell(areaOf(this.#range!));
    this.#hold(found ?? rest);
    this.isLost = !this.#range;
    this.#publish();
    if (!found && hadSeveral) this.#tellOfEnd();
  }

  /** The user's own paste has its own announcement. */
  #tellOfEnd(): void {
    const { items, edits } = this.#grid;
    if (!items.hasFocus || edits.hasJustWritten) return;
    items.announce(translate('rangeEnded', 'The cells have moved, and are no longer selected.'));
  }

  #hold(range: CellRange | null): void {
    const { items, columns } = this.#grid;
    const isSame = idOf(range) === idOf(this.#range);
    this.#range = range;
    this.#basis = { shown: items.data.shown, columns: columns.all };
    this.#snapshot = range ? new Snapshot(range, items.data.shown, this.#sheet.columns) : undefined;
    if (!isSame) this.#changed.trigger();
  }

  #publish(): void {
    const range = this.#range;
    this.#agreedId = idOf(range);
    if (this.#agreedId !== idOf(this.#given.value))
      changeState(this.#grid.host, 'selectedRange', range && copyOf(range));
  }
}
