import { needFunction } from '../store/diagnostics.js';
import { effect } from '../store/effects.js';
import { untracked } from '../store/graph.js';
import { sharingSnapshots } from './snapshots.js';

interface Observer<T> {
  next?(value: T): void;
  error?(error: unknown): void;
}

/** A Svelte store, and what Angular's `async` pipe and `toSignal` take. */
export interface Subscribable<T> {
  /** Tells the listener now, and after each change. Call the result, or its `unsubscribe`, to stop. */
  subscribe(listener: ((value: T) => void) | Observer<T>): (() => void) & { unsubscribe(): void };
}

/** Gives a snapshot of the getter's result after each batch that changes it, however deep the change is. */
export function subscribable<T>(getter: () => T): Subscribable<T> {
  needFunction(getter, 'subscribable');
  return {
    subscribe(listener) {
      const observer = typeof listener === 'function' ? { next: listener } : listener;
      const take = sharingSnapshots();
      let told: { value: T } | undefined;
      const stop = effect(() => {
        let value: T;
        try {
          value = take(getter());
        } catch (error) {
          if (!observer.error) throw error;
          // The listener now shows the error, so even the value that it had before is news.
          told = undefined;
          untracked(() => observer.error!(error));
          return;
        }
        if (told && Object.is(told.value, value)) return;
        told = { value };
        untracked(() => observer.next?.(value));
      });
      return Object.assign(stop, { unsubscribe: stop });
    },
  };
}
