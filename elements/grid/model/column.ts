import { toReader } from '../../../src/items/model/accessor.js';
import { missingPartOf } from '../../../src/store/part.js';
import { toText } from '../../../src/values/to-text.js';
import { checkEditable, declaredKind, formatterFor, type CellFormat } from './cell-format.js';
import { hasChoices } from './choices.js';
import type { ColumnContents } from './column-contents.js';
import type { ColumnDefinition, Sizing } from './column-definition.js';

/** A dot between names is a step of the path. Any other, as in `Invoice no.` or `PM2.5`, is part of the heading. */
const inWords = (path: string): string =>
  path
    .replace(/(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu, (letter) => ' ' + letter.toLowerCase())
    .replace(path.includes(' ') ? /_+/g : /_+|(?<!\d)\.(?=.)|\.(?=\p{L})/gu, ' ')
    .trim()
    .replace(/^./, (letter) => letter.toUpperCase());

/** The header, or else the path in words: `unitPrice` and `unit_price` give "Unit price". Tracked. */
export const headingOf = ({ header, path }: ColumnDefinition): string => header ?? inWords(path ?? '');

/** What a column keeps through every change to its definition. */
export interface ColumnIdentity {
  readonly id: string;
  readonly contents: ColumnContents;
}

/** How a column stands in the grid, which the user may have changed from what its definition says. */
export interface Placement {
  readonly definition: ColumnDefinition;
  readonly hidden: boolean;
  readonly frozen: boolean;
  /** Keeps its width in place of the definition. */
  readonly sizing?: Sizing;
}

/** A column as it is now, read once, so that a row has one thing to track and not each property of each column. */
export class Column {
  /** The same for as long as its definition lives, wherever the column moves. */
  readonly id: string;
  /** Its place among all the columns that are shown. */
  readonly index: number;
  readonly definition: ColumnDefinition;
  readonly sizing: Sizing;
  readonly path: string | undefined;
  readonly frozen: boolean;
  /** False too where the page asks for editing that cannot work. */
  readonly editable: boolean;
  /** What an item's cell holds: one text node, what the page renders, or a feature's control. */
  readonly content: 'text' | 'template' | 'control';
  readonly format: CellFormat;
  readonly read: (item: unknown) => unknown;
  #toCellText = toText;

  constructor(
    { definition, frozen, sizing }: Placement,
    { id, contents }: ColumnIdentity,
    index: number,
    locale?: string,
  ) {
    const { owner, path, type, format } = definition;
    this.id = id;
    this.index = index;
    this.definition = definition;
    this.sizing = sizing ?? definition;
    this.path = path;
    this.frozen = frozen;
    if (definition.holdsControls) this.content = 'control';
    else this.content = path && !definition.hasTemplate ? 'text' : 'template';
    this.read = toReader(path);
    this.format = {
      element: owner.element,
      type: type || undefined,
      format: typeof format === 'string' && /^\d+$/.test(format) ? Number(format) : format,
      locale,
      contents,
      isAutomatic: !!definition.isAutomatic,
    };
    this.editable = !!path && !!definition.editable;
    try {
      this.#toCellText = formatterFor(this.format);
      if (definition.editable) checkEditable(this.format);
    } catch (error) {
      // A column whose type or format is wrong still shows its values. One whose converter is on its way is made anew.
      owner.report(error);
      if (missingPartOf(error)) this.#toCellText = () => '';
      else this.editable = false;
    }
  }

  /** Worked out only when asked for, since most columns of a wide grid are never rendered. Tracked. */
  get isNumeric(): boolean {
    const { type, contents } = this.format;
    if (hasChoices(this.format)) return false;
    return type ? declaredKind(type) === 'number' : this.content === 'text' && contents.reading.kind === 'number';
  }

  /** Tracked. */
  get heading(): string {
    return headingOf(this.definition);
  }

  /** Tracked. */
  get width(): string | number | undefined {
    return this.sizing.width;
  }

  /** Tracked. */
  get sortable(): boolean {
    return !!this.path && !!this.definition.sortable;
  }

  textOf(item: unknown): string {
    return this.show(this.read(item));
  }

  /** The text of a cell that holds this value. */
  show(value: unknown): string {
    try {
      return this.#toCellText(value);
    } catch (error) {
      this.definition.owner.report(error);
      return missingPartOf(error) ? '' : toText(value);
    }
  }
}
