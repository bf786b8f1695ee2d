import { toReader } from '../../../../src/items/model/accessor.js';
import { toFault } from '../../../../src/store/diagnostics.js';
import { isDate, raw } from '../../../../src/store/observer.js';
import { afterEffects } from '../../../../src/store/scheduler.js';
import { translate } from '../../../../src/store/settings.js';
import { kindOfValue } from '../../../../src/values/column.js';
import type { GridContext } from '../../feature.js';
import { textReaderFor, unreadableMessage, type TextReader } from '../../model/cell-editing.js';
import type { Column } from '../../model/column.js';
import { readOnlyMessage, type Change } from '../../model/edits.js';
import type { CellFault } from '../../model/errors.js';
import { isStructure } from '../../model/fields.js';
import type { CellAddress, Line } from '../../model/lines.js';
import type { Sheet } from './area.js';
import { fullText } from './cell-text.js';
import type { CutCell } from './cut.js';
import { ownCopy, readStructure } from './structures.js';
import { withPlainBreaks } from './table-text.js';
import { transfer, type Source } from './transfer.js';

/** A message quotes no more of a text than this. */
const QUOTED_LENGTH = 40;

type Values = Map<string, unknown>;

/** What a cell is to get: text from anywhere, or the value of a cell of this page. */
export type Content = string | Source;

const textOf = (content: Content): string =>
  typeof content === 'string' ? content : withPlainBreaks(fullText(content.column, content.value));

