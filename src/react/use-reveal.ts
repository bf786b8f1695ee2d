import { useLayoutEffect, type RefObject } from 'react';
import { mark } from '../binding/scope.js';
import { REVEAL_HOOK, type RevealHook } from '../items/window/reveal-hook.js';
import { untracked } from '../store/graph.js';
import { afterEffects } from '../store/scheduler.js';
import { outletsOpened } from './portals.js';

const MAX_RETRIES = 4;

/** An element scrolls to a row before React has filled it and its neighbours, so it has to aim again afterwards. */
export function useReveal(ref: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const element = ref.current!;
    let latest: (() => void) | undefined;
    function aim(reveal: () => void, retries: number): void {
      const outletsBefore = outletsOpened();
      untracked(reveal);
      if (!retries || outletsOpened() === outletsBefore) return;
      afterEffects(() => {
        if (latest === reveal) aim(reveal, retries - 1);
      });
    }
    const hook: RevealHook = (reveal) => {
      latest = reveal;
      aim(reveal, MAX_RETRIES);
    };
    mark(element, REVEAL_HOOK, hook);
    return () => {
      latest = undefined;
      mark(element, REVEAL_HOOK, undefined);
    };
  }, [ref]);
}
