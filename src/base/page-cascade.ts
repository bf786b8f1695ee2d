/** The properties that a page's `*` rule can set, and that we look for. */
const RESET_PROPERTIES = ['box-sizing', 'margin-top', 'padding-top', 'border-top-width', 'border-top-style'] as const;
export type ResetProperty = (typeof RESET_PROPERTIES)[number];

/** The name of the layer that holds our defaults, inside the page's lowest. */
export const OWN_LAYER = 'bindwell';

/** What we have to know of a stylesheet to place our own rules around it. */
export interface Cascade {
  /** Full names, such as `vendor.reset`, in the order in which they are declared. */
  layers: string[];
  /** Each thing that a `*` rule sets. The layer of a rule outside all layers is ''. */
  resets: [layer: string, property: ResetProperty][];
}

type View = Window & typeof globalThis;

const UNIVERSAL = /(^|,)\s*(\*|:where\(\*\))\s*(,|$)/;
const within = (outer: string, name: string): string => (outer ? `${outer}.${name}` : name);

/** A sheet of another origin cannot be read. It may hold a reset: in no layer, or in `base` as Tailwind's is. */
function assumeResets(layer: string, found: Cascade): void {
  for (const name of [layer, within(layer, 'base')]) {
    for (const property of RESET_PROPERTIES) found.resets.push([name, property]);
  }
}

function rulesOf(sheet: CSSStyleSheet): CSSRuleList | undefined {
  try {
    return sheet.cssRules;
  } catch {
    return undefined;
  }
}

/** Layers with no name are passed over, since no other sheet can add to them. */
function readRules(view: View, rules: CSSRuleList | undefined, layer: string, found: Cascade): void {
  if (!rules) return assumeResets(layer, found);
  const declare = (name: string): string => {
    if (!name.endsWith(OWN_LAYER)) found.layers.push(within(layer, name));
    return within(layer, name);
  };
  for (const rule of rules) {
    if (rule instanceof view.CSSStyleRule) {
      if (!UNIVERSAL.test(rule.selectorText)) continue;
      const properties = new Set(rule.style);
      for (const property of RESET_PROPERTIES) if (properties.has(property)) found.resets.push([layer, property]);
    } else if (rule instanceof view.CSSLayerStatementRule) {
      for (const name of rule.nameList) declare(name);
    } else if (rule instanceof view.CSSLayerBlockRule && rule.name) {
      readRules(view, rule.cssRules, declare(rule.name), found);
    } else if (rule instanceof view.CSSImportRule && rule.styleSheet && rule.layerName !== '') {
      readRules(view, rulesOf(rule.styleSheet), rule.layerName ? declare(rule.layerName) : layer, found);
    }
  }
}

const readings = new WeakMap<CSSStyleSheet, { rules?: CSSRuleList; count?: number; cascade: Cascade }>();

/** A sheet is read again only when its number of rules has changed, or after `forget`. */
export function cascadeOf(sheet: CSSStyleSheet, view: View): Cascade {
  let reading = readings.get(sheet);
  if (!reading || reading.rules?.length !== reading.count) {
    const rules = rulesOf(sheet);
    reading = { rules, count: rules?.length, cascade: { layers: [], resets: [] } };
    readRules(view, rules, '', reading.cascade);
    readings.set(sheet, reading);
  }
  return reading.cascade;
}

export function forget(sheet: CSSStyleSheet): void {
  readings.delete(sheet);
}

/** The layer that loses to all others: the first, or the first inside that, and so on. */
export function lowestLayer(layers: string[]): string | undefined {
  return layers.reduce((lowest, name) => (name.startsWith(`${lowest}.`) ? name : lowest), layers[0]);
}
