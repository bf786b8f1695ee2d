import { shared } from './shared.js';

/** Who is writing, when it is not the user of this page. */
export type Outside = 'restore' | 'tab';

export const outside = /* @__PURE__ */ shared<{ writer?: Outside }>('outside', () => ({}));

export function writeAs(writer: Outside, write: () => void): void {
  outside.writer = writer;
  try {
    write();
  } finally {
    outside.writer = undefined;
  }
}
