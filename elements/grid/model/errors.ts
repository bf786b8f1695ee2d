import { Signal } from '../../../src/store/graph.js';
import type { CellAddress, LineKind } from './lines.js';

/** Why what the user typed in a cell has not been taken. */
export interface CellFault {
  readonly address: CellAddress;
  readonly message: string;
}

/** Which errors the user is to see: one cell's fault, and those of `validate()` once touched or submitted. Tracked. */
export class CellErrors {
  #changed = new Signal();
  /** The touched paths by the item's key, so that they outlast scrolling and fresh data. */
  #touched = new Map<unknown, Set<string>>();
  #isSubmitted = false;
  #fault: CellFault | undefined;

  /** False while no cell can have anything to show. */
  get isInUse(): boolean {
    return this.isSubmitted || this.#touched.size > 0 || !!this.#fault;
  }

  /** Whether the form has been submitted since it was last reset. */
  get isSubmitted(): boolean {
    this.#changed.track();
    return this.#isSubmitted;
  }

  get fault(): CellFault | undefined {
    this.#changed.track();
    return this.#fault;
  }

  /** Whether a field's error from `validate()` is to be shown. */
  isDue(rowKey: unknown, path: string): boolean {
    return this.isSubmitted || !!this.#touched.get(rowKey)?.has(path);
  }

  /** Makes the cells show their errors anew, even if the fault is the same. */
  setFault(fault: CellFault | undefined): void {
    this.#fault = fault;
    this.#changed.trigger();
  }

  clearFaultIn(kind: LineKind): void {
    if (this.#fault?.address.kind === kind) this.setFault(undefined);
  }

  touch(rowKey: unknown, path: string): void {
    this.#touched.set(rowKey, new Set(this.#touched.get(rowKey)).add(path));
    this.#changed.trigger();
  }

  noteSubmit(): void {
    this.#isSubmitted = true;
    this.#changed.trigger();
  }

  noteReset(): void {
    this.#isSubmitted = false;
    this.#touched.clear();
    this.#changed.trigger();
  }
}
