import { shared } from './shared.js';

const gesture = (): { token?: object } => shared('gesture', () => ({}));

/** Marks writes as part of one act of the user, such as a run of typing or a drag, so that undo takes them together. */
export function inGesture<T>(token: object | undefined, write: () => T): T {
  const outer = currentGesture();
  gesture().token = token;
  try {
    return write();
  } finally {
    gesture().token = outer;
  }
}

export const currentGesture = (): object | undefined => gesture().token;
