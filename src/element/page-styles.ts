import type { CSSResult } from 'lit';

/** Adds styles to the tree that an element stands in, which is the only way to reach its rows in the light DOM. */
export function adoptStyles(element: Element, styles: CSSResult[]): void {
  const root = element.getRootNode() as Document | ShadowRoot;
  const sheets = root.adoptedStyleSheets;
  for (const { styleSheet } of styles) if (!sheets.includes(styleSheet!)) sheets.push(styleSheet!);
}
