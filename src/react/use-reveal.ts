import { useLayoutEffect, type RefObject } from 'react';
import type { ItemsElement } from '../items/items-element.js';
import { untracked } from '../store/graph.js';
import { afterEffects } from '../store/scheduler.js';
import { outletsOpened } from './portals.js';

const MAX_TRIES = 4;

/** An element scrolls to a row before React has filled it and its neighbours, so it has to aim again afterwards. */
export function useReveal(ref: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const { window } = ref.current as Partial<ItemsElement>;
    if (!window) return;
    const { reveal } = window;
    let latest: unknown;
    function aim(args: Parameters<typeof reveal>, tries: number): void {
      const before = outletsOpened();
      untracked(() => reveal.apply(window, args));
      if (tries && outletsOpened() > before) afterEffects(() => latest === args && aim(args, tries - 1));
    }
    window.reveal = (...args) => aim((latest = args), MAX_TRIES);
    return () => {
      latest = undefined;
      window.reveal = reveal;
    };
  }, [ref]);
}
