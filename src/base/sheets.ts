import type { CSSResultOrNative } from 'lit';
import { unmasked } from '../expression/unmasked.js';

const copies = /* @__PURE__ */ new WeakMap<Document, WeakMap<CSSResultOrNative, CSSStyleSheet>>();

const textOf = (style: CSSResultOrNative): string =>
  'cssText' in style ? style.cssText : Array.from(style.cssRules, (rule) => rule.cssText).join('\n');

function sheetFor(page: Document, style: CSSResultOrNative): CSSStyleSheet {
  if (page === document) return 'cssText' in style ? style.styleSheet! : style;
  if (!copies.has(page)) copies.set(page, new WeakMap());
  const sheets = copies.get(page)!;
  if (!sheets.has(style)) {
    const sheet = new (unmasked(page).defaultView!.CSSStyleSheet)({
      media: 'media' in style ? style.media.mediaText : '',
    });
    sheet.replaceSync(textOf(style));
    sheets.set(style, sheet);
  }
  return sheets.get(style)!;
}

/** A stylesheet serves only the document whose window made it, so any other gets copies, and one with no window none. */
export const sheetsFor = (page: Document, styles: CSSResultOrNative[]): CSSStyleSheet[] =>
  unmasked(page).defaultView ? styles.map((style) => sheetFor(page, style)) : [];