const isSame = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (isDate(a) && isDate(b) && a.getTime() === b.getTime());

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
  #examples = new Map<Column, unknown>();
  /** The paths that have been given something, even what they had, by item. */
  #covered = new Map<unknown, Set<string>>();
  /** Values that leave their cells, and so need not be copied. */
  #moved = new Set<unknown>();
  #stuckCount = 0;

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

  /** Text is read as if it were typed into the cell. What the cell has already changes nothing, so any cell takes that. */
  put(row: number, column: Column, content: Content): void {
    const item = raw(this.#grid.items.data.shown.items[row]);
    const replaced = raw(column.read(item));
    this.#covered.set(item, (this.#covered.get(item) ?? new Set<string>()).add(column.path!));
    if (!this.canChange(row, column)) {
      const text = textOf(content);
      const isShown = text === textOf({ column, value: replaced }) || text === column.textOf(item);
      if (!isShown) this.refuse(row, column, about(text, readOnlyMessage()));
      return;
    }
    const { value, fault } = this.#valueFor(column, content, replaced);
    if (fault) this.refuse(row, column, fault);
    else this.#set(item, this.#grid.lines.itemAt(row), column, value);
  }

  /** Lets the values of these cells go to their new cells as the same objects. */
  willMove(cells: readonly CutCell[]): void {
    this.#moved = new Set(cells.map(({ value }) => value));
  }

  covers({ item, column }: CutCell): boolean {
    return !!this.#covered.get(item)?.has(column.path!);
  }

  /** Empties a cell whose row need not be shown. */
  empty({ item, column, value: replaced }: CutCell): void {
    const { items, lines, cursor } = this.#grid;
    const row = items.data.shown.indexOf(items.data.keyOf(item as Item), item as Item);
    const line = row < 0 ? cursor.line : lines.itemAt(row);
    const { value, fault } = this.#valueFor(column, '', replaced);
    if (fault) this.#faults.push({ address: { ...line, columnId: column.id }, message: fault });
    else this.#set(item as Item, line, column, value);
  }

  /** Reads one line for a new item. An empty line adds none. */
  add(columns: readonly Column[], contents: readonly Content[], line: number): void {
    const values: Values = new Map();
    for (const [place, column] of columns.entries()) {
      const content = contents.at(place) ?? '';
      const text = textOf(content);
      if (!text) continue;
      const { value, fault } = column.editable
        ? this.#valueFor(column, content, undefined)
        : { fault: about(text, readOnlyMessage()) };
      if (fault) this.refuseNew(column, translate('inLine', 'Line {line}: {reason}', { line, reason: fault }));
      else if (value !== null) values.set(column.path!, value);
    }
    if (values.size) this.#added.push(values);
  }

  /** Writes, or marks the cells that are at fault. `then` runs once the items have their new values. */
  finish(describe: (count: number) => string, then?: () => void): void {
    const { items, errors } = this.#grid;
    const lengthBefore = items.data.all.length;
    const isWritten = !this.isRefused && this.#write();
    errors.setMarks(this.#faults);
    if (this.isRefused) return this.#explain();
    const succeed = (): void => {
      then?.();
      items.announcer.sayAgain(this.#summary(describe));
    };
    if (isWritten) return succeed();
    // A page that cancels may be storing the changes itself, as with React.
    setTimeout(() => {
      if (this.#hasArrived(lengthBefore)) succeed();
      else items.announcer.sayAgain(translate('cellsUnchanged', 'The cells have not changed.'));
    });
  }

  #summary(describe: (count: number) => string): string {
    const all = [...this.#added, ...Array.from(this.#edited.values(), ({ values }) => values)];
    const done = describe(all.reduce((sum, { size }) => sum + size, 0));
    const count = this.passedOver;
    return count
      ? `${done} ${translate('cellsPassedOver', 'Read-only cells left as they are: {count}.', { count })}`
      : done;
  }

  #hasArrived(lengthBefore: number): boolean {
    const { all, shown, keyOf } = this.#grid.items.data;
    if (this.#added.length && all.length <= lengthBefore) return false;
    return [...this.#edited].every(([item, { line, values }]) => {
      const key = keyOf(item);
      // Without a key, a page's fresh copy of an item is known only by its place.
      const now = all.items[all.indexOf(key)] ?? shown.items[shown.indexOf(key)] ?? shown.items[line.index ?? -1];
      return [...values].every(([path, value]) => isSame(raw(toReader(path)(now)), value));
    });
  }

  #set(item: Item, line: Line, column: Column, value: unknown): void {
    const path = column.path!;
    if (isSame(value, raw(column.read(item)))) return;
    const edit = this.#edited.get(item) ?? { line, values: new Map<string, unknown>() };
    if (edit.values.has(path) && !isSame(edit.values.get(path), value)) {
      const message = translate('valueTwice', 'Another cell shows the same field, and gets another value.');
      this.#faults.push({ address: { ...line, columnId: column.id }, message });
    }
    this.#edited.set(item, edit);
    edit.values.set(path, value);
  }

  /** A value that shows what the column holds. Asking for it also has the column remember its type. */
  #exampleIn(column: Column): unknown {
    if (!this.#examples.has(column)) {
      const { all } = this.#grid.items.data;
      const items = all.remote ? Array.from(all.remote.loadedIndexes(), (index) => all.items[index]) : all.items;
      const { sample } = column.format.contents.readingToEdit;
      this.#examples.set(column, sample ?? raw(column.read(items.find((item) => kindOfValue(column.read(item))))));
    }
    return this.#examples.get(column);
  }

  #valueFor(column: Column, content: Content, replaced: unknown): { value?: unknown; fault?: string } {
    try {
      const usual = this.#exampleIn(column);
      const example = kindOfValue(replaced) ? replaced : (usual ?? replaced);
      const given = typeof content === 'string' ? { text: content } : transfer(content, column, example);
      if ('value' in given) {
        const isOwn = given.value === replaced || this.#moved.delete(given.value);
        return { value: isOwn ? given.value : ownCopy(column, given.value) };
      }
      if (given.text === textOf({ column, value: replaced }) && (given.text || !isStructure(column, replaced))) {
        return { value: replaced };
      }
      if (!this.#readers.has(column)) this.#readers.set(column, textReaderFor(column.format));
      const read = this.#readers.get(column)!;
      const value = isStructure(column, example)
        ? readStructure(column, given.text, example, read)
        : read(given.text, 'isWhole' in given ? undefined : replaced);
      return value === undefined ? { fault: about(given.text, unreadableMessage()) } : { value };
    } catch (error) {
      return { fault: about(textOf(content), toFault(error).message || unreadableMessage()) };
    }
  }

  /** Says whether the changes have been made. */
  #write(): boolean {
    const { host, items, columns, cursor, edits, errors } = this.#grid;
    const changes: Change<Item>[] = [...this.#edited].map(([item, { values }]) => ({ type: 'edit', item, values }));
    let address: CellAddress = { ...cursor.line, columnId: cursor.column!.id };
    const addressOf = (item: Item, path: string): CellAddress => {
      const column = columns.editable.find((editable) => editable.path === path) ?? cursor.column!;
      return { ...draftAddress(column), ...this.#edited.get(item)?.line };
    };
    const noteRefusal = (item: Item, path: string): void => {
      address = addressOf(item, path);
    };
    const noteStuck = (item: Item, path: string): void => {
      const message = translate('valueStuck', 'The old value could not be put back.');
      this.#faults.push({ address: addressOf(item, path), message });
      this.#stuckCount++;
    };
    try {
      for (const values of this.#added)
        changes.push({ type: 'add', item: host.createItem?.() ?? ({} as Item), values });
      if (!edits.apply(changes, noteRefusal, noteStuck)) return false;
    } catch (error) {
      this.#faults.unshift({ address, message: toFault(error).message || unreadableMessage() });
      return false;
    }
    const { keyOf } = items.data;
    for (const { item, values } of changes) for (const path of values.keys()) errors.touch(keyOf(raw(item)), path);
    return true;
  }

  #explain(): void {
    const [{ address, message }] = this.#faults;
    const details = {
      count: new Set(this.#faults.map(({ address: { index, columnId } }) => `${index} ${columnId}`)).size,
      reason: message,
    };
    const text = this.#stuckCount
      ? translate('cellsStuck', 'Some cells could not be changed back. Marked cells: {count}. {reason}', details)
      : translate('cellsRefused', 'Nothing was changed. Marked cells: {count}. {reason}', details);
    this.#grid.items.announcer.sayAgain(text);
    // The message makes its row taller.
    afterEffects(() => this.#sheet.reveal(address));
  }
}
