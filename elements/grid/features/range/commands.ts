import { translate } from '../../../../src/store/settings.js';
import type { GridContext } from '../../feature.js';
import type { Column } from '../../model/column.js';
import { toField } from '../../model/fields.js';
import { lastCopy, noteCopy } from '../../model/last-copy.js';
import { rangeOf, type Area, type Sheet } from './area.js';
import { Batch } from './batch.js';
import { fieldOf } from './cell-text.js';
import { Cut, pendingCut, setCut } from './cut.js';
import { clear, fill, type Direction } from './fill.js';
import { paste, type Clip } from './paste.js';
import type { RangeSelection } from './selection.js';
import { readTable, rowCountIn, withPlainBreaks } from './table-text.js';

/** What the user can do to the selected cells, by key, pointer or touch. */
export class RangeCommands<Item> {
  #grid: GridContext<Item>;
  #sheet: Sheet<Item>;
  #selection: RangeSelection<Item>;

  constructor(grid: GridContext<Item>, sheet: Sheet<Item>, selection: RangeSelection<Item>) {
    this.#grid = grid;
    this.#sheet = sheet;
    this.#selection = selection;
  }

  /** The selected cells as tab-separated text. Where there is none to give, it tells the user why. */
  copy({ isCut = false } = {}): string | undefined {
    const area = this.#areaToUse();
    if (!area) return undefined;
    const batch = new Batch(this.#grid, this.#sheet);
    const items = batch.itemsIn(this.#sheet.itemRows(area.top, area.bottom));
    const columns = this.#sheet.columnsIn(area);
    const isMove = isCut && columns.some((column) => column.editable);
    const count = (items?.length ?? 0) * columns.length;
    batch.finish(() =>
      isMove
        ? translate('cellsCut', 'Cut. Cells: {count}. Paste to move them.', { count })
        : translate('cellsCopied', 'Copied. Cells: {count}.', { count }),
    );
    const lines = items?.map((item) => columns.map((column) => this.#fieldOf(column, item)).join('\t'));
    if (!lines) return undefined;
    // A last line that is empty would be taken for the end of the one before it.
    const text = lines.join('\n') + (lines.at(-1) ? '' : '\n');
    const copy = noteCopy(this.#grid.host, text, columns, items!);
    setCut(
      isMove ? new Cut(this.#grid as GridContext<unknown>, this.#sheet as Sheet<unknown>, copy, items!) : undefined,
    );
    return text;
  }

  clear(): void {
    const area = this.#areaToUse();
    if (area) clear(this.#grid, this.#sheet, area);
  }

  /** Splits the clipboard's text into cells. Its HTML, if it has any, helps to tell which quotes are pairs. */
  read(text: string, html = ''): Clip {
    const copy = lastCopy.current;
    // A grid copies no HTML, so that comes from elsewhere even if the text is the same.
    if (!copy || html || withPlainBreaks(text) !== withPlainBreaks(copy.text)) {
      return { table: readTable(text, rowCountIn(html)) };
    }
    const table = readTable(text, copy.values.length);
    const cut = pendingCut();
    const isAligned = table.length <= copy.values.length && table.every(({ length }) => length === copy.columns.length);
    return isAligned ? { table, copy, cut: cut?.copy === copy ? cut : undefined } : { table };
  }

  paste(clip: Clip): void {
    const area = this.#areaToUse();
    if (area) paste(this.#grid, this.#sheet, area, clip, (target) => this.#selection.select(rangeOf(target)));
  }

  /** Copies the first row into the others. One row alone takes the values of the row above it. */
  fillDown(): void {
    const area = this.#areaToUse();
    if (!area) return;
    const [first, second] = this.#sheet.itemRows(area.top, area.bottom, 2);
    const [top = first] = second === undefined && first > 0 ? this.#sheet.itemRows(first - 1, 0, 1) : [];
    fill(this.#grid, this.#sheet, { ...area, top }, { direction: 'down', sourceLength: 1 });
  }

  fillForward(): void {
    const area = this.#areaToUse();
    if (area) fill(this.#grid, this.#sheet, area, { direction: 'forward', sourceLength: 1 });
  }

  /** Continues the selected cells over a larger area, which becomes the selection. */
  fillTo(target: Area, direction: Direction): void {
    const area = this.#areaToUse();
    if (!area) return;
    const isVertical = direction === 'down' || direction === 'up';
    const sourceLength = isVertical ? this.#sheet.itemRows(area.top, area.bottom).length : area.end - area.start + 1;
    this.#selection.select(rangeOf(target));
    // A listener may have changed the rows, or refused the selection.
    const selected = this.#selection.area;
    const isTaken = selected && selected.bottom - selected.top === target.bottom - target.top;
    if (isTaken) fill(this.#grid, this.#sheet, selected, { direction, sourceLength });
  }

  /** The column that the grid makes for items with no fields has no path. */
  #fieldOf(column: Column, item: Item): string {
    const showsLabel = !column.path && column.definition.isAutomatic;
    return showsLabel ? toField(this.#grid.items.data.labelOf(item), '\t') : fieldOf(column, item);
  }

  #areaToUse(): Area | undefined {
    const { area } = this.#selection;
    if (area && this.#sheet.itemRows(area.top, area.bottom, 1).length) return area;
    this.#grid.items.announcer.sayAgain(translate('noCellsSelected', 'No cells are selected.'));
    return undefined;
  }
}
