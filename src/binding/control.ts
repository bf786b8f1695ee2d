/** How one kind of control shows a value and gives one back. */
export interface Control {
  /** The events after which it holds another value. Undefined while that is not known yet. */
  events(): string[] | undefined;
  /** `forced` says that the user may have changed the control, so what it was last given is no guide. */
  show(value: unknown, forced: boolean): void;
  /** Its value, given what it stands for now. Returning that writes nothing; `UNSET` means that it is unreadable. */
  take(current: unknown): unknown;
  /** Set where events of the same name bubble up from controls inside it. */
  ownEventsOnly?: boolean;
}
