import { needFunction } from './diagnostics.js';
import { untracked } from './graph.js';
import { observable } from './observable.js';
import { raw } from './observer.js';

export interface Command<Parameter = void, Result = unknown> {
  /** Does nothing, and gives undefined, while the command cannot run or is still running. */
  (parameter: Parameter): Result | undefined;
  canExecute(parameter?: Parameter): boolean;
  /** True while an async command is under way. */
  readonly running: boolean;
  /** What the last run threw, or null. */
  readonly error: unknown;
}

/** An action that knows whether it can run. `canExecute`, `running` and `error` are all tracked. */
export function command<Parameter = void, Result = unknown>(
  run: (parameter: Parameter) => Result,
  options: { canExecute?: (parameter: Parameter) => unknown } = {},
): Command<Parameter, Result> {
  needFunction(run, 'command');
  needFunction(options.canExecute ?? run, 'canExecute');
  const state = observable({ running: false, error: (): unknown => null });
  const succeeded = (result: unknown): unknown => {
    state.running = false;
    return result;
  };
  const failed = (error: unknown): never => {
    // The error is kept behind a function, so that the store hands it back as it was thrown and not as a proxy.
    state.error = () => error;
    state.running = false;
    throw error;
  };

  function canExecute(this: unknown, parameter: Parameter): boolean {
    return !options.canExecute || !!options.canExecute.call(this, parameter);
  }

  function execute(this: unknown, parameter: Parameter): unknown {
    if (raw(state).running || !untracked(() => canExecute.call(this, parameter))) return;
    if (raw(state).error() !== null) state.error = () => null;
    try {
      // If it were tracked, a command that writes what it reads would wake the effect or binding that called it.
      const result = untracked(() => run.call(this, parameter));
      if (!isThenable(result)) return result;
      state.running = true;
      return Promise.resolve(result).then(succeeded, failed);
    } catch (error) {
      failed(error);
    }
  }

  return Object.defineProperties(execute, {
    canExecute: { value: canExecute },
    running: { get: () => state.running },
    error: { get: () => state.error() },
  }) as Command<Parameter, Result>;
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
