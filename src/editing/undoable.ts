import { editsFor } from '../binding/send-edits.js';
import { command, type Command } from '../store/command.js';
import { currentGesture } from '../store/gesture.js';
import { Effect, Signal, untracked } from '../store/graph.js';
import { asHandle } from '../store/objects.js';
import { observable } from '../store/observable.js';
import { isObject, onWrite, raw, type Write } from '../store/observer.js';
import { outside } from '../store/outside.js';
import { Places } from '../store/places.js';
import { Reach } from '../store/reach.js';
import { afterEffects } from '../store/scheduler.js';
import { isData } from '../store/snapshot.js';
import { rewrite, wakeReadersOf } from './rewrite.js';
import { Step, type Side } from './step.js';

export interface UndoOptions {
  /** How many steps are kept. 100 by default. */
  limit?: number;
  /** Fields of the model whose changes make no step, such as a selection or a filter. */
  omit?: string[];
}

export interface UndoHistory {
  undo: Command<void, void>;
  redo: Command<void, void>;
  /** Forgets all steps. */
  clear(): void;
  /** Forgets all steps, and records no more. */
  stop(): void;
}

/** Runs a job when the batch's effects begin: after the page's own code has returned, and before anything reacts. */
class BeforeEffects extends Effect {
  override id = -1;
  protected execute: () => void;

  constructor(job: () => void) {
    super();
    this.execute = job;
  }
}

/** Keeps a history of the changes under `model`. One batch is one step, and so is a run of typing or a drag. */
export function undoable(model: object, { limit = 100, omit = [] }: UndoOptions = {}): UndoHistory {
  if (!isObject(model)) throw new TypeError('undoable needs an object to watch.');
  if (!(limit >= 1)) throw new RangeError('undoable needs a limit of 1 or more.');
  const root = raw(observable(model));
  const places = untracked(() => new Places(root));
  const inModel = new Reach(places, []);
  const inHistory = new Reach(places, omit);
  const changed = new Signal();
  let past: Step[] = [];
  let future: Step[] = [];
  /** The newest step while it may still grow, and the steps to redo that it displaced. */
  let latest: { step: Step; gesture?: object; displaced: Step[] } | undefined;
  let isOpen = false;
  let isReplaying = false;
  /** True while effects react to an undo or to another tab. Their writes follow from that, and are no new step. */
  let isReacting = false;

  /** Waits out the listeners that write in the same batch, and the effects that those wake. */
  const atBatchEnd = (job: () => void): void => afterEffects(() => afterEffects(job));

  const ignoreReactions = new BeforeEffects(() => {
    isReacting = !isOpen;
    atBatchEnd(() => {
      isReacting = false;
    });
  });

  function close(): void {
    if (!isOpen) return;
    isOpen = false;
    if (latest!.step.isEmpty) {
      past.pop();
      future = latest!.displaced;
      latest = undefined;
    } else if (!latest!.gesture) latest = undefined;
    // One step more than the limit is kept while a gesture may yet be cancelled.
    past.splice(0, past.length - limit - (latest ? 1 : 0));
    changed.trigger();
  }

  function open(): void {
    const gesture = currentGesture();
    if (!gesture || gesture !== latest?.gesture) {
      latest = { step: new Step(), gesture, displaced: future };
      past.push(latest.step);
      future = [];
      changed.trigger();
    }
    isOpen = true;
    atBatchEnd(close);
  }

  function clear(): void {
    past = [];
    future = [];
    latest = undefined;
    isOpen = false;
    changed.trigger();
  }

  function retarget(replaced: Map<unknown, object>): void {
    if (replaced.size) for (const step of [...past, ...(latest?.displaced ?? future)]) step.retarget(replaced);
  }

  function hearOutside(change: Write): void {
    ignoreReactions.invalidate();
    // Steps from before a restore would lead back to the initial values, not to the stored ones.
    if (outside.writer === 'restore') clear();
    if (change.type !== 'splice') return;
    const replaced = new Map<unknown, object>();
    const carryThrough = (steps: Step[], side: Side): void => {
      const arrays = new Set([change.target]);
      for (const step of [...steps].reverse()) step.carry(side, arrays, change, replaced);
    };
    carryThrough(past, 'before');
    carryThrough(latest?.displaced ?? future, 'after');
    retarget(replaced);
  }

  function isEdit(change: Write): boolean {
    if (change.target === root && 'key' in change && omit.includes(change.key as string)) return false;
    if (!inHistory.has(change.target)) return false;
    // `notify` does not know the old value, and a command or a view is no data.
    return (
      change.type !== 'set' || (isData(change.value) && (change.isNew || !Object.is(change.value, change.oldValue)))
    );
  }

  function hear(change: Write): void {
    places.update(change);
    inModel.update(change);
    inHistory.update(change);
    if (outside.writer) {
      if (inModel.has(change.target)) hearOutside(change);
      return;
    }
    if (isReplaying || isReacting || !isEdit(change)) return;
    if (!isOpen) open();
    latest!.gesture ??= currentGesture();
    latest!.step.add(change);
  }

  const stopListening = onWrite((change) => {
    if (places.has(change.target)) untracked(() => hear(change));
  });

  function replay(step: Step, side: Side): void {
    for (const edit of editsFor((record) => places.has(record))) edit.drop?.(true);
    const holdersOf = places.holdersOf.bind(places);
    retarget(rewrite(root, step.apply(side), holdersOf));
    wakeReadersOf(step.targets, holdersOf);
  }

  function travel(side: Side): void {
    close();
    latest = undefined;
    past.splice(0, past.length - limit);
    const [from, to] = side === 'before' ? [past, future] : [future, past];
    const step = from.pop();
    if (!step) return;
    to.push(step);
    isReplaying = true;
    try {
      untracked(() => replay(step, side));
    } finally {
      isReplaying = false;
      ignoreReactions.invalidate();
      changed.trigger();
    }
  }

  function hasAny(steps: Step[]): boolean {
    changed.track();
    return steps.length > 0;
  }

  return asHandle({
    undo: command(() => travel('before'), { canExecute: () => hasAny(past) }),
    redo: command(() => travel('after'), { canExecute: () => hasAny(future) }),
    clear,
    stop() {
      stopListening();
      clear();
    },
  });
}
