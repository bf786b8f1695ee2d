import { NOTICE, type NoticeEvent } from '../../../src/binding/notices.js';
import type { GridContext, GridFeature } from '../feature.js';
import { Draft } from './new-row/draft.js';

/** The row under the header in which the user types a new item. */
export function newRow<Item>(grid: GridContext<Item>): GridFeature<Item> {
  const { host, edits } = grid;
  const draft = new Draft(grid);

  edits.listeners.push({
    applied({ type }) {
      if (type === 'draft') draft.holdWhileFilled();
    },
    addedByPage: () => draft.discardIfOffered(),
    lineFinished(kind, occasion) {
      if (kind !== 'draft') return;
      // A draft whose first value was still in the editor has not been asked for yet.
      if (occasion) draft.send(occasion);
      else draft.addAndGoOn();
    },
  });

  function hearNotice(event: Event): void {
    if ((event as NoticeEvent).detail === 'reset') draft.drop(false);
  }

  /** The grid is invalid where its collection is. The half-typed row may be the line that it lacks. */
  function hearInvalid(event: Event): void {
    if (event.target === host && host.form && !host.matches(':focus-within')) draft.send('submit');
  }

  return {
    paintRow(row) {
      if (row.kind === 'draft') draft.paint(row);
    },
    keys: [{ key: 'Any-Escape', when: ({ row }) => row.kind === 'draft', run: () => draft.discard() }],
    start(signal) {
      host.addEventListener(NOTICE, hearNotice, { signal });
      host.getRootNode().addEventListener('invalid', hearInvalid, { capture: true, signal });
      return draft.start();
    },
  };
}
