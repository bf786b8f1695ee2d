/** What lies over a cell while it is being edited: an input, a list of choices, or the page's own template. */
export interface EditorControl {
  readonly element: HTMLElement;
  /** An untouched control writes nothing, so that it cannot undo what a feed has changed meanwhile. */
  readonly isTouched: boolean;
  /** Gives a promise where the value depends on a reply that has yet to come. */
  settle?(): Promise<unknown> | undefined;
  /** The value to write. Gives undefined, or throws, where there is none. It still works after `dispose`. */
  take(): unknown;
  /** Tells it why its value was not taken. */
  refuse?(message: string): void;
  /** Whether it holds something that cannot be written. */
  readonly isInvalid: boolean;
  /** Whether it has its own use for an Enter or a Tab. */
  keeps?(event: KeyboardEvent): boolean;
  /** Called once, when it is in the page. It takes the focus. */
  start(): void;
  focus(): void;
  dispose?(): void;
}
