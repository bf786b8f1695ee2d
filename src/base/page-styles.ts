// Our rules in the page's own tree have to beat its reset and lose to its other rules. On a page without cascade
// layers, `:where()` does that. On a page with layers no single place does, so each `:where()` rule is split:
//
//   no layer            :where(row) { padding: revert-layer }    takes back a reset that is in no layer
//   utilities           .p-4 { padding: 1rem }                   the page's rule, which wins
//   base                * { padding: 0 }                         the page's reset
//                       :where(row) { padding: 0.5em }           our default again, which beats it by coming later
//   (lowest).bindwell   :where(row) { padding: 0.5em }           our default
//
// A rule that does not start with `:where(` holds an element together, and stays outside the layers.
// Safari cannot revert to a logical shorthand that holds `var()`, so such borders give their colour separately.
import { cascadeOf, forget, lowestLayer, OWN_LAYER, type Cascade } from './page-cascade.js';
import { undoLayeredReset, undoReset } from './reset.styles.js';

type Root = Document | ShadowRoot;
type View = Window & typeof globalThis;

/** By document, since no other can adopt them, and then by all that went into them. */
const madeSheets = new WeakMap<Document, Map<string, Map<string, CSSStyleSheet>>>();

/** Makes the `:where()` rules pass the decision down to the layers. */
function passDown(rules: CSSRuleList, view: View): void {
  for (const rule of rules) {
    if (rule instanceof view.CSSMediaRule) passDown(rule.cssRules, view);
    if (rule instanceof view.CSSStyleRule && rule.selectorText.startsWith(':where(')) {
      rule.style.cssText = [...rule.style].map((property) => `${property}: revert-layer;`).join('');
    }
  }
}

/** Gives a sheet with a copy of the rules in each of the layers, or just the rules if there are none. */
function sheetOf(text: string, layers: string[], view: View): CSSStyleSheet {
  if (!madeSheets.has(view.document)) madeSheets.set(view.document, new Map());
  const byText = madeSheets.get(view.document)!;
  if (!byText.has(text)) byText.set(text, new Map());
  const byLayers = byText.get(text)!;
  let sheet = byLayers.get(layers.join());
  if (sheet) return sheet;

  sheet = new view.CSSStyleSheet();
  sheet.replaceSync(text);
  if (layers.length) passDown(sheet.cssRules, view);
  for (const layer of layers) sheet.insertRule(`@layer ${layer} {${text}}`, sheet.cssRules.length);
  byLayers.set(layers.join(), sheet);
  return sheet;
}

function sheetsAround(cascades: Cascade[], texts: string[], view: View): CSSStyleSheet[] {
  const resets = cascades.flatMap((cascade) => cascade.resets);
  const resetLayers = [...new Set(resets.map(([layer]) => layer))].filter(Boolean);
  const lowest = lowestLayer(cascades.flatMap((cascade) => cascade.layers)) ?? resetLayers[0];
  const layers = lowest ? [`${lowest}.${OWN_LAYER}`, ...resetLayers] : [];

  const undoIn = (layer: string): string => undoReset(resets.filter(([at]) => at === layer).map(([, what]) => what));
  const layered = resetLayers.map((layer) => `@layer ${layer} {${undoIn(layer)}${undoLayeredReset()}}`);
  const undo = undoIn('') + layered.join('');
  const sheets = texts.map((text) => sheetOf(text, layers, view));
  return undo ? [...sheets, sheetOf(undo, [], view)] : sheets;
}

/** Our sheets in one document or shadow root. They are arranged again when the page's own change. */
class PageStyles {
  #root: Root;
  #texts = new Set<string>();
  #sheets: CSSStyleSheet[] = [];
  #isFresh = false;

  constructor(root: Root) {
    this.#root = root;
    // A `<link>` or `<style>` fires this once it has all its imports.
    const onLoad = ({ target }: Event): void => {
      const { sheet } = target as HTMLStyleElement;
      if (!sheet) return;
      forget(sheet);
      this.#arrange();
    };
    root.addEventListener('load', onLoad, true);
    const { head } = root as Document;
    if (head) new MutationObserver(() => this.#arrange()).observe(head, { childList: true, subtree: true });
  }

  add(texts: string[]): void {
    const before = this.#texts.size;
    for (const text of texts) this.#texts.add(text);
    if (this.#isFresh && this.#texts.size === before) return;
    // Elements that update together need only one look at the page.
    this.#isFresh = true;
    queueMicrotask(() => {
      this.#isFresh = false;
    });
    this.#arrange();
  }

  #arrange(): void {
    const root = this.#root;
    const view = (root.ownerDocument ?? root).defaultView;
    if (!view) return;
    const adopted = [...root.adoptedStyleSheets];
    const theirs = adopted.filter((sheet) => !this.#sheets.includes(sheet));
    const cascades = [...root.styleSheets, ...theirs]
      .filter(({ disabled, media }) => !disabled && (!media.length || view.matchMedia(media.mediaText).matches))
      .map((sheet) => cascadeOf(sheet, view));

    // Ours keep their place, unless the page has since adopted a sheet with layers or a reset, which they must follow.
    const place = adopted.indexOf(this.#sheets[0]);
    const lastToFollow = theirs.findLastIndex((sheet) => {
      const { layers, resets } = cascadeOf(sheet, view);
      return layers.length || resets.length;
    });
    this.#sheets = sheetsAround(cascades, [...this.#texts], view);
    const wanted = theirs.toSpliced(place < 0 ? theirs.length : Math.max(place, lastToFollow + 1), 0, ...this.#sheets);
    if (wanted.length !== adopted.length || wanted.some((sheet, index) => sheet !== adopted[index])) {
      root.adoptedStyleSheets = wanted;
    }
  }
}

const stylesByRoot = new WeakMap<Root, PageStyles>();

/** Adds styles to the tree that an element stands in, which is the only way to reach its rows in the light DOM. */
export function adoptStyles(element: Element, styles: { cssText: string }[]): void {
  if (!element.isConnected) return;
  const root = element.getRootNode() as Root;
  if (!stylesByRoot.has(root)) stylesByRoot.set(root, new PageStyles(root));
  stylesByRoot.get(root)!.add(styles.map(({ cssText }) => cssText));
}
