import { Signal } from '../../../src/store/graph.js';
import type { CellAddress, LineKind } from './lines.js';

/** Why what the user typed in a cell has not been taken. */
export interface CellFault {
  readonly address: CellAddress;
  readonly message: string;
}

const DRAFT = /* @__PURE__ */ Symbol('draft');
const markKey = (kind: LineKind, rowKey: unknown): unknown => (kind === 'draft' ? DRAFT : rowKey);

/** Which errors the user is to see: the editor's fault, a paste's marks, and those of `validate()` once touched or submitted. Tracked. */
export class CellErrors {
  #changed = new Signal();
  /** The touched paths by the item's key, so that they outlast scrolling and fresh data. */
  #touched = new Map<unknown, Set<string>>();
  #isSubmitted = false;
  #fault: CellFault | undefined;
  /** The messages by column id, for each line. */
  #marks = new Map<unknown, Map<string, string>>();

  /** False while no cell can have anything to show. */
  get isInUse(): boolean {
    return this.isSubmitted || this.#touched.size > 0 || !!this.#fault || this.hasMarks;
  }

  get hasMarks(): boolean {
    this.#changed.track();
    return this.#marks.size > 0;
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

  /** Why a change of many cells was refused, for the cells of one line, by column id. */
  marksIn(kind: LineKind, rowKey: unknown): ReadonlyMap<string, string> | undefined {
    this.#changed.track();
    return this.#marks.get(markKey(kind, rowKey));
  }

  /** Replaces all marks. A cell keeps the first message that it is given. */
  setMarks(faults: readonly CellFault[]): void {
    if (!faults.length && !this.#marks.size) return;
    this.#marks = new Map();
    for (const { address, message } of faults) {
      const key = markKey(address.kind, address.rowKey);
      const marks = this.#marks.get(key) ?? new Map<string, string>();
      if (!marks.has(address.columnId)) this.#marks.set(key, marks.set(address.columnId, message));
    }
    this.#changed.trigger();
  }

  clearFaultIn(kind: LineKind): void {
    if (this.#fault?.address.kind === kind) this.setFault(undefined);
  }

  touch(rowKey: unknown, path: string): void {
    this.#touched.set(rowKey, (this.#touched.get(rowKey) ?? new Set<string>()).add(path));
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
