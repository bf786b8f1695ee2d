import { report, toFault, type Diagnostic } from './diagnostics.js';
import type { Effect } from './graph.js';
import { runtime } from './runtime.js';

/** Work that runs this often in one batch is feeding itself. */
const MAX_RUNS = 100;

/** Counts a run of some work, and says whether it has to be dropped. The first to be dropped is reported. */
export function isLooping(work: object, tell: (diagnostic: Diagnostic) => void): boolean {
  const count = (runtime.runs?.get(work) ?? 0) + 1;
  runtime.runs?.set(work, count);
  if (count === MAX_RUNS) {
    tell.call(work, { code: 'loop', message: 'Updates keep causing each other, and were stopped.' });
  }
  return count >= MAX_RUNS;
}

function flush(): void {
  for (let round = 0; runtime.queue.length || runtime.afterQueue.length; round++) {
    // Nearly every batch ends within a few rounds, and pays nothing for the count.
    if (round === 4) runtime.runs = new Map();
    // Oldest first, so that a template drops its content before that content sees data not meant for it.
    const effects = runtime.queue.sort((a, b) => a.id - b.id);
    runtime.queue = [];
    for (const effect of effects) effect.flush();
    if (effects.length) continue;
    for (const job of runtime.afterQueue.splice(0)) {
      try {
        job();
      } catch (error) {
        report(toFault(error));
      }
    }
  }
  runtime.runs = undefined;
  runtime.scheduled = false;
}

function schedule(): void {
  if (runtime.scheduled) return;
  runtime.scheduled = true;
  queueMicrotask(flush);
}

export function enqueue(effect: Effect): void {
  runtime.queue.push(effect);
  schedule();
}

/** Runs a job in this batch once its effects are done, when new rows are in the page. */
export function afterEffects(job: () => void): void {
  runtime.afterQueue.push(job);
  schedule();
}

/** Makes `settled()` wait for work that happens outside the queue. */
export function hold(work: Promise<unknown>): void {
  const release = (): boolean => runtime.held.delete(work);
  runtime.held.add(work);
  work.then(release, release);
}

/** Resolves when every pending update, the elements' included, is in the DOM. */
export async function settled(): Promise<void> {
  do {
    await Promise.allSettled(runtime.held);
    // One more turn, for the mutation observers that the last update woke.
    await undefined;
  } while (runtime.scheduled || runtime.held.size);
}
