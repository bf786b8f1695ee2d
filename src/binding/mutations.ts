import { report } from '../store/diagnostics.js';
import { hold, nextTask } from '../store/scheduler.js';

/** After this many calls, an observer checks that the browser gets a turn. After twice as many, it gives it one. */
const PATIENCE = 100;

/**
 * A mutation observer for work that may cause more mutations. Those arrive as microtasks, so a circle of them would
 * freeze the tab. A long run is put off to the next task, by when a script that was merely busy has finished. If
 * catching up starts another such run, the observer is waking itself, and the circle is cut.
 */
export function settlingObserver(follow: (records: MutationRecord[]) => void, element?: Element): MutationObserver {
  let calls = 0;
  let putOff: MutationRecord[][] | undefined;
  let isCatchingUp = false;

  async function catchUp(): Promise<void> {
    await nextTask();
    const records = putOff!.flat();
    putOff = undefined;
    isCatchingUp = true;
    try {
      follow(records);
    } finally {
      await nextTask();
      isCatchingUp = false;
    }
  }

  return new MutationObserver((records) => {
    if (putOff) {
      putOff.push(records);
      return;
    }
    calls++;
    if (calls === PATIENCE) {
      setTimeout(() => {
        calls = 0;
      });
    }
    if (calls < 2 * PATIENCE) follow(records);
    else if (!isCatchingUp) {
      putOff = [records];
      hold(catchUp());
    } else if (calls === 2 * PATIENCE) {
      report({ code: 'loop', message: 'Changes to the markup keep causing each other, and were stopped.', element });
    }
  });
}
