import { camelCase } from '../../src/binding/property.js';
import { defineElement } from '../../src/define-element/define-element.js';
import type { PropertyDefinition } from '../../src/define-element/properties.js';
import { fail, report, toFault } from '../../src/store/diagnostics.js';
import { effect } from '../../src/store/effects.js';
import { untracked } from '../../src/store/graph.js';
import { afterEffects } from '../../src/store/scheduler.js';
import { BaseElement, isParsed } from '../../src/template/page.js';

const TYPES = [String, Number, Boolean, Object, Array];

/** Reads `name` or `name:type`. */
function readProperty(text: string): [string, PropertyDefinition] {
  const [name, typeName] = text.split(':');
  const type = TYPES.find((candidate) => candidate.name.toLowerCase() === typeName);
  if (typeName && !type) fail('syntax', `The type in "${text}" is not string, number, boolean, object or array.`);
  return [camelCase(name), { type }];
}

/**
 * Defines a custom element in markup.
 *
 * @tag bw-define
 * @attr {string} name - The new element's tag name. A name keeps its first definition.
 * @attr {string} properties - Its bindable properties, with spaces between. Each may have a type, as in `count:number`.
 * @slot - The `<template>`. It reads the element as `$host`, and may hold `<slot>` and `<style>` elements.
 * @fires {CustomEvent} bw-error - The name, a type or the template is missing or not valid.
 */
export class BwDefine extends BaseElement {
  /** @internal */
  connectedCallback(): void {
    // The element shows nothing, but unless it is hidden it takes a cell when its parent is a CSS grid.
    this.hidden = true;
    // It is read a moment later, so that the code that inserted it can still give it its template.
    afterEffects(() => {
      effect(() => {
        if (isParsed(this.ownerDocument)) untracked(() => this.#define());
      });
    });
  }

  #define(): void {
    if (this.closest('template, [bw-ignore]')) return;
    try {
      const properties = this.getAttribute('properties')?.match(/\S+/g) ?? [];
      defineElement(this.getAttribute('name') ?? '', {
        template: this.querySelector('template')!,
        properties: Object.fromEntries(properties.map(readProperty)),
      });
    } catch (error) {
      report({ ...toFault(error), element: this });
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-define': BwDefine;
  }
}
