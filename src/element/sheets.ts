import type { CSSResultOrNative } from 'lit';

const copies = /* @__PURE__ */ new WeakMap<Document, WeakMap<CSSResultOrNative, CSSStyleSheet>>();

const textOf = (style: CSSResultOrNative): string =>
  'cssText' in style ? style.cssText : Array.from(style.cssRules, (rule) => rule.cssText).join('\n');

/** A stylesheet serves only the document whose window made it, so any other gets a copy. `page` needs a window. */
export function sheetFor(page: Document, style: CSSResultOrNative): CSSStyleSheet {
  if (page === document) return 'cssText' in style ? style.styleSheet! : style;
  if (!copies.has(page)) copies.set(page, new WeakMap());
  const sheets = copies.get(page)!;
  if (!sheets.has(style)) {
    const sheet = new page.defaultView!.CSSStyleSheet();
    sheet.replaceSync(textOf(style));
    sheets.set(style, sheet);
  }
  return sheets.get(style)!;
}
