import { useLayoutEffect, useReducer, useRef, type RefObject } from 'react';

export type Props = Record<string, unknown>;

export const defaultName = (name: string): string => `default${name[0].toUpperCase()}${name.slice(1)}`;

/**
 * Sets the properties that @lit/react must not set on every render: the `lasting` ones only when their prop changes,
 * and the `controlled` ones also after the element has changed them itself. Returns the function that says it has.
 */
export function useProperties(
  ref: RefObject<HTMLElement | null>,
  props: Props,
  lasting: string[],
  controlled: string[],
): () => void {
  const [changes, noteChange] = useReducer((count: number) => count + 1, 0);
  const [resets, noteReset] = useReducer((count: number) => count + 1, 0);
  const applied = useRef({ props: {} as Props, changes, resets: -1 });

  useLayoutEffect(() => {
    const element = ref.current as unknown as Props;
    const before = applied.current;
    applied.current = { props, changes, resets };
    const isNew = (name: string): boolean => !Object.is(props[name], before.props[name]);
    const starts = resets !== before.resets;
    for (const name of lasting) if (isNew(name)) element[name] = props[name];
    for (const name of controlled) {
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
    const hear = (event: Event): unknown =>
      event.target === element.form && setTimeout(() => event.defaultPrevented || noteReset());
    root.addEventListener('reset', hear, true);
    return () => root.removeEventListener('reset', hear, true);
  }, [ref]);

  return noteChange;
}
