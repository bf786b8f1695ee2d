import type { Items } from '../../src/items/items.js';
import { untracked } from '../../src/store/graph.js';
import { afterEffects } from '../../src/store/scheduler.js';
import type { Language } from '../../src/values/text-language.js';
import { Choices } from './choices.js';
import { Highlight } from './highlight.js';
import { PageReplies, type PageRepliesOptions } from './page-replies.js';
import { TextEdit, type TextEditOptions } from './text-edit.js';

export interface PickerOptions<Item> {
  items: TextEditOptions<Item>['items'] &
    Pick<Items<Item>, 'cursor' | 'window' | 'showsRows' | 'viewport' | 'activate'>;
  allowsCustom(): boolean;
  language(): Language;
  isOpen(): boolean;
  /** The owner keeps whether the popup is open, and is to give this from now on. */
  setOpen(open: boolean): void;
  tellPage: PageRepliesOptions['tellPage'];
}

/** What a user can do with a combobox, by whatever key or pointer: open it, type, pick, leave and close. */
export class Picker<Item> {
  readonly choices: Choices<Item>;
  readonly highlight: Highlight<Item>;
  readonly pageReplies: PageReplies;
  readonly edit: TextEdit<Item>;
  #options: PickerOptions<Item>;
  /** What a paged source was last given as its filter. */
  #remoteFilter: string | undefined;

  constructor(options: PickerOptions<Item>) {
    const { items, allowsCustom, language, tellPage } = options;
    const choices = new Choices({ items, allowsCustom, language });
    const pageReplies = new PageReplies({ itemsVersion: () => items.data.all, tellPage });
    this.#options = options;
    this.choices = choices;
    this.pageReplies = pageReplies;
    this.highlight = new Highlight(items, choices);
    this.edit = new TextEdit({ items, choices, pageReplies, allowsCustom, popup: this });
  }

  get isOpen(): boolean {
    return this.#options.isOpen();
  }

  setOpen(open: boolean): void {
    if (open !== this.isOpen) this.#options.setOpen(open);
  }

  /** Opens the popup at the selected option. */
  open(): void {
    if (this.isOpen) return;
    const { cursor, selected } = this.#options.items;
    this.setOpen(true);
    this.#filterRemote();
    cursor.moveTo(0);
    this.highlight.moveTo(selected.index);
  }

  /** Takes the input's new text, and shows the options that match it. */
  type(inputText: string): void {
    const { cursor, viewport } = this.#options.items;
    const text = this.edit.takeWaitingTag(inputText);
    this.edit.type(text);
    this.setOpen(true);
    this.#filterRemote();
    viewport!.scrollTop = 0;
    cursor.moveTo(Math.max(cursor.enabledFrom(0, 1), 0));
    this.highlight.clear();
    // Where any text will do, Enter has to mean the text.
    if (text.trim() && !this.#options.allowsCustom()) this.highlight.suggest(text.trim());
    this.pageReplies.ask(text);
  }

  /** Selects an option or, in a multiple selection, toggles it. */
  pick(index: number, { activates = false } = {}): void {
    const { items } = this.#options;
    const { data, selected } = items;
    if (!data.shown.has(index) || !data.isEnabledAt(index)) return;
    const key = data.shown.keyAt(index);
    // The filter ends first, so that the events give the index which lasts.
    if (selected.isMultiple) this.edit.drop();
    else this.close();
    const unfilteredIndex = data.shown.indexOf(key);
    selected.choose(unfilteredIndex, 'toggle');
    if (activates) items.activate(unfilteredIndex);
  }

  /** Closes, and makes what it can of the typed text: now, or when the options have come. */
  leave(): void {
    if (!this.edit.awaitReply()) return this.edit.settleNow();
    this.highlight.clear();
    this.setOpen(false);
  }

  /** Closes, and drops the typed text. */
  close(): void {
    this.edit.drop();
    this.highlight.clear();
    this.setOpen(false);
  }

  /** To be called after each render while the popup is open, since the page may have opened it or changed the items. */
  followOptions(): void {
    const { edit, highlight } = this;
    this.#filterRemote();
    // Options may come after the text, so the highlight is placed again, unless the user has moved it.
    const suggestAgain = (): void => {
      if (edit.typed && highlight.isSuggested) highlight.suggest(edit.query);
    };
    afterEffects(() => untracked(suggestAgain));
  }

  /** Hands a paged source the text. One that is never typed into keeps the filter that it came with. */
  #filterRemote(): void {
    const filter = this.edit.query || undefined;
    if (filter !== this.#remoteFilter) this.#options.items.data.shown.remote?.query({ filter });
    this.#remoteFilter = filter;
  }
}
