/** What is wrong, apart from where. */
export interface Finding {
  code: string;
  message: string;
  /** The name that was probably meant. */
  suggestion?: string;
}

/** Lines and columns count from 1. */
export interface Fault extends Finding {
  file: string;
  line: number;
  column: number;
}

/** The check could not be made. Its message is the reason, written for the user. */
export class CannotRun extends Error {}
