import { EffectHeap } from './effect-heap.js';
import { fireErrorEvent, toFault, type Diagnostic } from './error-event.js';
import type { Effect } from './graph.js';
import { runtime } from './runtime.js';

/** Work that runs this often in one batch is feeding itself. */
const MAX_RUNS = 100;
/** Nearly every batch ends within this many rounds, and so pays nothing for counting runs. */
const UNCOUNTED_ROUNDS = 4;
/** Enough for any chain of bindings. */
const MAX_EARLY_ROUNDS = 10;

/** Counts a run of some work, and says whether it has to be dropped. The first to be dropped is reported. */
export function isLooping(work: object, tell: (diagnostic: Diagnostic) => void): boolean {
  const count = (runtime.runs?.get(work) ?? 0) + 1;
  runtime.runs?.set(work, count);
  if (count === MAX_RUNS) {
    tell.call(work, { code: 'loop', message: 'Updates keep causing each other, and were stopped.' });
  }
  return count >= MAX_RUNS;
}

/**
 * Runs the waiting effects oldest first, so that a region drops its content before that content sees data not meant for
 * it. A region may hear of the data only through another effect, as a list does through its `items`. So an effect that
 * is woken on the way joins this round, unless its turn has passed or it is younger than all that wait.
 */
function runRound(): void {
  const effects = runtime.queue.sort((a, b) => a.id - b.id);
  const youngest = effects[effects.length - 1].id;
  const woken = new EffectHeap();
  const nextRound: Effect[] = [];
  runtime.queue = [];
  for (let index = 0; index < effects.length;) {
    const effect = woken.takeBefore(effects[index]) ?? effects[index++];
    effect.flush();
    if (!runtime.queue.length) continue;
    for (const other of runtime.queue.splice(0)) {
      if (other.id > effect.id && other.id < youngest) woken.add(other);
      else nextRound.push(other);
    }
  }
  runtime.queue = nextRound;
}

function runJobs(jobs: (() => void)[]): void {
  for (const job of jobs) {
    try {
      job();
    } catch (error) {
      afterEffects(() => fireErrorEvent(toFault(error)));
    }
  }
}

function flush(): void {
  for (let round = 0; runtime.queue.length || runtime.afterQueue.length; round++) {
    if (round === UNCOUNTED_ROUNDS) runtime.runs = new Map();
    if (runtime.queue.length) runRound();
    else runJobs(runtime.afterQueue.splice(0));
  }
  runtime.runs = undefined;
  runtime.scheduled = false;
}

/**
 * Runs the waiting effects ahead of their batch, for a script that submits a form and so leaves the batch no pause to
 * run in. What is left runs with the batch, which also reports a loop. Inside an effect it does nothing.
 */
export function runEffectsNow(): void {
  if (runtime.reader) return;
  for (let round = 0; round < MAX_EARLY_ROUNDS && runtime.queue.length; round++) runRound();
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

/**
 * Runs a removal of nodes that will not come back. An element that leaves the page puts off its end with
 * `afterEffects`, in case it is only being moved. These end at once, before their content can see the new data.
 */
export function removeForGood(remove: () => void): void {
  const earlier = runtime.afterQueue.length;
  remove();
  if (runtime.afterQueue.length > earlier) runJobs(runtime.afterQueue.splice(earlier));
}

/** Makes `settled()` wait for work that happens outside the queue. */
export function hold(work: Promise<unknown>): void {
  const release = (): boolean => runtime.held.delete(work);
  runtime.held.add(work);
  work.then(release, release);
}

export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Resolves when every pending update, the elements' included, is in the DOM. */
export async function settled(): Promise<void> {
  do {
    await Promise.allSettled(runtime.held);
    // One more turn, for the mutation observers that the last update woke.
    await undefined;
  } while (runtime.scheduled || runtime.held.size);
}
