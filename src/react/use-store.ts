import { useMemo, useState, useSyncExternalStore } from 'react';
import { sharingSnapshots } from '../adapters/snapshots.js';
import { Derived } from '../store/derived.js';
import { effect } from '../store/effects.js';
import { untracked } from '../store/graph.js';
import { observable } from '../store/observable.js';

/**
 * A plain snapshot of a store, or of what the selector picks from it. The component renders again when that changes,
 * and the parts that did not change keep their identity.
 */
export function useStore<Target, Value = Target>(target: Target, selector?: (target: Target) => Value): Value {
  const [take] = useState(sharingSnapshots);
  const [subscribe, read] = useMemo(() => {
    // It is a Derived, because React may throw a render away, and nothing would then let go of the store.
    const selected = new Derived(() => take(selector ? selector(observable(target)) : observable(target)) as Value);
    let lastRead: Value;
    const follow = (changed: () => void): (() => void) => {
      let isStarting = true;
      const stop = effect(() => {
        try {
          // Told of no change, React would run the last render's selector again. If that makes an object which
          // cannot be compared, React would render, subscribe with the next selector, and so on for ever.
          if (Object.is(selected.value, lastRead) && isStarting) return;
        } catch {
          // React reads it again, and hands the error to a boundary unless the component is about to go.
        }
        untracked(changed);
      });
      isStarting = false;
      return stop;
    };
    const readSelected = (): Value => {
      lastRead = untracked(() => selected.value);
      return lastRead;
    };
    return [follow, readSelected] as const;
  }, [target, selector, take]);
  return useSyncExternalStore(subscribe, read, read);
}
