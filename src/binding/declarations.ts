import { need } from '../store/part.js';
import { IMPORTANT, longhandsOf, type Declaration } from './css-properties.js';
import { rareBindings } from './rare-bindings.part.js';

export function setDeclaration(style: CSSStyleDeclaration, [name, value]: Declaration): void {
  style.setProperty(name, value.replace(IMPORTANT, ''), IMPORTANT.test(value) ? 'important' : '');
}

const readDeclaration = (style: CSSStyleDeclaration, name: string): Declaration => {
  const value = style.getPropertyValue(name);
  return [name, value && style.getPropertyPriority(name) ? value + '!important' : value];
};

/** Notes what setting a property would override. Returns the function that puts it back. */
export function saveProperty(style: CSSStyleDeclaration, name: string): () => void {
  const present = style.length ? [...style] : [];
  const saved = longhandsOf(name)
    .filter((longhand) => present.includes(longhand))
    .map((longhand) => readDeclaration(style, longhand));
  const unreadable = saved.filter(([, value]) => !value).map(([longhand]) => longhand);
  const shorthands = unreadable.length ? need(rareBindings).shorthandsBehind(style, unreadable) : [];
  return () => {
    style.removeProperty(name);
    // A shorthand comes back whole, and must not override what has been set beside it.
    const others = shorthands.length ? Array.from(style, (other) => readDeclaration(style, other)) : [];
    for (const declaration of [...shorthands, ...others, ...saved]) {
      if (declaration[1]) setDeclaration(style, declaration);
    }
  };
}
