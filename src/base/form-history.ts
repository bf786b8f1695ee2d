/** What a control hands the browser to keep while the user is on another page. */
export interface SavedChange {
  /** Which control it was and what it held before the user changed it. */
  from: string;
  /** The control's `formState`. */
  to: unknown;
}

function parse(state: unknown): SavedChange | undefined {
  try {
    const saved = JSON.parse(state as string) as Partial<SavedChange> | null;
    return typeof saved?.from === 'string' ? (saved as SavedChange) : undefined;
  } catch {
    // Autofill, or an earlier version of the page, may give anything.
    return undefined;
  }
}

/**
 * Carries the user's change to a control over Back and Forward. The browser matches controls by their order, and the
 * page may have newer data by then, so a change is repeated only on a control that starts as the changed one did.
 */
export class FormHistory {
  /** Whether the user has changed the control since it was made or reset. */
  isChanged = false;
  /** What the browser has given back, until the control is ready for it. */
  waiting: SavedChange | undefined;
  #start = '';

  /** The state for `setFormValue`. There always is one, or Chromium would restore the submitted value in silence. */
  save(readState: () => unknown): string {
    return JSON.stringify(this.isChanged ? { from: this.#start, to: readState() } : (this.waiting ?? {}));
  }

  /** Notes which control this is, and what it holds before the user changes it. */
  startsAs(description: unknown): void {
    this.#start = JSON.stringify(description);
  }

  receive(state: unknown): void {
    this.waiting = parse(state);
  }

  /** Ends the wait, and gives the change if it still fits the control. */
  take(): SavedChange | undefined {
    const { waiting } = this;
    this.waiting = undefined;
    return !this.isChanged && waiting?.from === this.#start ? waiting : undefined;
  }
}
