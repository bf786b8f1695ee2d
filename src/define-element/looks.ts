import { contentOf, inertCopy, planOf, type Plan } from '../template/plan.js';

export type Styles = string | CSSStyleSheet;

/** A control template, with its `<style>` elements taken out and made into stylesheets. */
type Look = [template: Element, sheets: CSSStyleSheet[]];

/** A constructed stylesheet is parsed once for all elements, and a strict policy allows it. */
export function toSheet(styles: Styles): CSSStyleSheet {
  if (styles instanceof CSSStyleSheet) return styles;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  return sheet;
}

/** By plan, because a template that is edited gets another. */
const looks = new WeakMap<Plan, Look>();

export function lookOf(template: Element): Look {
  const plan = planOf(template);
  if (!looks.has(plan)) {
    const copy = inertCopy(template);
    const styles = contentOf(copy).filter((node) => (node as Element).localName === 'style');
    for (const style of styles) style.remove();
    looks.set(plan, [copy, styles.map((style) => toSheet(style.textContent!))]);
  }
  return looks.get(plan)!;
}
