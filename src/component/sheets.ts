import { unmasked } from '../expression/unmasked.js';

const copies = new WeakMap<Document, WeakMap<CSSStyleSheet, CSSStyleSheet>>();

/** A constructed stylesheet works only in the document that made it, so any other document gets copies. */
export function sheetsFor(page: Document, sheets: CSSStyleSheet[]): CSSStyleSheet[] {
  if (page === document) return sheets;
  const view = unmasked(page).defaultView;
  if (!view) return [];
  const known = copies.get(page) ?? new WeakMap<CSSStyleSheet, CSSStyleSheet>();
  copies.set(page, known);
  return sheets.map((sheet) => {
    if (!known.has(sheet)) {
      const copy = new view.CSSStyleSheet({ media: sheet.media.mediaText });
      copy.replaceSync(Array.from(sheet.cssRules, (rule) => rule.cssText).join('\n'));
      known.set(sheet, copy);
    }
    return known.get(sheet)!;
  });
}
