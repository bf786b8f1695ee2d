import { markRaw } from '../store/observable.js';

/**
 * Stands among the shown items and is none of them, as a group's row in a grid does. It takes the cursor, cannot be
 * selected, and is its own key, so it has to stay the same object for as long as its row should live.
 */
export class ExtraRow {
  constructor() {
    markRaw(this);
  }
}
