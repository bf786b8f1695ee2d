import { useLayoutEffect, useReducer, useRef, type RefObject } from 'react';

export type Props = Record<string, unknown>;

export const defaultName = (name: string): string => `default${name[0].toUpperCase()}${name.slice(1)}`;

/** What a property is on an element that has been given nothing. */
const defaultOf = (element: HTMLElement, name: string): unknown =>
  Reflect.get(document.createElement(element.localName), name);

/** Gives a property its default back once it is no longer among those `given`. @lit/react leaves it undefined. */
export function useDefaults(ref: RefObject<HTMLElement | null>, given: string[]): void {
  const before = useRef<string[]>([]);
  useLayoutEffect(() => {
    const element = ref.current!;
    for (const name of before.current) if (!given.includes(name)) Reflect.set(element, name, defaultOf(element, name));
    before.current = given;
  });
}

/**
 * Sets the properties that @lit/react must not set on every render: the `lasting` ones only when their prop changes,
 * and the `controlled` ones also after the element has changed them itself. Returns the function that says it has.
 * Controlled properties that have the same event are views of one state, as `value` and `selectedItem` are.
 */
export function useProperties(
  ref: RefObject<HTMLElement | null>,
  props: Props,
  lasting: string[],
  controlled: Record<string, string>,
): () => void {
  const [changes, noteChange] = useReducer((count: number) => count + 1, 0);
  const [resets, noteReset] = useReducer((count: number) => count + 1, 0);
  const applied = useRef({ props: {} as Props, changes, resets: -1 });

  useLayoutEffect(() => {
    const element = ref.current as HTMLElement & Props;
    const before = applied.current;
    applied.current = { props, changes, resets };
    const isNew = (name: string): boolean => !Object.is(props[name], before.props[name]);
    const hasGone = (name: string): boolean => isNew(name) && props[name] === undefined;
    for (const name of lasting) {
      // What the element loaded from a `src` has taken the place of its items, and goes with that prop.
      const isReplaced = name === 'items' && !!before.props.src && !props.src;
      if (isNew(name) || isReplaced) element[name] = props[name] === undefined ? defaultOf(element, name) : props[name];
    }
    const gone = Object.keys(controlled).filter(hasGone);
    for (const name of gone) element[name] = defaultOf(element, name);
    for (const [name, event] of Object.entries(controlled)) {
      const starts = resets !== before.resets || gone.some((other) => controlled[other] === event);
      const initial = props[defaultName(name)];
      // The element follows the selected item to its new place, while an index that is controlled stays.
      const isStale = starts || changes !== before.changes || (name === 'selectedIndex' && isNew('items'));
      if (props[name] !== undefined) {
        if (isNew(name) || (isStale && element[name] !== props[name])) element[name] = props[name];
      } else if (starts && initial !== undefined) element[name] = initial;
    }
  });

  useLayoutEffect(() => {
    const element = ref.current as HTMLElement & { form?: HTMLFormElement | null };
    if (!('form' in element)) return;
    const root = element.getRootNode();
    // A reset, which React does after each form action, changes the element with no event, and after this one.
    const hear = (event: Event): void => {
      if (event.target !== element.form) return;
      setTimeout(() => {
        if (!event.defaultPrevented) noteReset();
      });
    };
    root.addEventListener('reset', hear, true);
    return () => root.removeEventListener('reset', hear, true);
  }, [ref]);

  return noteChange;
}
