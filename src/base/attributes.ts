/** Sets attributes, touching only those that differ. Null and undefined remove one; false is written as "false". */
export function setAttributes(element: Element, attributes: Record<string, unknown>): void {
  for (const name in attributes) {
    const value = attributes[name];
    if (value == null) element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

export function createElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, unknown> = {},
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  return element;
}

export const isRightToLeft = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';

export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));
