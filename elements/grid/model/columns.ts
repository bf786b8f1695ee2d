import type { ItemSource } from '../../../src/collection/source.js';
import { Derived } from '../../../src/store/derived.js';
import type { ValueKind } from '../../../src/values/column.js';
import { AutoColumns } from './auto-columns.js';
import { declaredKind } from './cell-format.js';
import { ColumnContents } from './column-contents.js';
import type { ColumnDefinition, ColumnOwner } from './column-definition.js';
import { Column, type ColumnIdentity } from './column.js';
import { Population } from './population.js';

/** Where columns come from. Every function is tracked. */
export interface ColumnsSource {
  /** Answers for the columns that the grid makes itself. */
  readonly owner: ColumnOwner;
  /** Those of the page. With none, the columns come from the items. */
  declared(): ColumnDefinition[];
  /** Those that features put before all others. */
  leading(): ColumnDefinition[];
  items(): ItemSource | undefined;
  /** Whether the page says how a whole item looks. */
  hasItemTemplate(): boolean;
  locale(): string | undefined;
}

/** Which columns a grid has, in the order in which they are shown. All reads are tracked. */
export class Columns {
  #source: ColumnsSource;
  #population: Population;
  #automatic: AutoColumns;
  #identities = new WeakMap<ColumnDefinition, ColumnIdentity>();
  #lastId = 0;

  #all = new Derived(() => {
    const { declared } = this;
    const shown = (declared.length ? declared : this.#automatic.definitions).filter(({ hidden }) => !hidden);
    if (!shown.length) return [];
    const frozen = shown.filter((definition) => definition.frozen);
    const scrolling = shown.filter((definition) => !definition.frozen);
    const locale = this.#source.locale();
    return [...this.#source.leading(), ...frozen, ...scrolling].map(
      (definition, index) => new Column(definition, this.#identityOf(definition), index, locale),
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
