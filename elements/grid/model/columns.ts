import type { ItemSource } from '../../../src/collection/source.js';
import { Derived } from '../../../src/store/derived.js';
import type { ValueKind } from '../../../src/values/column.js';
import { AutoColumns } from './auto-columns.js';
import { declaredKind } from './cell-format.js';
import { ColumnContents } from './column-contents.js';
import { AutomaticColumn, type ColumnDefinition, type ColumnOwner } from './column-definition.js';
import { Column, type ColumnIdentity, type Placement } from './column.js';
import { Population } from './population.js';

/** Takes all of the page's or the data's columns, and gives them in another order or state. */
export type Arranger = (placements: readonly Placement[]) => readonly Placement[];

/** Where columns come from. Every function is tracked. */
export interface ColumnsSource {
  /** Answers for the columns that the grid makes itself. */
  readonly owner: ColumnOwner;
  /** Those of the page. With none, the columns come from the items. */
  declared(): ColumnDefinition[];
  /** Those that features put before all others. */
  leading(): ColumnDefinition[];
  arrangers(): readonly Arranger[];
  items(): ItemSource | undefined;
  /** Whether the page says how a whole item looks. */
  hasItemTemplate(): boolean;
  locale(): string | undefined;
}

const placementOf = (definition: ColumnDefinition): Placement => ({
  definition,
  hidden: !!definition.hidden,
  frozen: !!definition.frozen,
});

/** Which columns a grid has, in the order in which they are shown. All reads are tracked. */
export class Columns {
  #source: ColumnsSource;
  #population: Population;
  #automatic: AutoColumns;
  #identities = new WeakMap<ColumnDefinition, ColumnIdentity>();
  #lastId = 0;
  #standIns = new Map<string, ColumnDefinition>();

  #placements = new Derived(() => {
    const given = this.given.map(placementOf);
    return this.#source.arrangers().reduce<readonly Placement[]>((placements, arrange) => arrange(placements), given);
  });

  #all = new Derived(() => {
    const shown = this.placements.filter(({ hidden }) => !hidden);
    if (!shown.length) return [];
    const frozen = shown.filter((placement) => placement.frozen);
    const scrolling = shown.filter((placement) => !placement.frozen);
    const locale = this.#source.locale();
    return [...this.#source.leading().map(placementOf), ...frozen, ...scrolling].map(
      (placement, index) => new Column(placement, this.#identityOf(placement.definition), index, locale),
    );
  });

  constructor(source: ColumnsSource) {
    this.#source = source;
    this.#population = new Population(source.items);
    this.#automatic = new AutoColumns(source, this.#population);
  }

  /** A new array after each change, except one of a width or a heading. */
  get all(): readonly Column[] {
    return this.#all.value;
  }

  /** What the page has declared, hidden columns included. */
  get declared(): readonly ColumnDefinition[] {
    return this.#source.declared();
  }

  /** The page's or the data's columns in their own order, hidden ones included. */
  get given(): readonly ColumnDefinition[] {
    const { declared } = this;
    return declared.length ? declared : this.#automatic.definitions;
  }

  /** The page's or the data's columns as they are arranged, hidden ones included. */
  get placements(): readonly Placement[] {
    return this.#placements.value;
  }

  /** The column that shows a path. For one that is hidden or absent, a column that is in no row, with the index -1. */
  forPath(path: string): Column {
    const shown = this.all.find((column) => column.path === path);
    if (shown) return shown;
    let definition = this.placements.find((placement) => placement.definition.path === path)?.definition;
    definition ??= this.#standIns.get(path) ?? new AutomaticColumn(this.#source.owner, { path });
    if (definition.isAutomatic) this.#standIns.set(path, definition);
    return new Column(placementOf(definition), this.#identityOf(definition), -1, this.#source.locale());
  }

  /** The first that shows data. It has a row's arrow, a group's label and a hidden column's error. */
  get first(): Column | undefined {
    return this.all.find(({ content }) => content !== 'control');
  }

  get editable(): Column[] {
    return this.all.filter((column) => column.editable);
  }

  withId(id: string): Column | undefined {
    return this.all.find((column) => column.id === id);
  }

  /** What the page says that the values at a path are. A hidden column counts too. */
  declaredKindAt(path: string): ValueKind | undefined {
    const definitions = this.declared.filter((definition) => definition.path === path);
    return declaredKind((definitions.find((definition) => definition.sortable) ?? definitions[0])?.type);
  }

  #identityOf(definition: ColumnDefinition): ColumnIdentity {
    let identity = this.#identities.get(definition);
    if (!identity) {
      this.#lastId++;
      const contents = new ColumnContents(definition, this.#population, this.#source.locale);
      identity = { id: `column-${this.#lastId}`, contents };
      this.#identities.set(definition, identity);
    }
    return identity;
  }
}
