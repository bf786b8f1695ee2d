import { css, html, type CSSResultGroup, type PropertyDeclarations, type PropertyValues } from 'lit';
import { createElement } from '../../src/base/attributes.js';
import { BwElement } from '../../src/base/element.js';
import type { Binding } from '../../src/binding/binding.js';
import { mark, RENDERED, Scope, scopeAt } from '../../src/binding/scope.js';
import { Context } from '../../src/expression/context.js';
import { defaultLabel } from '../../src/items/model/accessor.js';
import { Templates } from '../../src/items/rows/templates.js';
import { effect } from '../../src/store/effects.js';
import { untracked } from '../../src/store/graph.js';
import { observable } from '../../src/store/observable.js';
import { afterEffects } from '../../src/store/scheduler.js';
import { discard, type Instance } from '../../src/template/instance.js';
import { isParsed, isPattern } from '../../src/template/page.js';
import { toText } from '../../src/values/to-text.js';

/**
 * Shows one item through the template that suits it: the detail beside a list, or a view for each view model.
 *
 * @tag bw-content
 * @slot empty - Shown while the item is null.
 */
export class BwContent<Item = unknown> extends BwElement {
  /** @internal */
  static override styles: CSSResultGroup = css`
    :host(:not([hidden])) {
      display: block;
    }
  `;

  /** @internal */
  static override properties: PropertyDeclarations = {
    item: { attribute: false },
    itemTemplate: { attribute: 'item-template' },
    renderItem: { attribute: false },
  };

  /** What to show. It is the template's context. */
  declare item: Item | null | undefined;
  /** The id of a `<template>` to use in place of the child templates. */
  declare itemTemplate: string | undefined;
  /** Gives the content as a node, text or a Lit template, in place of any `<template>`. */
  declare renderItem: ((item: Item) => unknown) | undefined;

  #templates = new Templates(this, () => this.#childrenChanged());
  #holder: HTMLElement | undefined;
  #stop: (() => void) | undefined;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that is only being moved keeps its content.
    afterEffects(() => {
      if (!this.isConnected) this.#end();
    });
  }

  protected override render(): unknown {
    return html`<slot name=${this.item == null ? 'empty' : 'rows'}></slot>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.isConnected || isPattern(this)) return;
    this.#stop ??= effect(() => (isParsed(this.ownerDocument) ? this.#show() : undefined));
  }

  /** Renders the content into a holder of its own. Returns the function that takes it away. */
  #show(): () => void {
    const templates = this.#templates;
    const { context: around, frame } = templates.place;
    const scope = new Scope(new Context(undefined, around), frame);
    const holder = createElement('div', { 'data-bw-rows': '', slot: 'rows' });
    this.#holder = holder;
    holder.style.display = 'contents';
    mark(holder, RENDERED, scope);
    // A snapshot brings the content that was there.
    this.querySelector(':scope > [data-bw-rows]')?.remove();
    this.append(holder);
    const choose = (binding: Binding): unknown => {
      const { item, renderItem, itemTemplate } = this;
      // The template stays while the items suit it, and only its bindings change.
      scope.context.item = observable(item);
      if (item == null) return;
      if (renderItem) return renderItem(item);
      return itemTemplate ? templates.named(itemTemplate) : (templates.choose(binding) ?? toText(defaultLabel(item)));
    };
    templates.fill(holder, scope, (binding) => {
      const content = choose(binding);
      // The lists and components in a template that goes must end now, before they see the new item.
      const shown = holder.firstChild && scopeAt<Instance>(holder.firstChild, RENDERED);
      if (shown && content !== binding.value) untracked(() => discard(shown));
      return content;
    });
    return () => {
      scope.dispose();
      if (holder.hasAttribute('data-bw-rows')) holder.remove();
    };
  }

  #end(): void {
    this.#stop?.();
    this.#stop = undefined;
    this.#holder = undefined;
  }

  /** Starts again if others have removed the holder, or have morphed it into something else. */
  #childrenChanged(): void {
    if (!this.#holder || (this.#holder.parentNode === this && this.#holder.hasAttribute('data-bw-rows'))) return;
    this.#end();
    this.requestUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-content': BwContent;
  }
}
