import { isObject } from '../store/observer.js';
import { following, showing } from './binding.js';
import { hyphenated } from './property.js';
import type { Binder, ValueSite } from './site.js';

type Declarations = [name: string, value: unknown][];

export function planClassToggle(site: ValueSite, element: Element, name: string): Binder {
  const isStatic = element.classList.contains(name);
  return following(site, (binding) => {
    const on = !!site.read(binding) || isStatic;
    // A row that starts without the class needs no DOM call at all.
    if (on !== (binding.value === true)) binding.node.classList.toggle(name, on);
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
    showing(site, ({ classList }, value) => {
      const wanted = classNames(value);
      for (const name of added) if (!wanted.includes(name) && added.delete(name)) classList.remove(name);
      for (const name of wanted) if (!classList.contains(name) && added.add(name)) classList.add(name);
    })(element, scope);
  };

const getStyle = (style: CSSStyleDeclaration, name: string): string =>
  style.getPropertyValue(name) + (style.getPropertyPriority(name) && '!important');

const setStyle = (style: CSSStyleDeclaration, name: string, value: unknown): void =>
  style.setProperty(name, ...(String(value).split(/!(important)\s*$/) as [string, string?]));

/** Sets inline styles, and gives back their earlier values to those that it no longer sets. */
const planDeclarations =
  (site: ValueSite, declare: (value: unknown) => Declarations): Binder =>
  (element, scope) => {
    const earlier = new Map<string, string>();
    showing<HTMLElement>(site, ({ style }, value) => {
      for (const [name, text] of earlier) setStyle(style, name, text);
      earlier.clear();
      const wanted = declare(value).filter(([, text]) => text || text === 0);
      for (const [name] of wanted) earlier.set(name, getStyle(style, name));
      for (const [name, text] of wanted) setStyle(style, name, text);
    })(element as HTMLElement, scope);
  };

function declarationsIn(value: unknown): Declarations {
  if (isObject(value)) {
    return Object.entries(value).map(([name, text]) => [name.startsWith('--') ? name : hyphenated(name), text]);
  }
  const { style } = document.createElement('p');
  style.cssText = value as string;
  return Array.from(style, (name) => [name, getStyle(style, name)]);
}

/** With a name, binds that one property. Without, takes an object or a string of declarations. */
export const planStyle = (site: ValueSite, name?: string): Binder =>
  planDeclarations(site, name ? (value) => [[name, value]] : declarationsIn);

export function planShow(site: ValueSite): Binder {
  const bind = planDeclarations(site, (shown) => (shown ? [] : [['display', 'none!important']]));
  return (element, scope) => {
    const { style } = element as HTMLElement;
    // An inline `display: none` only hides the element until it is bound.
    if (style.display === 'none') style.display = '';
    bind(element, scope);
  };
}
