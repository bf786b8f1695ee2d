import { raw } from '../../../src/store/observer.js';
import type { Column } from './column.js';

/** The values behind copied text, which leaves out their types and whatever a format hides. */
export interface Copy {
  readonly text: string;
  readonly columns: readonly Column[];
  /** By line, and then by column. */
  readonly values: readonly (readonly unknown[])[];
  /** The grid that it was taken from. */
  readonly host: Element;
}

/** What a grid of this page last put on the clipboard. */
export const lastCopy: { current?: Copy } = {};

export function noteCopy(host: Element, text: string, columns: readonly Column[], items: readonly unknown[]): Copy {
  const values = items.map((item) => columns.map((column) => raw(column.read(item))));
  lastCopy.current = { host, text, columns, values };
  return lastCopy.current;
}
