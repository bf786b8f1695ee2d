import type { CSSResult } from 'lit';
import type { Binding } from '../binding/binding.js';
import type { ItemSource } from '../collection/source.js';
import type { Items } from './items.js';
import type { ItemSelection } from './model/item-selection.js';
import type { Row } from './rows/row.js';
import type { Heading } from './rows/rows.js';
import type { Orientation, VirtualWindow } from './window/virtual-window.js';

/** Attributes by name. Null and undefined remove one. */
export type Attributes = Record<string, unknown>;

/** How an element tailors its `Items`. What it leaves out is as in a plain listbox: see `default-hooks.ts`. */
export interface ItemsHooks<Item> {
  // The parts. The two functions run inside the constructor of `Items`.

  /** Styles for the light DOM, besides those that all rows have. */
  pageStyles: CSSResult[];
  createSelection(items: Items<Item>): ItemSelection<Item>;
  createWindow(items: Items<Item>): VirtualWindow<Item>;
  /** Starts what lives for as long as the rows do, before the first is made. Returns the stop functions. */
  startWithRows(): (() => void)[];

  // What is shown. These are tracked.

  /** Turns the given items into those that are shown, by sorting, filtering or flattening. */
  project(source: ItemSource<Item>): ItemSource<Item>;
  orientation(): Orientation;
  /** Whether the view starts at the end, and stays there as items are added. */
  followsEnd(): boolean;
  /** False while no row should exist, as in a closed popup. */
  showsRows(): boolean;
  /** Whether items are on their way. The `loading` slot and `aria-busy` go by it. */
  isLoading(): boolean;
  /** When the result changes, all rows are made anew. */
  rowShape(): unknown;
  /** The attributes of the rows' container. */
  describeContainer(): Attributes;
  describeRow(row: Row<Item>): Attributes;
  /** Keeps a row's element current. The default sets what `describeRow` gives. */
  decorateRow(row: Row<Item>): void;
  /** What the default `fillRow` shows: `renderItem`'s result, or a template, or the label. */
  contentOf(row: Row<Item>, binding: Binding): unknown;

  // Making rows.

  /** Gives a new row its content. */
  fillRow(row: Row<Item>): void;
  /** Whether a row is shown as selected. It may depend on the selection and the cursor. */
  looksSelected(key: unknown, index: number): boolean;
  headingBefore(index: number, isFirstRendered: boolean): Heading | undefined;

  // What the user does.

  /** The element inside that takes the focus. */
  focusTarget(): HTMLElement | null | undefined;
  /** Whether an event belongs to a control in the row, and so is not the row's to act on. */
  isFromControl(event: Event, row: Row<Item>): boolean;
  /** Says whether the key was handled. */
  handleKey(event: KeyboardEvent, row: Row<Item>): boolean;
  handleClick(event: MouseEvent, row: Row<Item>, isTouch: boolean): void;
  /** Tells the form and the page of a new selection. */
  selectionChanged(): void;
}
