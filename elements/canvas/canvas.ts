import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type PropertyValues } from 'lit';
import { beforeEachRender } from '../../src/base/element.js';
import { TWO_WAY } from '../../src/binding/element-controls.js';
import { Site } from '../../src/binding/site.js';
import { Items } from '../../src/items/items.js';
import type { Accessor } from '../../src/items/model/accessor.js';
import { SizeObserver } from '../../src/base/size-observer.js';
import { ItemsElement } from '../../src/items/items-element.js';
import { hasCommandKey } from '../../src/items/input/keyboard.js';
import type { Row } from '../../src/items/rows/row.js';
import { renderEmptyState, renderFailure } from '../../src/items/rows/status.js';
import { observable } from '../../src/store/observable.js';
import { finiteNumberOf } from '../../src/values/decimals.js';
import { Camera } from './camera.js';
import { canvasRowStyles, canvasStyles } from './canvas.styles.js';
import type { Corner } from './editing.js';
import { Geometry, SIDES, type Box } from './geometry.js';
import { handleEditKey, handleViewKey } from './keys.js';
import { drawLinks, type CanvasLink } from './links.js';
import { Pointers } from './pointers.js';

const CORNERS: Corner[] = [-1, 1].flatMap((x) => [-1, 1].map((y) => ({ x, y })));

const placing = ({ x, y, width, height }: Box): string =>
  `transform: translate(${x}px, ${y}px); width: ${width}px; height: ${height}px`;

/**
 * Items placed by their own coordinates, which the user can select, move, resize, zoom and pan.
 *
 * @tag bw-canvas
 * @fires {CustomEvent<{ item: Item, changes: Record<string, unknown> }>} item-edit - The user is moving or resizing an item. `changes` has the new values by path. Cancel it to leave the item as it is.
 * @fires {CustomEvent<{ zoom: number }>} zoom-change - The user has zoomed.
 * @slot under - An `<svg>` or a picture beneath the items, in their coordinates.
 * @slot over - The same, above the items.
 * @csspart link - A connector's `<path>`.
 * @csspart handle - A corner to resize by.
 * @csspart band - The rubber band.
 */
export class BwCanvas<Item = unknown> extends ItemsElement<Item> {
  /** @internal */
  static override styles: CSSResultGroup = [ItemsElement.styles, canvasStyles];

  /** @internal */
  static override properties: PropertyDeclarations = {
    itemX: { attribute: 'item-x' },
    itemY: { attribute: 'item-y' },
    itemWidth: { attribute: 'item-width' },
    itemHeight: { attribute: 'item-height' },
    movable: { type: Boolean },
    resizable: { type: Boolean },
    zoom: { type: Number },
    links: {},
    band: { state: true },
  };

  /** An item's left edge: a path or, if it need not be edited, a function. */
  declare itemX: Accessor<Item>;
  /** An item's top edge. */
  declare itemY: Accessor<Item>;
  /** An item's width. One with none is as wide as its content. */
  declare itemWidth: Accessor<Item>;
  /** An item's height. One with none is as high as its content. */
  declare itemHeight: Accessor<Item>;
  /** Lets the user move items. */
  declare movable: boolean;
  /** Lets the user resize the selected item. */
  declare resizable: boolean;
  /** Pixels to a unit of the model, from 0.1 to 10. Two-way. */
  declare zoom: number;
  /** Connectors, each `{ from, to }` with the keys of two items. The attribute takes JSON. */
  declare links: Iterable<CanvasLink> | null | undefined;
  /** The rubber band, while there is one. @internal */
  declare band: Box | undefined;

  /** @internal */
  readonly base: Items<Item> = new Items(this, {
    createWindow: (items) => new Camera(this, items),
    pageStyles: [canvasRowStyles],
    // So that all four arrows go from item to item where they do not move one.
    orientation: () => 'wrap',
    startWithRows: () => this.#startWithRows(),
    describeContainer: () => ({ ...this.base.defaults.describeContainer(), 'data-movable': this.movable ? '' : null }),
    fillRow: (row) => this.#fillRow(row),
    handleKey: (event, row) => this.#handleKey(event, row),
    handleClick: (event, row, isTouch) => this.#handleClick(event, row, isTouch),
  });
  /** @internal */
  readonly geometry: Geometry<Item> = new Geometry(this);
  #pointers = new Pointers(this);
  #site = new Site('');

  constructor() {
    super();
    [this.itemX, this.itemY, this.itemWidth, this.itemHeight] = SIDES;
    this.movable = this.resizable = false;
    this.zoom = 1;
    beforeEachRender(this, () => this.camera.draw());
  }

