import { unmasked } from '../expression/unmasked.js';
import { isObject } from '../store/observer.js';
import { need } from '../store/part.js';
import { following, showing } from './binding.js';
import { saveProperty, setDeclaration } from './declarations.js';
import { hyphenated } from './property.js';
import { rareBindings } from './rare-bindings.part.js';
import type { Binder, ValueSite } from './site.js';

type Declarations = [name: string, value: unknown][];

export function planClassToggle(site: ValueSite, element: Element, name: string): Binder {
  const isStatic = unmasked(element).classList.contains(name);
  return following(site, (binding) => {
    const on = !!site.read(binding) || isStatic;
    // A row that starts without the class needs no DOM call at all.
    if (on !== (binding.value === true)) unmasked(binding.node).classList.toggle(name, on);
    binding.value = on;
  });
}

function classNames(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(classNames);
  if (isObject(value)) return classNames(Object.keys(value).filter((name) => value[name]));
  return value && value !== true ? (String(value).match(/\S+/g) ?? []) : [];
}

/** Takes a string, an array, or an object of conditions. It removes only the classes that it added. */
export const planClasses =
  (site: ValueSite): Binder =>
  (element, scope) => {
    const added = new Set<string>();
    showing(site, (_, value) => {
      const { classList } = unmasked(element);
      const wanted = classNames(value);
      for (const name of added) {
        if (wanted.includes(name)) continue;
        added.delete(name);
        classList.remove(name);
      }
      for (const name of wanted) {
        if (classList.contains(name)) continue;
        added.add(name);
        classList.add(name);
      }
    })(element, scope);
  };

/** By element that `bw-show` hides: what gives it its own `display` back. */
const hidden = new WeakMap<Element, () => void>();

function setHidden(element: Element, isHidden: boolean): void {
  if (isHidden === hidden.has(element)) return;
  if (!isHidden) {
    hidden.get(element)!();
    hidden.delete(element);
    return;
  }
  const { style } = unmasked(element as HTMLElement);
  hidden.set(element, saveProperty(style, 'display'));
  setDeclaration(style, ['display', 'none!important']);
}

/** Sets inline styles, and gives back their earlier values to those that it no longer sets. */
const planDeclarations =
  (site: ValueSite, declare: (value: unknown) => Declarations): Binder =>
  (element, scope) => {
    const { style } = unmasked(element as HTMLElement);
    let restorers = new Map<string, () => void>();
    showing(site, (_, value) => {
      // A `display` among these is for when the element shows.
      const isHidden = hidden.has(element);
      setHidden(element, false);
      try {
        const earlier = restorers;
        for (const restore of earlier.values()) restore();
        const wanted = declare(value).filter(([, text]) => text || text === 0);
        restorers = new Map(wanted.map(([name]) => [name, earlier.get(name) ?? saveProperty(style, name)]));
        for (const [name, text] of wanted) setDeclaration(style, [name, String(text)]);
      } finally {
        setHidden(element, isHidden);
      }
    })(element, scope);
  };

function declarationsIn(value: unknown): Declarations {
  if (!isObject(value)) return typeof value === 'string' ? need(rareBindings).parseDeclarations(value) : [];
  return Object.entries(value).map(([name, text]) => [name.startsWith('--') ? name : hyphenated(name), text]);
}

/** With a name, binds that one property. Without, takes an object or a string of declarations. */
export const planStyle = (site: ValueSite, name?: string): Binder =>
  planDeclarations(site, name ? (value) => [[name, value]] : declarationsIn);

export function planShow(site: ValueSite): Binder {
  const bind = showing(site, (element, shown) => setHidden(element, !shown));
  return (element, scope) => {
    const { style } = unmasked(element as HTMLElement);
    hidden.delete(element);
    // An inline `display: none` only hides the element until it is bound.
    if (style.display === 'none') style.display = '';
    bind(element, scope);
  };
}
