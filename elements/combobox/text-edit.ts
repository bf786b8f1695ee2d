import { holdEdit, releaseEdit, type Occasion, type UnsentEdit } from '../../src/binding/unsent-edits.js';
import { translate } from '../../src/store/settings.js';
import { choiceFor } from './choice.js';
import type { BwCombobox } from './combobox.js';
import { needsReply, Search, type Outcome } from './search.js';

/** Typed text, from the first key until it has become a selection or is dropped. A form waits for it. */
export class TextEdit<Item> implements UnsentEdit {
  readonly element: BwCombobox<Item>;
  #search: Search<Item> | undefined;
  /** The option that was highlighted when the user left. It counts if the page gives no others. */
  #suggestion: { key: unknown } | undefined;
  #lastClick: Event | undefined;

  constructor(box: BwCombobox<Item>) {
    this.element = box;
    box.addEventListener('click', (event) => (this.#lastClick = event), true);
  }

  get isWaiting(): boolean {
    return !!this.#search;
  }

  /** Whether the text has to stay although the popup closes. */
  get isUnsettled(): boolean {
    return this.isWaiting || this.element.failure !== undefined;
  }

  get needsReply(): boolean {
    const text = this.element.typed?.trim();
    return !!text && needsReply(this.element, text);
  }

  type(text: string): void {
    this.#stopWaiting();
    this.element.typed = text;
    holdEdit(this);
  }

  /** Takes in a tag that was entered before its reply came, so that the next does not run into it. Gives the rest. */
  afterWaitingTag(text: string): string {
    const { typed = '', allowCustom } = this.element;
    const { selected } = this.element.base;
    if (!this.#search || !allowCustom || !selected.isMultiple || !text.startsWith(typed)) return text;
    this.settleNow();
    return text.slice(typed.length);
  }

  drop(onlyUnreadable = false): void {
    if (onlyUnreadable && this.element.failure === undefined) return;
    this.#stopWaiting();
    this.element.typed = undefined;
    releaseEdit(this);
  }

  /** Waits for the options, if they are still to come, and says whether so. */
  awaitReply(): boolean {
    const box = this.element;
    if (this.#search) return true;
    if (!this.needsReply) return false;
    const text = box.typed!.trim();
    box.failure = undefined;
    this.#search = new Search(box, text, (outcome) => this.#searchEnded(text, outcome));
    box.requestUpdate();
    return true;
  }

  /** Picks an option that the text has led to, unless the page is about to answer with better ones. */
  takeSuggestion(index: number): void {
    const box = this.element;
    const { pageReplies } = box;
    const { data } = box.base;
    const { promised } = pageReplies;
    const isProvisional = !data.shown.remote && (promised ? promised.pending > 0 : pageReplies.isLikely);
    if (!isProvisional || !this.awaitReply()) box.pick(index);
    else if (data.shown.has(index)) this.#suggestion = { key: data.shown.keyAt(index) };
  }

  /** Makes what it can of the text with the options at hand, and closes. */
  settleNow(items?: Item[]): void {
    const box = this.element;
    const { selected, data } = box.base;
    const text = box.typed?.trim();
    const choice = text && choiceFor(box, text, items);
    if (text === '' && !selected.isMultiple) selected.unchoose(selected.keys);
    else if (typeof choice === 'number' && !items) box.pick(choice);
    else if (typeof choice === 'number' && !data.isDisabled(items![choice])) this.#select(items![choice]);
    else if (choice === 'none' && box.allowCustom && !selected.has(text)) this.#select(text);
    box.close();
  }

  send(occasion: Occasion): Promise<void> | undefined {
    // A script that reads the form must not end a search that the user is still typing.
    if (occasion === 'read') return;
    // Nor must a button in the popup, such as one that loads more options.
    if (occasion === 'command' && this.#lastClick?.eventPhase) return;
    this.element.leave();
    return this.#search?.done;
  }

  explain(): void {
    this.element.focus();
    this.element.setOpen(true);
  }

  /** Selects something that is not among the options on show. */
  #select(value: unknown): void {
    const box = this.element;
    const { selected } = box.base;
    const kept = selected.isMultiple ? Array.from(selected.entries, ([key, item]) => item ?? key) : [];
    this.drop();
    selected.request({ by: 'item', values: [...kept, value] });
    box.base.selectionChanged();
    box.base.userChangedValue();
  }

  #searchEnded(text: string, { failure, items }: Outcome<Item>): void {
    const box = this.element;
    const suggestion = this.#suggestion;
    this.#stopWaiting();
    if (failure !== undefined) {
      box.failure = failure || translate('searchFailed', 'The search has failed.');
      return;
    }
    // A user who is still looking at the popup can choose among the matches.
    const isOpenQuestion = box.open && !box.allowCustom && choiceFor(box, text, items) === 'none';
    if (suggestion && !box.pageReplies.hasNewItems) box.pick(box.base.data.shown.indexOf(suggestion.key));
    if (!isOpenQuestion) this.settleNow(items);
  }

  #stopWaiting(): void {
    if (this.#search) this.element.requestUpdate();
    this.#search?.stop();
    this.#search = this.#suggestion = undefined;
    this.element.failure = undefined;
  }
}
