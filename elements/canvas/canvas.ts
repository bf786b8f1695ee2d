import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { emit } from '../../src/base/emit.js';
import { hasCommandKey, runKeyMap, type KeyMap } from '../../src/base/key-map.js';
import { SizeObserver } from '../../src/base/size-observer.js';
import type { ElementProperties } from '../../src/base/two-way.js';
import { parseJsonAttribute } from '../../src/binding/json-attribute.js';
import { Site } from '../../src/binding/site.js';
import { ItemsElement } from '../../src/items/items-element.js';
import { Items } from '../../src/items/items.js';
import type { Accessor } from '../../src/items/model/accessor.js';
import type { Row } from '../../src/items/rows/row.js';
import { renderEmptyState, renderFailure } from '../../src/items/rows/status.js';
import { observable } from '../../src/store/observable.js';
import { Camera } from './camera.js';
import { canvasRowStyles, canvasStyles } from './canvas.styles.js';
import { Edit, type EditOptions } from './editing.js';
import { COORDINATES, Geometry } from './geometry.js';
import { editKeys, panKeys, zoomKeys } from './keys.js';
import { drawLinks, type CanvasLink } from './links.js';
import { renderBand, renderHandles } from './overlays.js';
import { PlaneWindow } from './plane-window.js';
import { Pointers } from './pointers.js';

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
  static override properties: ElementProperties = {
    itemX: { attribute: 'item-x' },
    itemY: { attribute: 'item-y' },
    itemWidth: { attribute: 'item-width' },
    itemHeight: { attribute: 'item-height' },
    movable: { type: Boolean },
    resizable: { type: Boolean },
    zoom: { type: Number, twoWay: 'zoom-change' },
    links: {},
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
  /** Pixels to a unit of the model, from 0.1 to 10. */
  declare zoom: number;
  /** Connectors, each `{ from, to }` with the keys of two items. The attribute takes JSON. */
  declare links: Iterable<CanvasLink> | null | undefined;

  #site = new Site('');
  #camera: Camera = new Camera({
    viewport: () => this.#items.viewport,
    zoom: () => this.zoom,
    setZoom: (zoom) => {
      this.zoom = zoom;
      emit(this, 'zoom-change', { zoom });
    },
    onPan: () => this.#window.updateSoon(),
  });
  #geometry: Geometry<Item> = new Geometry({
    element: this,
    accessors: () => [this.itemX, this.itemY, this.itemWidth, this.itemHeight],
    onNotANumber: (item, coordinate, value) => {
      const label = this.#items.data.labelOf(item);
      const message = `The ${coordinate} of "${label}" is ${String(value)}, which is no number.`;
      this.#site.report({ code: 'not-a-number', message }, this);
    },
  });
  #items: Items<Item> = new Items(this, {
    pageStyles: [canvasRowStyles],
    createWindow: (items) => new PlaneWindow(items, this.#camera, this.#geometry),
    startWithRows: () => [this.#followViewportSize(), this.#drawLinks()],
    // All four arrows then go from item to item, where they do not move one.
    orientation: () => 'wrap',
    describeContainer: () => ({
      ...this.#items.defaults.describeContainer(),
      'data-movable': this.movable ? '' : null,
    }),
    fillRow: (row) => {
      this.#items.defaults.fillRow(row);
      row.effect(() => this.#geometry.place(row));
    },
    handleKey: (event, row) => this.#handleRowKey(event, row),
    handleClick: (event, row, isTouch) => this.#handleClick(event, row, isTouch),
  });
  #editing: EditOptions<Item> = {
    items: this.#items,
    geometry: this.#geometry,
    allows: (detail) => emit(this, 'item-edit', detail, true),
    writeInView: (write) => this.#window.ignoringWrites(write),
  };
  #pointers: Pointers<Item> = new Pointers({
    items: this.#items,
    camera: this.#camera,
    geometry: this.#geometry,
    isMovable: () => this.movable,
    startEdit: (keys, corner) => new Edit(this.#editing, keys, corner),
  });
  #rowKeys: KeyMap<Row<Item>> = [
    ...editKeys({
      items: this.#items,
      geometry: this.#geometry,
      isMovable: () => this.movable,
      isResizable: () => this.resizable,
      startEdit: (keys, corner) => new Edit(this.#editing, keys, corner),
    }),
    ...zoomKeys(this.#camera),
  ];
  #viewportKeys = [...zoomKeys(this.#camera), ...panKeys(this.#camera)];

  constructor() {
    super();
    [this.itemX, this.itemY, this.itemWidth, this.itemHeight] = COORDINATES;
    this.movable = false;
    this.resizable = false;
    this.zoom = 1;
  }

  protected override render(): unknown {
    const items = this.#items;
    const pointers = this.#pointers;
    // Here it is tracked, so that a pan draws again. Before the first render there is no plane, so `updated` draws too.
    this.#camera.draw();
    return items.renderFrame(html`<div part="viewport" tabindex="-1" @keydown=${this.#handleViewportKey}
        @pointerdown=${pointers.press} @wheel=${pointers.wheel}>
        <div class="plane">
          <slot name="under"></slot>
          <svg aria-hidden="true">
            <marker id="head" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="5" markerHeight="5" orient="auto">
              <path d="M0 0 8 4 0 8z" fill="currentColor" />
            </marker>
            <g></g>
          </svg>
          <slot name="rows"></slot><slot name="over"></slot>${this.#renderHandles()}
          ${pointers.band ? renderBand(pointers.band) : nothing}
        </div>
        ${renderEmptyState(items)}
      </div>
      ${renderFailure(items)}${items.announcer.element}`);
  }

  protected override updated(changed: PropertyValues): void {
    this.#camera.draw();
    super.updated(changed);
    if (['zoom', 'itemX', 'itemY'].some((name) => changed.has(name))) this.#window.updateSoon();
  }

  get #window(): PlaneWindow<Item> {
    return this.#items.window as PlaneWindow<Item>;
  }

  #renderHandles(): unknown {
    const { selected, data, rows } = this.#items;
    const index = this.resizable && selected.entries.size === 1 ? selected.index : -1;
    if (!data.shown.has(index) || !data.isEnabledAt(index)) return nothing;
    const box = this.#geometry.boxOf(observable(data.shown.items[index]), rows.at(index));
    return renderHandles(box, this.#camera.scale);
  }

  #followViewportSize(): () => void {
    const sizes = new SizeObserver(this, () => this.#window.updateSoon());
    sizes.observe(this.#items.viewport!);
    return () => sizes.disconnect();
  }

  #drawLinks(): () => void {
    const site = new Site('links');
    return drawLinks(this.renderRoot.querySelector('g')!, {
      items: this.#items,
      geometry: this.#geometry,
      links: () => {
        const { links } = this;
        return typeof links === 'string' ? (parseJsonAttribute(this, 'links', links) as CanvasLink[]) : links;
      },
      onMissingEnd: (key) => {
        const message = `A link names ${String(key)}, which is no item's key.`;
        site.report({ code: 'missing-link-end', message }, this);
      },
    });
  }

  #handleViewportKey(event: KeyboardEvent): void {
    if (event.target === event.currentTarget) runKeyMap(this.#viewportKeys, event, undefined);
  }

  #handleRowKey(event: KeyboardEvent, row: Row<Item>): boolean {
    const { hooks, defaults } = this.#items;
    if (hooks.isFromControl(event, row)) return false;
    return runKeyMap(this.#rowKeys, event, row) || defaults.handleKey(event, row);
  }

  /** Shift adds, as Ctrl does, since the items between two on a plane are not those between them in the array. */
  #handleClick(event: MouseEvent, row: Row<Item>, isTouch: boolean): void {
    const items = this.#items;
    if (!event.shiftKey || hasCommandKey(event)) return items.defaults.handleClick(event, row, isTouch);
    items.focusIndex(row.index);
    items.selected.choose(row.index, 'toggle');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-canvas': BwCanvas;
  }
}
