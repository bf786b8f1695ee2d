import { localeOf } from '../../../src/binding/locale.js';
import { dateConverters } from '../../../src/expression/date-converters.part.js';
import { numberReaders } from '../../../src/expression/number-readers.part.js';
import type { GridFileOptions } from '../../../src/items/grid-types.js';
import { raw } from '../../../src/store/observer.js';
import type { GridContext } from '../feature.js';
import type { Column } from '../model/column.js';
import { cellWriter, dialectOf, headingField, textField, type Dialect } from './file-export/cells.js';
import { itemsToExport, whenReady } from './file-export/rows.js';

const MEDIA_TYPES = { csv: 'text/csv', tsv: 'text/tab-separated-values' };
/** Without it, Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF';

/** The header and a line for each item. A grid none of whose columns has a path shows its items' labels. */
function linesOf<Item>(grid: GridContext<Item>, rows: readonly Item[], dialect: Dialect): string[] {
  const shown = grid.columns.all.filter(({ content }) => content !== 'control');
  const withPath = shown.filter(({ path }) => path);
  const columns = withPath.length ? withPath : shown.slice(0, 1);
  const writerOf = (column: Column): ((item: Item) => string) =>
    column.path ? cellWriter(column, dialect) : (item) => textField(grid.items.data.labelOf(item));
  const writers = columns.map(writerOf);
  const header = columns.map(({ heading }) => headingField(heading));
  const lineOf = (fields: string[]): string => `${fields.join(dialect.separator)}\r\n`;
  return [lineOf(header), ...rows.map((item) => lineOf(writers.map((write) => write(raw(item)))))];
}

export async function toFile<Item>(grid: GridContext<Item>, options: GridFileOptions): Promise<File> {
  const { name = 'table', signal = new AbortController().signal } = options;
  const format = options.format ?? (/\.tsv$/i.test(name) ? 'tsv' : 'csv');
  if (!Object.hasOwn(MEDIA_TYPES, format)) throw new TypeError(`toFile: "${format}" is no format. Use csv or tsv.`);
  signal.throwIfAborted();
  grid.edits.editor?.commit();
  // A column shows nothing while the code of its type is on its way.
  await Promise.all([dateConverters.load(), numberReaders.load()]);
  await whenReady(grid, signal);
  const rows = await itemsToExport(grid, signal);
  const lines = linesOf(grid, rows, dialectOf(format, localeOf(grid.host)));
  const fileName = /\.(csv|tsv|tab|txt)$/i.test(name) ? name : `${name}.${format}`;
  return new File([BYTE_ORDER_MARK + lines.join('')], fileName, { type: MEDIA_TYPES[format] });
}
