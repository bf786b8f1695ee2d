import type { Items } from '../../src/items/items.js';
import { VirtualWindow } from '../../src/items/window/virtual-window.js';
import { onWrite } from '../../src/store/observer.js';
import { afterEffects } from '../../src/store/scheduler.js';
import { overlap } from './boxes.js';
import type { Camera } from './camera.js';
import type { Geometry } from './geometry.js';

/** Rows this many pixels outside the view are kept, for content that is larger than its box. */
const OVERSCAN = 200;

/** Decides which rows exist on a plane: those that the camera sees. */
export class PlaneWindow<Item> extends VirtualWindow<Item> {
  #items: Pick<Items<Item>, 'data' | 'rows'>;
  #camera: Camera;
  #geometry: Geometry<Item>;
  /** Set while there are rows. */
  #stopHearingWrites: (() => void) | undefined;
  #ignoresWrites = false;
  #isUpdateDue = false;

  constructor(items: Items<Item>, camera: Camera, geometry: Geometry<Item>) {
    super(items);
    this.#items = items;
    this.#camera = camera;
    this.#geometry = geometry;
  }

  override get columns(): number {
    return 1;
  }

  override get pageSize(): number {
    return 1;
  }

  /** Runs work that moves only items which have rows, and spares it the search for items that have come into view. */
  ignoringWrites(work: () => void): void {
    this.#ignoresWrites = true;
    try {
      work();
    } finally {
      this.#ignoresWrites = false;
    }
  }

  /** Updates once, at the end of the batch. */
  updateSoon(): void {
    if (this.#isUpdateDue || !this.#stopHearingWrites) return;
    this.#isUpdateDue = true;
    afterEffects(() => {
      this.#isUpdateDue = false;
      if (this.#stopHearingWrites) this.update();
    });
  }

  override update(): void {
    const { rows, data } = this.#items;
    const { shown } = data;
    this.#stopHearingWrites ??= this.#hearWrites();
    if (!this.isVirtual) return rows.show(0, shown.length);
    const geometry = this.#geometry;
    const view = this.#camera.view(OVERSCAN);
    const isInView = (index: number): boolean => overlap(view, geometry.boxOf(shown.items[index]));
    const isPinned = (index: number): boolean => rows.pinned.size > 0 && rows.pinned.has(shown.keyAt(index));
    rows.show(0, shown.length, (index) => shown.has(index) && (isInView(index) || isPinned(index)));
  }

  override stop(): void {
    this.#stopHearingWrites?.();
    this.#stopHearingWrites = undefined;
  }

  protected override bringIntoView(index: number, block: ScrollLogicalPosition = 'nearest'): void {
    const { data, rows } = this.#items;
    if (!data.shown.has(index)) return;
    this.#camera.panTo(this.#geometry.boxOf(data.shown.items[index], rows.at(index)), block);
    this.update();
    this.#camera.draw();
  }

  /** An item that has no row has no proxy either, so its coordinates are heard by their names. */
  #hearWrites(): () => void {
    return onWrite((write) => {
      if (this.#ignoresWrites || !('key' in write)) return;
      if (this.#geometry.mayRead(write.key) && this.isVirtual) this.updateSoon();
    });
  }
}
