import { submitGuard } from '../../src/binding/submit-guard.part.js';
import { holdEdit, releaseEdit, type Occasion, type UnsentEdit } from '../../src/binding/unsent-edits.js';
import type { Items } from '../../src/items/items.js';
import { untracked } from '../../src/store/graph.js';
import { observable } from '../../src/store/observable.js';
import { translate } from '../../src/store/settings.js';
import { needsReply, Search, type Outcome, type SearchSources } from './search.js';

export interface TextEditOptions<Item> extends SearchSources<Item> {
  items: Pick<Items<Item>, 'element' | 'data' | 'loader' | 'selected' | 'selectionChanged' | 'userChangedValue'>;
  popup: {
    readonly isOpen: boolean;
    setOpen(open: boolean): void;
    pick(index: number): void;
    leave(): void;
    close(): void;
  };
}

interface State {
  typed: string | undefined;
  failure: string | undefined;
  isWaiting: boolean;
}

/**
 * Typed text, from the first key until it has become a selection or is dropped. A form waits for it.
 *
 *     typing --- the user leaves ---> settled: an option, a custom value, or nothing
 *        |                               ^
 *        +--- options are to come ---> waiting <--- Enter, or a submit --- failed
 *                                        +-------- the reply fails ---------^
 */
export class TextEdit<Item> implements UnsentEdit {
  readonly element: HTMLElement;
  #options: TextEditOptions<Item>;
  #state = observable<State>({ typed: undefined, failure: undefined, isWaiting: false });
  #search: Search<Item> | undefined;
  /** The option that was highlighted when the user left. It counts if the page gives no others. */
  #suggestion: { key: unknown } | undefined;
  #lastClick: Event | undefined;

  constructor(options: TextEditOptions<Item>) {
    this.#options = options;
    this.element = options.items.element;
    const noteClick = (event: Event): void => {
      this.#lastClick = event;
    };
    this.element.addEventListener('click', noteClick, { capture: true });
    // Sent for now, so that a submit need not wait for it.
    untracked(() => submitGuard.get());
  }

  /** What the user has typed. While there is nothing, the input shows the selection. Tracked. */
  get typed(): string | undefined {
    return this.#state.typed;
  }

  /** The typed text without the spaces around it, which is what options are matched by. Tracked. */
  get query(): string {
    return this.typed?.trim() ?? '';
  }

  /** Why the options for the text could not be had. Tracked. */
  get failure(): string | undefined {
    return this.#state.failure;
  }

  /** Tracked. */
  get isWaiting(): boolean {
    return this.#state.isWaiting;
  }

  /** Whether the text has to stay although the popup closes. */
  get isUnsettled(): boolean {
    return this.isWaiting || this.failure !== undefined;
  }

  get needsReply(): boolean {
    return !!this.query && needsReply(this.#options, this.query);
  }

  type(text: string): void {
    this.#stopWaiting();
    this.#state.typed = text;
    holdEdit(this);
  }

  /** Takes in a tag that was entered before its reply came, so that the next does not run into it. Gives the rest. */
  takeWaitingTag(text: string): string {
    const { typed = '' } = this;
    const takesTags = this.#options.allowsCustom() && this.#options.items.selected.isMultiple;
    if (!this.isWaiting || !takesTags || !text.startsWith(typed)) return text;
    this.settleNow();
    return text.slice(typed.length);
  }

  drop(onlyUnreadable = false): void {
    if (onlyUnreadable && this.failure === undefined) return;
    this.#stopWaiting();
    this.#state.typed = undefined;
    releaseEdit(this);
  }

  /** Waits for the options, if they are still to come, and says whether so. */
  awaitReply(): boolean {
    if (this.isWaiting) return true;
    if (!this.needsReply) return false;
    this.#state.failure = undefined;
    this.#search = new Search(this.#options, this.typed!, (outcome) => this.#searchEnded(outcome));
    this.#state.isWaiting = true;
    return true;
  }

  /** Picks an option that the text has led to, unless the page is about to answer with better ones. */
  takeSuggestion(index: number): void {
    const { items, pageReplies, popup } = this.#options;
    const { shown } = items.data;
    const { promised } = pageReplies;
    const isAnswerDue = promised ? promised.pending > 0 : pageReplies.isLikely;
    const waits = !shown.remote && isAnswerDue && this.awaitReply();
    if (!waits) popup.pick(index);
    else if (shown.has(index)) this.#suggestion = { key: shown.keyAt(index) };
  }

  /** Makes what it can of the text with the options at hand, and closes. */
  settleNow(candidates?: Item[]): void {
    const { selected } = this.#options.items;
    if (this.query) this.#selectByText(this.query, candidates);
    else if (this.typed !== undefined && !selected.isMultiple) selected.unchoose(selected.keys);
    this.#options.popup.close();
  }

  send(occasion: Occasion): Promise<void> | undefined {
    // A script that reads the form must not end a search that the user is still typing.
    if (occasion === 'read') return;
    // The same goes for a button in the popup, such as one that loads more options.
    const isInOwnClick = !!this.#lastClick && this.#lastClick.eventPhase !== Event.NONE;
    if (occasion === 'command' && isInOwnClick) return;
    this.#options.popup.leave();
    return this.#search?.done;
  }

  explain(): void {
    this.element.focus();
    this.#options.popup.setOpen(true);
  }

  #selectByText(text: string, candidates: Item[] | undefined): void {
    const { items, choices, popup } = this.#options;
    const meaning = choices.meaningOf(text, candidates);
    if (meaning === 'selected') return;
    if (meaning === 'none') {
      if (this.#options.allowsCustom() && !items.selected.has(text)) this.#selectUnlisted(text);
    } else if (!candidates) popup.pick(meaning);
    else if (!items.data.isDisabled(candidates[meaning])) this.#selectUnlisted(candidates[meaning]);
  }

  /** Selects something that is not among the options on show. */
  #selectUnlisted(value: unknown): void {
    const { items } = this.#options;
    const { selected } = items;
    const kept = selected.isMultiple ? Array.from(selected.entries, ([key, item]) => item ?? key) : [];
    this.drop();
    selected.request({ by: 'item', values: [...kept, value] });
    items.selectionChanged();
    items.userChangedValue();
  }

  #searchEnded({ failure, candidates }: Outcome<Item>): void {
    const { items, choices, pageReplies, popup } = this.#options;
    const suggestion = this.#suggestion;
    this.#stopWaiting();
    if (failure !== undefined) {
      this.#state.failure = failure || translate('searchFailed', 'The search has failed.');
      return;
    }
    // A user who is still looking at the popup can choose among the matches.
    const isLeftToUser =
      popup.isOpen && !this.#options.allowsCustom() && choices.meaningOf(this.query, candidates) === 'none';
    if (suggestion && !pageReplies.hasNewItems) popup.pick(items.data.shown.indexOf(suggestion.key));
    if (!isLeftToUser) this.settleNow(candidates);
  }

  #stopWaiting(): void {
    this.#search?.stop();
    this.#search = undefined;
    this.#suggestion = undefined;
    this.#state.isWaiting = false;
    this.#state.failure = undefined;
  }
}
