import type { RemoteItems } from '../../src/collection/source.js';
import type { Items } from '../../src/items/items.js';
import { toFault } from '../../src/store/diagnostics.js';
import { effect } from '../../src/store/effects.js';
import { Signal, untracked } from '../../src/store/graph.js';
import { afterEffects } from '../../src/store/scheduler.js';
import type { Choices } from './choices.js';
import type { PageReplies } from './page-replies.js';

/** Options may come late in three ways: from a paged source, from `src`, or from a page that hears `filter-change`. */
export interface SearchSources<Item> {
  items: Pick<Items<Item>, 'data' | 'loader'>;
  pageReplies: PageReplies;
  choices: Choices<Item>;
  allowsCustom(): boolean;
}

/** How a search has ended. `candidates` is set where the options are not those that the combobox shows. */
export interface Outcome<Item> {
  failure?: string;
  candidates?: Item[];
}

/** Whether the options that decide what a text means have yet to come, or have failed to. */
export function needsReply<Item>(sources: SearchSources<Item>, text: string): boolean {
  const { items, pageReplies, choices } = sources;
  const { remote } = items.data.shown;
  const allowsCustom = sources.allowsCustom();
  const meaning = choices.meaningOf(text);
  if (meaning === 'selected') return false;
  if (remote) return remote.filter !== text || !!remote.error || !remote.hasReplied;
  if (meaning !== 'none') return false;
  const { loading, error } = items.loader.state;
  if (loading || (error && !allowsCustom)) return true;
  const { promised } = pageReplies;
  if (promised) return promised.pending > 0 || promised.failure !== undefined;
  // A guess must not hold up text that is good as it is.
  return allowsCustom ? pageReplies.isLikely : pageReplies.isPossible;
}

/** The wait for the options that answer one text. It asks again where the last reply has failed. */
export class Search<Item> {
  /** Resolves when the search has ended or was stopped. */
  readonly done: Promise<void>;
  #sources: SearchSources<Item>;
  #text: string;
  #onEnd: (outcome: Outcome<Item>) => void;
  #stopping = new AbortController();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #timePassed = new Signal();
  #isLookingUp = false;

  constructor(sources: SearchSources<Item>, typed: string, onEnd: (outcome: Outcome<Item>) => void) {
    this.#sources = sources;
    this.#text = typed.trim();
    this.#onEnd = onEnd;
    const { remote } = sources.items.data.shown;
    if (remote) this.#askRemote(remote);
    else if (sources.items.loader.state.error) sources.items.loader.reload();
    else if (sources.pageReplies.promised?.failure !== undefined) sources.pageReplies.ask(typed);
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

  #askRemote(remote: RemoteItems): void {
    if (remote.filter !== this.#text) remote.query({ filter: this.#text });
    // A closed popup shows no rows, and a request that nobody waits for would be aborted.
    remote.show(this, 0, 1);
    remote.retry();
  }

  #finish(outcome: Outcome<Item> | undefined): void {
    if (!outcome || this.#stopping.signal.aborted) return;
    this.stop();
    this.#onEnd(outcome);
  }

  /** Undefined while the reply is still to come. Tracked. */
  #outcome(): Outcome<Item> | undefined {
    if (this.#stopping.signal.aborted) return;
    const { remote } = this.#sources.items.data.shown;
    return remote ? this.#remoteOutcome(remote) : this.#localOutcome();
  }

  #localOutcome(): Outcome<Item> | undefined {
    const { items, pageReplies } = this.#sources;
    pageReplies.noteItems();
    if (!needsReply(this.#sources, this.#text)) return {};
    const { promised, timeLeft } = pageReplies;
    const { loading, error } = items.loader.state;
    if (loading || promised?.pending) return;
    if (error) return { failure: error };
    if (promised) return { failure: promised.failure };
    // The page has promised nothing, so only the clock can end the wait.
    this.#timePassed.track();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#timePassed.trigger(), timeLeft + 1);
  }

  #remoteOutcome(remote: RemoteItems): Outcome<Item> | undefined {
    if (this.#isLookingUp) return;
    if (remote.filter !== this.#text) {
      // The user has gone on to another combobox over the same source.
      untracked(() => this.#lookUp(remote));
      return;
    }
    if (remote.loading) return;
    return remote.error ? { failure: toFault(remote.error).message } : {};
  }

  async #lookUp(remote: RemoteItems): Promise<void> {
    this.#isLookingUp = true;
    const outcome = await remote.lookUp(this.#text, this.#stopping.signal).then(
      (found) => ({ candidates: found as Item[] }),
      (error: unknown) => ({ failure: toFault(error).message }),
    );
    this.#finish(outcome);
  }
}
