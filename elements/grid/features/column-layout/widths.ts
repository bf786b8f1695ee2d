import { effect } from '../../../../src/store/effects.js';
import { Signal, untracked } from '../../../../src/store/graph.js';
import type { ColumnDefinition, Sizing } from '../../model/column-definition.js';

export interface WidthsHost {
  /** What the layout says. Tracked. */
  widthOf(definition: ColumnDefinition): number | undefined;
  keep(widths: ReadonlyMap<ColumnDefinition, number>): void;
  /** How many pixels wide a column is now. */
  measure(definition: ColumnDefinition): number;
}

interface Resized {
  /** The width that the page had given it, and how many pixels that came to. */
  original: Sizing['width'];
  originalPixels: number;
  /** The width that the user gave it last. */
  latest: number;
}

/** The widths that the user gives. A drag shows at once, and goes into the layout when it ends. */
export class Widths {
  #host: WidthsHost;
  #underWay = new Map<ColumnDefinition, number>();
  #resized = new Map<ColumnDefinition, Resized>();
  #changed = new Signal();

  constructor(host: WidthsHost) {
    this.#host = host;
  }

  sizingOf(definition: ColumnDefinition): Sizing {
    const width = (): Sizing['width'] => this.#userWidthOf(definition) ?? definition.width;
    return {
      get width() {
        return width();
      },
      resize: (pixels) => this.#resize(definition, pixels),
      finishResize: (isCancelled) => this.#finish(isCancelled),
    };
  }

  /** Returns the stop function. */
  start(): () => void {
    return effect(() => this.#restoreOriginals());
  }

  #userWidthOf(definition: ColumnDefinition): number | undefined {
    this.#changed.track();
    return this.#underWay.get(definition) ?? this.#host.widthOf(definition);
  }

  /** The column is told too, since a page may bind its `width` or listen for `width-change`. */
  #resize(definition: ColumnDefinition, width: number): void {
    const earlier = this.#resized.get(definition);
    if (earlier && earlier.latest === definition.width) {
      earlier.latest = width;
    } else {
      const originalPixels = this.#host.measure(definition);
      this.#resized.set(definition, { original: definition.width, originalPixels, latest: width });
    }
    this.#underWay.set(definition, width);
    this.#changed.trigger();
    definition.resize?.(width);
  }

  #finish(isCancelled: boolean): void {
    const widths = this.#underWay;
    this.#underWay = new Map();
    this.#changed.trigger();
    if (widths.size && !isCancelled) this.#host.keep(widths);
  }

  /** A column that the layout no longer gives a width gets the page's back, unless the page has set another. Tracked. */
  #restoreOriginals(): void {
    this.#changed.track();
    for (const [definition, { original, originalPixels, latest }] of this.#resized) {
      if (this.#userWidthOf(definition) !== undefined) continue;
      this.#resized.delete(definition);
      untracked(() => {
        if (definition.width === latest) definition.restoreWidth?.(original, originalPixels);
      });
    }
  }
}
