import { sheetsFor } from '../base/sheets.js';
import { documentChanged, followAdoption } from '../binding/adoption.js';
import { TWO_WAY } from '../binding/element-controls.js';
import { camelCase, hyphenated } from '../binding/property.js';
import { innerFrame, mark, Scope, scopeAround } from '../binding/scope.js';
import { ValueSite } from '../binding/site.js';
import { Context } from '../expression/context.js';
import { untracked } from '../store/graph.js';
import { observable } from '../store/observable.js';
import { afterEffects } from '../store/scheduler.js';
import { parseMarkup } from '../template/markup.js';
import { BaseElement, defineTag, isParsed, isPattern } from '../template/page.js';
import { announceRoot } from '../template/roots.js';
import { planOf } from '../template/plan.js';
import { findTemplate, planUse } from '../template/region.js';
import { lookOf, toSheet, type Styles } from './looks.js';
import { defaultOf, valueFor, type PropertyDefinition } from './properties.js';

type Values = Record<string, unknown>;

/** An element that `defineElement` made. `template` is another control template, or its id. */
export type ComponentElement<Properties = Values> = HTMLElement &
  Properties & { template: string | HTMLTemplateElement | null | undefined };

export interface ElementDefinition<Properties = Values> {
  /** Markup, or a `<template>`. It reads the element as `$host`, and may hold `<slot>` and `<style>` elements. */
  template: string | HTMLTemplateElement;
  /** CSS for the shadow root, whichever template it shows. */
  styles?: Styles | Styles[];
  properties?: { [Key in keyof Properties]: PropertyDefinition<Properties[Key], ComponentElement<Properties>> };
  /** Makes the template's context, once for each element. Without it, the context is the element. */
  viewModel?(host: ComponentElement<Properties>): object;
}

/** While a component renders: the renders of the components that it has connected. */
let waiting: (() => void)[] | undefined;

/**
 * Renders a component, and then those in its template. Chromium allows only a few dozen element callbacks inside each
 * other. Going depth first lets an endless recursion reach its limit before it has grown wide.
 */
function renderInTurn(render: () => void): void {
  if (waiting) {
    waiting.push(render);
    return;
  }
  const nested: (() => void)[] = [];
  waiting = nested;
  try {
    render();
  } finally {
    waiting = undefined;
  }
  nested.forEach(renderInTurn);
}

function createClass(name: string, definition: ElementDefinition): CustomElementConstructor {
  const properties = { ...definition.properties, template: {} } as Record<string, PropertyDefinition>;
  const keys = Object.keys(properties);
  const twoWay: Record<string, string> = {};
  // Made on first use, so that a module which defines an element can be imported without a DOM.
  let ownTemplate: Element | undefined;
  let ownSheets: CSSStyleSheet[] | undefined;

  class Component extends BaseElement {
    static observedAttributes = keys.map(hyphenated);

    static #render = planUse(new ValueSite(name, ({ element }) => (element as Component).#prepare()), planOf);

    static {
      for (const key of keys) {
        if (properties[key].twoWay) twoWay[key] = hyphenated(key) + '-changed';
        Object.defineProperty(this.prototype, key, {
          configurable: true,
          get(this: Component) {
            return this.#values[key];
          },
          set(this: Component, value: unknown) {
            untracked(() => this.#set(key, value));
          },
        });
      }
      mark(this.prototype, TWO_WAY, twoWay);
    }

    #values = observable<Values>({});
    /** Attributes that the element had before it was defined, and that a property set meanwhile overrides. */
    #overridden = new Set<string>();
    #root = this.attachShadow({ mode: 'open' });
    #model: object | undefined;
    #scope: Scope | undefined;

    constructor() {
      super();
      announceRoot(this.#root);
      const self = this as unknown as Values;
      for (const key of keys) this.#values[key] = defaultOf(properties[key]);
      for (const key of keys.filter((each) => Object.hasOwn(this, each))) {
        // A property that was set before the element was defined hides the accessor.
        const value = self[key];
        delete self[key];
        self[key] = value;
        if (this.hasAttribute(hyphenated(key))) this.#overridden.add(hyphenated(key));
      }
    }

    attributeChangedCallback(attribute: string, before: string | null, text: string | null): void {
      if (this.#overridden.delete(attribute) || text === before) return;
      const key = camelCase(attribute);
      const isFlag = text !== null && properties[key].type === Boolean;
      (this as unknown as Values)[key] = isFlag ? text !== 'false' : (text ?? undefined);
    }

    connectedCallback(): void {
      if (this.#scope || isPattern(this)) return;
      const depth = untracked(() => scopeAround(this))?.frame.depth ?? 0;
      const anchor = new Comment();
      this.#scope = new Scope(new Context(undefined), innerFrame(undefined, { origin: this, host: this, depth }));
      this.#scope.context.isRoot = true;
      this.#root.replaceChildren(anchor);
      renderInTurn(() => Component.#render(anchor, this.#scope!));
    }

    disconnectedCallback(): void {
      // An element that is only being moved keeps its bindings.
      afterEffects(() => {
        if (this.isConnected) return;
        this.#scope?.dispose();
        this.#scope = undefined;
      });
    }

    adoptedCallback(): void {
      followAdoption();
    }

    #set(key: string, value: unknown): void {
      const before = this.#values[key];
      this.#values[key] = valueFor(this, key, properties[key], value);
      const now = this.#values[key];
      if (Object.is(now, before)) return;
      properties[key].changed?.call(this, now, before);
      this.dispatchEvent(new CustomEvent(hyphenated(key) + '-changed', { detail: { value: this.#values[key] } }));
    }

    /** Gives the shadow root its context and styles. Returns the template to show. Tracked. */
    #prepare(): Element | undefined {
      documentChanged().track();
      if (!isParsed(this.ownerDocument)) return;
      const { template, styles = [], viewModel } = definition;
      this.#model ??= untracked(() => viewModel?.(this as unknown as ComponentElement)) ?? this;
      this.#scope!.context.item = observable(this.#model);
      ownTemplate ??= typeof template === 'string' ? parseMarkup(template) : template;
      ownSheets ??= [styles].flat().map(toSheet);
      const chosen = (this.#values.template || ownTemplate) as string | Element;
      const [shown, sheets] = lookOf(typeof chosen === 'string' ? findTemplate(chosen, this) : chosen);
      this.#root.adoptedStyleSheets = sheetsFor(this.ownerDocument, [...ownSheets, ...sheets]);
      return shown;
    }
  }
  return Component;
}

/** Defines a custom element with bindable properties, and returns its class. A name keeps its first definition. */
export function defineElement<Properties = Values>(
  name: string,
  definition: ElementDefinition<Properties>,
): new () => ComponentElement<Properties> {
  if (!definition?.template) throw new TypeError(`<${name}> needs a template.`);
  const element = globalThis.customElements?.get(name) ?? createClass(name, definition as unknown as ElementDefinition);
  defineTag(name, element);
  return element as new () => ComponentElement<Properties>;
}
