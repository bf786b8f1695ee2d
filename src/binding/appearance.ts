import { isObject } from '../store/observer.js';
import { Binding, following, showing, UNSET } from './binding.js';
import { hyphenated } from './property.js';
import type { Binder, ValueSite } from './site.js';

type Declaration = [value: string, priority: string];

const styleOf = (element: Element): CSSStyleDeclaration => (element as HTMLElement).style;
const declarationOf = (style: CSSStyleDeclaration, name: string): Declaration => [
  style.getPropertyValue(name),
  style.getPropertyPriority(name),
];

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
export const planClasses = (site: ValueSite): Binder =>
  showingWith(site, () => new Set<string>(), (element, value, added) => {
    const wanted = classNames(value);
    for (const name of added) if (!wanted.includes(name) && added.delete(name)) element.classList.remove(name);
    for (const name of wanted) if (!element.classList.contains(name) && added.add(name)) element.classList.add(name);
  });

/** Like `showing`, with some state for each element. */
function showingWith<State>(
  site: ValueSite,
  createState: () => State,
  show: (element: Element, value: unknown, state: State) => void,
): Binder {
  return (element, scope) => {
    const state = createState();
    new Binding(site, element, scope, (binding) => show(element, site.read(binding), state)).start();
  };
}

/** Sets these inline styles, and gives back their earlier values to those that it set before and no longer does. */
function applyStyles(element: Element, wanted: [string, unknown][], earlier: Map<string, Declaration>): void {
  const style = styleOf(element);
  const present = new Map(wanted.filter(([, value]) => value != null && value !== false && value !== ''));
  for (const [name, declaration] of earlier) {
    if (!present.has(name) && earlier.delete(name)) style.setProperty(name, ...declaration);
  }
  for (const [name, value] of present) {
    if (!earlier.has(name)) earlier.set(name, declarationOf(style, name));
    const [text, important] = String(value).split(/!(important)\s*$/);
    style.setProperty(name, text, important);
  }
}

function declarations(element: Element, value: unknown): [string, unknown][] {
  if (isObject(value)) {
    return Object.entries(value).map(([name, text]) => [name.startsWith('--') ? name : hyphenated(name), text]);
  }
  const { style } = element.ownerDocument.createElement('p');
  style.cssText = value ? String(value) : '';
  return Array.from(style, (name) => [name, declarationOf(style, name).filter(Boolean).join('!')]);
}

/** With a name, binds that one property. Without, takes an object or a string of declarations. */
export const planStyle = (site: ValueSite, name?: string): Binder =>
  showingWith(site, () => new Map<string, Declaration>(), (element, value, earlier) =>
    applyStyles(element, name ? [[name, value]] : declarations(element, value), earlier),
  );

export const planShow = (site: ValueSite): Binder => (element, scope) => {
  let shown: Declaration | undefined;
  showing(site, (_, value, before) => {
    const style = styleOf(element);
    // An inline `display: none` only hides the element until it is bound.
    if (before === UNSET && style.display === 'none') style.removeProperty('display');
    if (!value) {
      shown ??= declarationOf(style, 'display');
      style.setProperty('display', 'none', 'important');
    } else if (shown) shown = void style.setProperty('display', ...shown);
  })(element, scope);
};
