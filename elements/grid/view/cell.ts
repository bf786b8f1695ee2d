import { mark, RENDERED, Scope } from '../../../src/binding/scope.js';
import type { Column } from '../model/column.js';
import type { CellAddress } from '../model/lines.js';
import type { CellRow } from './cell-row.js';

/** One rendered cell, and the scope of what is in it. */
export class Cell<Item> extends Scope {
  /** What `reconcile` knows it by. */
  key: unknown;
  readonly element: HTMLElement;
  readonly row: CellRow<Item>;
  column: Column;
  /** The control that lies over it while it is being edited. */
  editor: HTMLElement | undefined;
  /** What a feature has put in a cell of its own column. Its keys and clicks count as the cell's. */
  control: { readonly focusTarget: HTMLElement } | undefined;
  #lead: Element | undefined;
  #textNode: Text | undefined;
  #text = '';

  constructor(row: CellRow<Item>, column: Column, element: HTMLElement) {
    super(row.scope.context, row.scope.frame);
    this.row = row;
    this.column = column;
    this.element = element;
    mark(element, RENDERED, this);
  }

  /** With `last`, the span of nodes that `reconcile` moves. */
  get first(): HTMLElement {
    return this.element;
  }

  get last(): HTMLElement {
    return this.element;
  }

  get address(): CellAddress {
    return { ...this.row.line, columnId: this.column.id };
  }

  /** What has the focus while the keyboard is at this cell. */
  get focusTarget(): HTMLElement {
    return this.control?.focusTarget ?? this.element;
  }

  showText(text: string): void {
    if (text === this.#text) return;
    this.#text = text;
    if (this.#textNode) {
      this.#textNode.data = text;
    } else {
      this.#textNode = new Text(text);
      if (this.#lead?.parentNode === this.element) this.#lead.after(this.#textNode);
      else this.element.prepend(this.#textNode);
    }
  }

  /** What stands before the text or the template's content, such as the arrow of a row that opens. */
  get lead(): Element | undefined {
    return this.#lead;
  }

  showLead(lead: Element | undefined): void {
    if (lead !== this.#lead) this.#lead?.remove();
    this.#lead = lead;
    if (lead && lead.parentNode !== this.element) this.element.prepend(lead);
  }
}
