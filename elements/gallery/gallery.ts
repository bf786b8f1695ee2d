import { html, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { renderEffect } from '../../src/base/report-once.js';
import type { Binding } from '../../src/binding/binding.js';
import { Items } from '../../src/items/items.js';
import { translate } from '../../src/store/settings.js';
import { isRightToLeft } from '../../src/base/attributes.js';
import { toReader, type Accessor } from '../../src/items/model/accessor.js';
import { ItemsElement } from '../../src/items/items-element.js';
import type { Row } from '../../src/items/rows/row.js';
import { Derived } from '../../src/store/derived.js';
import { isRecord, observable } from '../../src/store/observable.js';
import { currentIndex, followCurrent } from '../shared/current-item.js';
import { galleryRowStyles, galleryStyles, pictureStyles } from './gallery.styles.js';
import { createPicture } from './picture.js';

/** How far a pointer has to go sideways to swipe. */
const SWIPE = 40;
const THUMBNAIL_PIXELS = 320;
const PREVIEW_PIXELS = 2400;

const isOnButton = ({ target }: Event): boolean => (target as Element).localName === 'button';

/**
 * A strip of pictures, under a large preview of the selected one.
 *
 * @tag bw-gallery
 * @csspart stage - Holds the preview and its buttons.
 * @csspart preview - The large picture's box.
 * @csspart previous - The button that goes back.
 * @csspart next - The button that goes on.
 * @csspart caption - The label and the position of the picture on show.
 * @cssprop [--bw-thumbnail-size=5em] - The height of a picture in the strip.
 */
export class BwGallery<Item = unknown> extends ItemsElement<Item> {
  /** @internal */
  static override styles: CSSResultGroup = [ItemsElement.styles, pictureStyles, galleryStyles];

  /** @internal */
  static override properties: PropertyDeclarations = {
    itemSrc: { attribute: 'item-src' },
    itemThumbnail: { attribute: 'item-thumbnail' },
  };

  /** An item's address or `File`: a path, or a function. The default is its `src`, or the item itself. */
  declare itemSrc: Accessor<Item> | undefined;
  /** A smaller picture for the strip: a path, or a function. */
  declare itemThumbnail: Accessor<Item> | undefined;

  #items: Items<Item> = new Items(this, {
    pageStyles: [pictureStyles, galleryRowStyles],
    orientation: () => 'horizontal',
    startWithRows: () => this.#startWithRows(),
    contentOf: (row, binding) => this.#contentOf(row, binding),
  });
  #current = new Derived(() => observable(this.#items.data.shown.items[currentIndex(this.#items)] as Item | undefined));
  #preview = new Derived(() => {
    const item = this.#current.value;
    if (item == null) return;
    const picture = createPicture(this.#sourceOf(item), this.#items.data.labelOf(item), PREVIEW_PIXELS);
    picture.part = 'preview';
    return picture;
  });
  #press: PointerEvent | undefined;

  #startWithRows(): (() => void)[] {
    // Between two renders nothing else reads the preview, and it would be made anew for each.
    const keepPreview = (): void => {
      void this.#preview.value;
    };
    return [followCurrent(this.#items), renderEffect(this, keepPreview)];
  }

  #contentOf(row: Row<Item>, binding: Binding): unknown {
    const hasOwnContent = this.renderItem || this.itemTemplate || this.#items.templates.choose(binding);
    if (!row.loaded || hasOwnContent) return this.#items.defaults.contentOf(row, binding);
    const source = toReader(this.itemThumbnail)(row.item) ?? this.#sourceOf(row.item);
    return createPicture(source, this.#items.data.labelOf(row.item), THUMBNAIL_PIXELS);
  }

  protected override render(): unknown {
    const index = currentIndex(this.#items);
    const item = this.#current.value;
    // The strip has the focus and the keys, so the buttons are no stops.
    const button = (name: string, label: string, step: 1 | -1): unknown =>
      html`<button part=${name} tabindex="-1" aria-label=${label}
        ?hidden=${this.#beside(step) < 0} @click=${() => this.#step(step)}></button>`;
    return html`<slot name="header"></slot>
      <div part="stage" ?hidden=${index < 0}
        @pointerdown=${this.#pressed} @pointerup=${this.#released} @dblclick=${this.#doubleClicked}>
        ${this.#preview.value}${button('previous', translate('previous', 'Previous'), -1)}
        ${button('next', translate('next', 'Next'), 1)}
      </div>
      <div part="caption" ?hidden=${index < 0}>
        <span>${item == null ? '' : this.#items.data.labelOf(item)}</span>
        <span dir="ltr">${index + 1} / ${this.#items.data.shown.length}</span>
      </div>
      ${this.#items.renderRows()}<slot name="footer"></slot>`;
  }

  #sourceOf(item: Item): unknown {
    return this.itemSrc || isRecord(item) ? toReader(this.itemSrc || 'src')(item) : item;
  }

  #beside(step: 1 | -1): number {
    return this.#items.cursor.enabledFrom(currentIndex(this.#items) + step, step);
  }

  #step(step: 1 | -1): void {
    const index = this.#beside(step);
    if (index < 0) return;
    this.#items.cursor.moveTo(index);
    if (!this.#items.selected.isMultiple) this.#items.selected.choose(index);
    this.#items.window.reveal(index);
    this.focus({ preventScroll: true });
  }

  #pressed(event: PointerEvent): void {
    this.#press = event.isPrimary && event.button === 0 && !isOnButton(event) ? event : undefined;
    // A swipe may end outside.
    if (this.#press) (event.currentTarget as Element).setPointerCapture(event.pointerId);
  }

  #released({ x, y }: PointerEvent): void {
    const press = this.#press;
    this.#press = undefined;
    if (!press || Math.abs(x - press.x) < Math.max(SWIPE, Math.abs(y - press.y))) return;
    const isTowardStart = isRightToLeft(this) ? x > press.x : x < press.x;
    this.#step(isTowardStart ? 1 : -1);
  }

  #doubleClicked(event: Event): void {
    if (!isOnButton(event)) this.#items.activate(currentIndex(this.#items));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-gallery': BwGallery;
  }
}
