import { toFault } from '../../../../src/store/diagnostics.js';
import { raw } from '../../../../src/store/observer.js';
import { afterEffects } from '../../../../src/store/scheduler.js';
import { translate } from '../../../../src/store/settings.js';
import type { GridContext } from '../../feature.js';
import { textReaderFor, unreadableMessage, type TextReader } from '../../model/cell-editing.js';
import type { Column } from '../../model/column.js';
import { readOnlyMessage, type Change } from '../../model/edits.js';
import type { CellFault } from '../../model/errors.js';
import type { CellAddress, Line } from '../../model/lines.js';
import type { Sheet } from './area.js';
import { fullText } from './cell-text.js';
import { withPlainBreaks } from './table-text.js';

/** A message quotes no more of a text than this. */
const QUOTED_LENGTH = 40;

type Values = Map<string, unknown>;

const notLoadedMessage = (): string => translate('rowsNotLoaded', 'Some of these rows have not been loaded.');

function about(text: string, reason: string): string {
  const letters = [...text.slice(0, 2 * QUOTED_LENGTH + 1)];
  const start = letters.length > QUOTED_LENGTH ? `${letters.slice(0, QUOTED_LENGTH).join('')}…` : text;
  return text ? translate('valueRefused', '“{text}”: {reason}', { text: start, reason }) : reason;
}

const draftAddress = (column: Column): CellAddress => ({ kind: 'draft', rowKey: undefined, columnId: column.id });

/**
 * Gathers the new values of many cells, each with its item, and then writes all of them or none. Nothing is written
 * while it gathers, so the rows stay where the user saw them.
 */
export class Batch<Item> {
  /** How many cells that cannot be changed were left as they are. */
  passedOver = 0;
  #grid: GridContext<Item>;
  #sheet: Sheet<Item>;
  #edited = new Map<Item, { line: Line; values: Values }>();
  #added: Values[] = [];
  #faults: CellFault[] = [];
  #readers = new Map<Column, TextReader>();

  constructor(grid: GridContext<Item>, sheet: Sheet<Item>) {
    this.#grid = grid;
    this.#sheet = sheet;
  }

  get isRefused(): boolean {
    return this.#faults.length > 0;
  }

  /** Gives the rows' items. If some are not loaded, it refuses the batch and gives undefined. */
  itemsIn(rows: readonly number[]): Item[] | undefined {
    const { items, edits, cursor } = this.#grid;
    const { shown } = items.data;
    if (!edits.isPaused && rows.every((row) => shown.has(row))) return rows.map((row) => shown.items[row]);
    // A row that is not loaded has no cells to show a message in.
    this.#faults.push({ address: { ...cursor.line, columnId: cursor.column!.id }, message: notLoadedMessage() });
    return undefined;
  }

  canChange(row: number, column: Column): boolean {
    return column.editable && this.#grid.items.data.isEnabledAt(row);
  }

  refuse(row: number, column: Column, message: string): void {
    this.#faults.push({ address: { ...this.#grid.lines.itemAt(row), columnId: column.id }, message });
  }

  refuseNew(column: Column, message: string): void {
    this.#faults.push({ address: draftAddress(column), message });
  }

  /** Reads text as if it were typed into a cell. What the cell has already changes nothing, so any cell takes that. */
  type(row: number, column: Column, text: string): void {
    const item = this.#grid.items.data.shown.items[row];
    if (text === withPlainBreaks(fullText(column, item))) return;
    if (!this.canChange(row, column)) {
      if (text !== column.textOf(item)) this.refuse(row, column, about(text, readOnlyMessage()));
      return;
    }
    const { value, fault } = this.#read(column, text, column.read(item));
    if (fault) this.refuse(row, column, fault);
    else this.set(row, column, value);
  }

  set(row: number, column: Column, value: unknown): void {
    const item = raw(this.#grid.items.data.shown.items[row]);
    const path = column.path!;
    if (Object.is(value, raw(column.read(item)))) return;
    const edit = this.#edited.get(item) ?? { line: this.#grid.lines.itemAt(row), values: new Map<string, unknown>() };
    if (edit.values.has(path) && !Object.is(edit.values.get(path), value)) {
      this.refuse(row, column, translate('valueTwice', 'Another cell shows the same field, and gets another value.'));
    }
    this.#edited.set(item, edit);
    edit.values.set(path, value);
  }

  /** Reads one line of texts for a new item. An empty line adds none. */
  add(columns: readonly Column[], texts: readonly string[], line: number): void {
    const values: Values = new Map();
    for (const [place, column] of columns.entries()) {
      const text = texts[place];
      if (!text) continue;
      const { value, fault } = column.editable
        ? this.#read(column, text, undefined)
        : { fault: about(text, readOnlyMessage()) };
      if (fault) this.refuseNew(column, translate('inLine', 'Line {line}: {reason}', { line, reason: fault }));
      else if (value !== null) values.set(column.path!, value);
    }
    if (values.size) this.#added.push(values);
  }

  /** Writes, or marks the cells that are at fault. */
  finish(describe: (count: number) => string): void {
    const { items, errors } = this.#grid;
    const changes = this.isRefused ? undefined : this.#write();
    errors.setMarks(this.#faults);
    if (this.isRefused) this.#explain();
    if (!changes) return;
    const count = changes.reduce((sum, { values }) => sum + values.size, 0);
    const passedOver = translate('cellsPassedOver', 'Read-only cells left as they are: {count}.', {
      count: this.passedOver,
    });
    items.announcer.sayAgain(this.passedOver ? `${describe(count)} ${passedOver}` : describe(count));
  }

  #read(column: Column, text: string, replaced: unknown): { value?: unknown; fault?: string } {
    try {
      if (!this.#readers.has(column)) this.#readers.set(column, textReaderFor(column.format));
      const value = this.#readers.get(column)!(text, replaced);
      return value === undefined ? { fault: about(text, unreadableMessage()) } : { value };
    } catch (error) {
      return { fault: about(text, toFault(error).message || unreadableMessage()) };
    }
  }

  /** Gives the changes if they have been made. */
  #write(): Change<Item>[] | undefined {
    const { host, items, columns, cursor, edits, errors } = this.#grid;
    const changes: Change<Item>[] = [...this.#edited].map(([item, { values }]) => ({ type: 'edit', item, values }));
    let address: CellAddress = { ...cursor.line, columnId: cursor.column!.id };
    const noteRefusal = (item: Item, path: string): void => {
      const column = columns.editable.find((editable) => editable.path === path) ?? cursor.column!;
      address = { ...draftAddress(column), ...this.#edited.get(item)?.line };
    };
    try {
      for (const values of this.#added)
        changes.push({ type: 'add', item: host.createItem?.() ?? ({} as Item), values });
      if (!edits.apply(changes, noteRefusal)) return undefined;
    } catch (error) {
      this.#faults.push({ address, message: toFault(error).message || unreadableMessage() });
      return undefined;
    }
    const { keyOf } = items.data;
    for (const { item, values } of changes) for (const path of values.keys()) errors.touch(keyOf(raw(item)), path);
    return changes;
  }

  #explain(): void {
    const [{ address, message }] = this.#faults;
    const text = translate('cellsRefused', 'Nothing was changed. Marked cells: {count}. {reason}', {
      count: new Set(this.#faults.map(({ address: { index, columnId } }) => `${index} ${columnId}`)).size,
      reason: message,
    });
    this.#grid.items.announcer.sayAgain(text);
    // The message makes its row taller.
    afterEffects(() => this.#sheet.reveal(address));
  }
}