  /** @internal */
  get camera(): Camera<Item> {
    return this.base.window as Camera<Item>;
  }

  /** @internal */
  get [TWO_WAY](): Record<string, string | string[]> {
    return { ...(super[TWO_WAY] as object), zoom: 'zoom-change' };
  }

  #startWithRows(): (() => void)[] {
    const sizes = new SizeObserver(this, () => this.camera.updateSoon());
    sizes.observe(this.base.viewport!);
    return [() => sizes.disconnect(), drawLinks(this, this.renderRoot.querySelector('g')!)];
  }

  #fillRow(row: Row<Item>): void {
    this.base.defaults.fillRow(row);
    row.effect(() => {
      const values = this.geometry.valuesOf(row.item);
      const numbers = values.map(finiteNumberOf);
      const [x = 0, y = 0, width, height] = numbers;
      const { style } = row.element;
      style.transform = `translate(${x}px, ${y}px)`;
      style.width = width === undefined ? '' : width + 'px';
      style.height = height === undefined ? '' : height + 'px';
      if (width === undefined || height === undefined) this.geometry.followSize(row);
      // A size may be left out.
      const bad = numbers.findIndex((number, index) => number === undefined && (index < 2 || values[index] != null));
      if (bad < 0) return;
      const message = `The ${SIDES[bad]} of "${this.base.data.labelOf(row.item)}" is ${String(values[bad])}, which is no number.`;
      this.#site.report({ code: 'not-a-number', message }, this);
    });
  }

  #handleKey(event: KeyboardEvent, row: Row<Item>): boolean {
    if (this.base.hooks.isFromControl(event, row)) return false;
    return (
      handleEditKey(this, event, row) || handleViewKey(this, event, false) || this.base.defaults.handleKey(event, row)
    );
  }

  /** Shift adds, as Ctrl does, since the items between two on a plane are not those between them in the array. */
  #handleClick(event: MouseEvent, row: Row<Item>, isTouch: boolean): void {
    if (!event.shiftKey || hasCommandKey(event)) return this.base.defaults.handleClick(event, row, isTouch);
    this.base.focusIndex(row.index);
    this.base.selected.choose(row.index, 'toggle');
  }

  protected override render(): unknown {
    return this.base.renderFrame(this.#renderPlane());
  }

  protected override updated(changed: PropertyValues): void {
    this.camera.draw();
    super.updated(changed);
    if (['zoom', 'itemX', 'itemY'].some((name) => changed.has(name))) this.camera.updateSoon();
  }

  #renderPlane(): unknown {
    const { press, wheel } = this.#pointers;
    const onKey = (event: KeyboardEvent): unknown =>
      event.target === event.currentTarget && handleViewKey(this, event, true) && event.preventDefault();
    return html`<div part="viewport" tabindex="-1" @pointerdown=${press} @wheel=${wheel} @keydown=${onKey}>
        <div class="plane">
          <slot name="under"></slot>
          <svg aria-hidden="true">
            <marker id="head" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="5" markerHeight="5" orient="auto">
              <path d="M0 0 8 4 0 8z" fill="currentColor" />
            </marker>
            <g></g>
          </svg>
          <slot name="rows"></slot><slot name="over"></slot>${this.#renderHandles()}
          ${this.band ? html`<div part="band" .style=${placing(this.band)}></div>` : nothing}
        </div>
        ${renderEmptyState(this.base)}
      </div>
      ${renderFailure(this.base)}
      ${this.base.announcer.element}`;
  }

  #renderHandles(): unknown {
    const { selected, data } = this.base;
    const index = this.resizable && selected.entries.size === 1 ? selected.index : -1;
    if (!data.shown.has(index) || !data.isEnabledAt(index)) return nothing;
    const box = this.geometry.boxOf(observable(data.shown.items[index]), this.base.rows.at(index)?.element);
    const handle = (corner: Corner): unknown => {
      const cursor = corner.x === corner.y ? 'nwse' : 'nesw';
      // They keep their size at any zoom, and stand outside, so that a small item can still be taken hold of.
      const style = `left: ${50 + 50 * corner.x}%; top: ${50 + 50 * corner.y}%; cursor: ${cursor}-resize;
        transform: scale(${1 / this.camera.scale}) translate(${3 * corner.x}px, ${3 * corner.y}px)`;
      return html`<div part="handle" .corner=${corner} .style=${style}></div>`;
    };
    return html`<div class="frame" .style=${placing(box)}>${CORNERS.map(handle)}</div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-canvas': BwCanvas;
  }
}
