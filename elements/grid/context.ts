import { emit } from '../../src/base/emit.js';
import { adoptStyles } from '../../src/base/page-styles.js';
import { localeOf } from '../../src/binding/locale.js';
import type { GridQuery } from '../../src/collection/source.js';
import type { ItemsHooks } from '../../src/items/hooks.js';
import { Items } from '../../src/items/items.js';
import { effect } from '../../src/store/effects.js';
import { untracked } from '../../src/store/graph.js';
import { FeatureSet, type FeatureEntry } from './feature-set.js';
import type { GridContext, GridHost } from './feature.js';
import { gridRowStyles } from './grid.styles.js';
import { ITEM_ADDED } from './item-added.js';
import type { ColumnDefinition } from './model/column-definition.js';
import { Columns } from './model/columns.js';
import { CellCursor } from './model/cursor.js';
import { Edits } from './model/edits.js';
import { CellErrors } from './model/errors.js';
import { Lines } from './model/lines.js';
import { rulesView } from './model/rules-view.part.js';
import { Stages } from './model/stages.js';
import { DeclaredColumns, ownerOf } from './view/declared-columns.js';
import { GridView } from './view/grid-view.js';
import { hearCells, isForCellControl } from './view/input.js';

const firstGiven = <Value>(hooks: readonly (() => Value | undefined)[]): Value | undefined =>
  hooks.map((hook) => hook()).find((value) => value !== undefined);

/** Joins one grid's model, view and features to each other, and to what every element with items has. */
class Grid<Item> implements GridContext<Item> {
  readonly host: GridHost<Item>;
  readonly items: Items<Item>;
  readonly columns: Columns;
  readonly stages: Stages<Item>;
  readonly lines: Lines<Item>;
  readonly cursor: CellCursor<Item>;
  readonly edits: Edits<Item>;
  readonly errors = new CellErrors();
  readonly view: GridView<Item>;
  #features: FeatureSet<Item>;

  constructor(host: GridHost<Item>, features: readonly FeatureEntry[]) {
    const items = new Items(host, this.#hooks());
    const { data } = items;
    const declared = new DeclaredColumns(host);
    const locale = (): string | undefined => localeOf(host);
    this.host = host;
    this.items = items;
    this.columns = new Columns({
      owner: ownerOf(host),
      declared: () => declared.all,
      leading: () => this.#features.all('columns').flatMap((columns) => columns()),
      arrangers: () => this.#features.all('arrange'),
      items: () => firstGiven(this.#features.all('allItems')) ?? data.source,
      hasItemTemplate: () => !!(host.renderItem || host.itemTemplate || items.templates.inSlot().length),
      locale,
    });
    this.lines = new Lines({
      shown: () => data.shown,
      hasDraft: () => host.newItem,
      hasTotals: () => !data.source?.remote && this.columns.all.some(({ definition }) => definition.total),
    });
    this.cursor = new CellCursor(this.columns, this.lines, items.cursor);
    this.edits = new Edits(data, (type, detail) => emit(host, type, detail, true));
    this.stages = new Stages({
      given: () => data,
      rules: () => this.#features.all('rules').flatMap((rules) => rules() ?? []),
      appliers: () => this.#features.all('applyRules'),
      lacksFeature: () => this.#features.holdsRows,
      stages: () => this.#features.all('stage'),
      locale,
      readingAt: (path) => this.columns.forPath(path).format.contents.reading,
      hasRows: () => items.rows.inFlow.length > 0,
    });
    this.view = new GridView(this, {
      dressers: () => this.#features.all('dressCell'),
      painters: () => this.#features.all('paintRow'),
    });
    this.#features = new FeatureSet(this, features);
  }

  get emptyText(): string | undefined {
    return firstGiven(this.#features.all('emptyText'));
  }

  get query(): GridQuery | undefined {
    return firstGiven(this.#features.all('query'));
  }

  revealColumn(definition: ColumnDefinition): void {
    for (const reveal of this.#features.all('revealColumn')) reveal(definition);
  }

  revealItem(item: Item): void {
    untracked(() => {
      for (const reveal of this.#features.all('revealItem')) reveal(item);
    });
  }

  async loadFeatures(): Promise<void> {
    await this.#features.loadNeeded();
    if (this.stages.isWaiting) await rulesView.load();
  }

  #hooks(): Partial<ItemsHooks<Item>> {
    return {
      pageStyles: [gridRowStyles],
      startWithRows: () => this.#start(),
      project: (source) => this.stages.project(source),
      isLoading: () => this.items.defaults.isLoading() || this.stages.isWaiting,
      describeContainer: () =>
        Object.assign(
          this.view.describeContainer(),
          ...this.#features.all('describeGrid').map((describe) => describe()),
        ),
      fillRow: (row) => {
        for (const prepare of this.#features.all('prepareRow')) prepare(row);
        this.view.fillRow(row);
      },
      decorateRow: (row) => this.view.decorateRow(row),
      focusTarget: () => this.view.cursorCell?.element,
      isFromControl: (event) => isForCellControl(this.view, event),
      // The head has keys too, so they are all heard cell by cell.
      handleKey: () => false,
    };
  }

  #start(): (() => void)[] {
    const listening = new AbortController();
    hearCells(this, this.#features, listening.signal);
    return [
      () => listening.abort(),
      this.#features.start(listening.signal),
      effect(() => this.#adoptStyles()),
      ...this.view.start(),
    ];
  }

  /** The list is kept too, for when the grid moves into another document or shadow root. Tracked. */
  #adoptStyles(): void {
    const styles = this.#features.all('styles');
    this.items.hooks.pageStyles = [gridRowStyles, ...styles];
    if (styles.length) adoptStyles(this.host, [...styles]);
  }
}

export function setUpGrid<Item>(host: GridHost<Item>, features: readonly FeatureEntry[]): GridContext<Item> {
  const grid = new Grid(host, features);
  const tellListeners = (): void => grid.edits.listeners.forEach((listener) => listener.addedByPage?.());
  Object.defineProperty(host, ITEM_ADDED, { value: tellListeners });
  return grid;
}
