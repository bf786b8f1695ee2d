import type { RemoteItems } from '../../src/collection/source.js';
import { toFault } from '../../src/store/diagnostics.js';
import { effect } from '../../src/store/effects.js';
import { Signal, untracked } from '../../src/store/graph.js';
import { afterEffects } from '../../src/store/scheduler.js';
import { choiceFor } from './choice.js';
import type { BwCombobox } from './combobox.js';

/** How a search has ended. `items` is set where the options are not those that the combobox shows. */
export interface Outcome<Item> {
  failure?: string;
  items?: Item[];
}

/** Whether the options that decide what a text means have yet to come, or have failed to. */
export function needsReply<Item>(box: BwCombobox<Item>, text: string): boolean {
  const { pageReplies, allowCustom } = box;
  const { data, loader } = box.base;
  const { remote } = data.shown;
  const choice = choiceFor(box, text);
  if (choice === 'selected') return false;
  if (remote) return remote.filter !== text || !!remote.error || !remote.hasReplied;
  if (choice !== 'none') return false;
  if (loader.state.loading || (loader.state.error && !allowCustom)) return true;
  const { promised } = pageReplies;
  if (promised) return promised.pending > 0 || promised.failure !== undefined;
  // A guess must not hold up text that is good as it is.
  return allowCustom ? pageReplies.isLikely : pageReplies.isPossible;
}

/** The wait for the options that answer one text. It asks again where the last reply has failed. */
export class Search<Item> {
  /** Resolves when the search has ended or was stopped. */
  readonly done: Promise<void>;
  #box: BwCombobox<Item>;
  #text: string;
  #end: (outcome: Outcome<Item>) => void;
  #stopping = new AbortController();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #timePassed = new Signal();
  #isLookingUp = false;

  constructor(box: BwCombobox<Item>, text: string, end: (outcome: Outcome<Item>) => void) {
    this.#box = box;
    this.#text = text;
    this.#end = end;
    const { remote } = box.base.data.shown;
    if (remote) {
      if (remote.filter !== text) remote.query({ filter: text });
      // A closed popup shows no rows, and a request that nobody waits for would be aborted.
      remote.show(this, 0, 1);
      remote.retry();
    } else if (box.base.loader.state.error) box.base.loader.reload();
    else if (box.pageReplies.promised?.failure !== undefined) box.pageReplies.ask(box.typed!);
    const stopFollowing = effect(() => {
      // Last in the batch, by when a binding has told of a move to another record.
      if (this.#outcome()) afterEffects(() => untracked(() => this.#finish(this.#outcome())));
    });
    this.done = new Promise((resolve) => {
      this.#stopping.signal.addEventListener('abort', () => {
        stopFollowing();
        clearTimeout(this.#timer);
        remote?.release(this);
        resolve();
      });
    });
  }

  stop(): void {
    this.#stopping.abort();
  }

  #finish(outcome: Outcome<Item> | undefined): void {
    if (!outcome || this.#stopping.signal.aborted) return;
    this.stop();
    this.#end(outcome);
  }

  /** Undefined while the reply is still to come. Tracked. */
  #outcome(): Outcome<Item> | undefined {
    if (this.#stopping.signal.aborted) return;
    const { pageReplies } = this.#box;
    const { data, loader } = this.#box.base;
    if (data.shown.remote) return this.#remoteOutcome(data.shown.remote);
    pageReplies.noteItems();
    if (!needsReply(this.#box, this.#text)) return {};
    const { promised, timeLeft } = pageReplies;
    if (loader.state.loading || promised?.pending) return;
    if (loader.state.error || promised) return { failure: loader.state.error || promised!.failure };
    this.#timePassed.track();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#timePassed.trigger(), timeLeft + 1);
  }

  #remoteOutcome(remote: RemoteItems): Outcome<Item> | undefined {
    if (this.#isLookingUp) return;
    // The user has gone on to another combobox over the same source.
    if (remote.filter !== this.#text) untracked(() => void this.#lookUp(remote));
    else if (!remote.loading) return remote.error ? { failure: toFault(remote.error).message } : {};
  }

  async #lookUp(remote: RemoteItems): Promise<void> {
    this.#isLookingUp = true;
    const outcome = await remote.lookUp(this.#text, this.#stopping.signal).then(
      (items) => ({ items: items as Item[] }),
      (error: unknown) => ({ failure: toFault(error).message }),
    );
    this.#finish(outcome);
  }
}
