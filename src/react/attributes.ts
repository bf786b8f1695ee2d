import { useLayoutEffect, useRef, type RefObject } from 'react';
import type { Props } from './use-properties.js';

/**
 * Props that stand for an attribute although the element has a property of that name. The property would misread
 * them: `draggable = 'false'` is true, `contentEditable = undefined` throws, and `form` cannot be set.
 */
const WITH_PROPERTY = new Set(
  `accessKey contentEditable dir draggable enterKeyHint form hidden id inert inputMode lang name nonce part popover
  role slot tabIndex title translate`.split(/\s+/),
);

/** Attributes that take the words "true" and "false". Any other is true by being there. */
const SPELLS_BOOLEANS = /^(aria-|data-|(contentEditable|draggable|spellCheck)$)/;

/** An attribute's value as React writes it on a built-in element. On a custom one, React 18 and 19 each differ. */
export function attributeValue(name: string, value: unknown): unknown {
  if (typeof value !== 'boolean' || name.startsWith('suppress')) return value;
  if (SPELLS_BOOLEANS.test(name)) return String(value);
  return value ? '' : undefined;
}

/** Whether `useAttributes` sets this prop. A server's elements lack the built-in properties, so React writes those. */
export const isShadowedAttribute = (name: string, prototype: object): boolean =>
  WITH_PROPERTY.has(name) && name in prototype;

/** Sets and removes the attributes that React and @lit/react would set as properties. */
export function useAttributes(ref: RefObject<HTMLElement | null>, props: Props): void {
  /** By attribute that a prop now sets: its text, and what the element had given itself, such as a toolbar's role. */
  const applied = useRef(new Map<string, { text: string; own: string | null }>());

  useLayoutEffect(() => {
    const element = ref.current!;
    for (const name of WITH_PROPERTY) {
      const value = attributeValue(name, props[name]);
      const before = applied.current.get(name);
      if (value != null && name in element) {
        const text = String(value);
        if (text === before?.text) continue;
        const found = element.getAttribute(name);
        // The same text is from the server's markup, and not the element's own.
        const foundOwn = found === text ? null : found;
        applied.current.set(name, { text, own: before ? before.own : foundOwn });
        element.setAttribute(name, text);
      } else if (before) {
        applied.current.delete(name);
        if (before.own === null) element.removeAttribute(name);
        else element.setAttribute(name, before.own);
      }
    }
  });
}
