import type { StandardSchemaV1 } from '@standard-schema/spec';
import { editsFor, sendAll } from '../binding/send-edits.js';
import { fieldErrors, modelChecks, type ErrorLookup, type ModelCheck } from '../binding/validity.js';
import { isThenable } from '../store/command.js';
import { report, toFault } from '../store/diagnostics.js';
import { computed, effect } from '../store/effects.js';
import { Signal, untracked } from '../store/graph.js';
import { asHandle } from '../store/objects.js';
import { observable } from '../store/observable.js';
import { isObject } from '../store/observer.js';
import { afterEffects } from '../store/scheduler.js';
import { snapshot } from '../store/snapshot.js';
import { byOwner, holdsAny, wholeError, type Issue } from './issues.js';

/** Messages by path, such as `address.zip` or `lines.0.price`. An entry without a message is no error. */
type Messages = Record<string, string | false | null | undefined>;

export type Rules<Model> = (model: Model) => Messages | void | null | PromiseLike<Messages | void | null>;

export interface Validation {
  /** False while there is an error, an async rule is pending, or there is no model. */
  readonly valid: boolean;
  /** The first message for each path. A failure of the whole is under `''`. */
  readonly errors: Readonly<Record<string, string>>;
  /** True while an async rule runs. `errors` is then still that of the last finished run. */
  readonly pending: boolean;
  /** Takes the edits that fields still hold back, waits for async rules, and gives `valid`. */
  check(): Promise<boolean>;
  /** Takes the errors off the bound controls, and lets go of the model. */
  stop(): void;
}

/** One run of the rules over one state of the model. */
interface Run {
  model?: object;
  issues?: Issue[];
  done?: Promise<unknown>;
}

const fromSchema = ({ issues }: StandardSchemaV1.Result<unknown>): Issue[] =>
  (issues || []).map(({ message, path }) => ({
    message,
    path: Array.from(path ?? [], (step) => (isObject(step) ? step.key : step)),
  }));

const fromMessages = (messages: Messages | void | null): Issue[] =>
  Object.entries(messages ?? {}).flatMap(([path, message]) =>
    message ? [{ message, path: path.match(/[^.[\]]+/g) ?? [] }] : [],
  );

/** A rule that throws must not let bad data pass. */
function fromThrown(error: unknown): Issue[] {
  const fault = toFault(error);
  report(fault);
  return [{ path: [], message: fault.message }];
}

/** Checks a model, or whatever a getter gives, against a Standard Schema or a function, again after each change. */
export function validate<Model extends object>(
  model: Model | (() => Model | null | undefined),
  schema: StandardSchemaV1 | Rules<Model>,
): Validation {
  // Some libraries' schemas are functions too.
  const standard = (schema as StandardSchemaV1 | undefined)?.['~standard'];
  if (!standard && typeof schema !== 'function') throw new TypeError('validate needs a Standard Schema or a function.');
  if (!isObject(model) && typeof model !== 'function')
    throw new TypeError('validate needs a model, or a getter of one.');
  const finished = new Signal();
  let stopped = false;
  let latest: Run = {};

  function startRun(): Run {
    const subject = observable(typeof model === 'function' ? model() : model) as Model | undefined;
    const current: Run = { model: subject };
    if (!subject) return { issues: [] };
    const toIssues = (standard ? fromSchema : fromMessages) as (result: unknown) => Issue[];
    try {
      const result = standard ? standard.validate(snapshot(subject)) : (schema as Rules<Model>)(subject);
      if (isThenable(result)) {
        // Errors do not flicker while a rule runs, and do not pass to another model.
        if (latest.model === subject) current.issues = latest.issues;
        current.done = Promise.resolve(result)
          .then(toIssues)
          .catch(fromThrown)
          .then((issues) => {
            Object.assign(current, { issues, done: undefined });
            if (current === latest) finished.trigger();
          });
      } else current.issues = toIssues(result);
    } catch (error) {
      current.issues = fromThrown(error);
    }
    return current;
  }

  const run = computed((): Run => {
    if (!stopped) latest = startRun();
    return latest;
  });
  const state = (): Run => {
    finished.track();
    return run.value;
  };
  const errors = computed(() => {
    const messages = Object.create(null) as Record<string, string>;
    for (const { path, message } of state().issues ?? []) messages[path.map(String).join('.')] ??= message;
    return Object.freeze({ ...messages });
  });
  const owners = computed(() => byOwner(state().model!, state().issues ?? []));
  const lookup: ErrorLookup = (owner, key) => owners.value.get(owner)?.get(String(key));
  const modelCheck: ModelCheck = {
    pending(records) {
      const { model: subject, done } = untracked(state);
      return done && holdsAny(subject!, records()) ? done : undefined;
    },
    error(records) {
      const { model: subject, issues = [] } = state();
      return untracked(() => subject && wholeError(subject, issues, records));
    },
  };

  // This waits, since a model that validates itself from a field is not complete yet. The effect keeps the run cached.
  let stopEffect: (() => void) | undefined;
  afterEffects(() => {
    if (stopped) return;
    stopEffect = effect(() => run.value);
    fieldErrors.add(lookup);
    modelChecks().add(modelCheck);
  });

  const validation: Validation = asHandle({
    get valid() {
      const { model: subject, issues, done } = state();
      return !!subject && !done && !issues!.length;
    },
    get errors() {
      return errors.value;
    },
    get pending() {
      return !!state().done;
    },
    async check() {
      const subject = untracked(state).model;
      const edits = subject ? untracked(() => editsFor((record) => holdsAny(subject, new Set([record])))) : [];
      for (const reply of sendAll(edits, 'read').values()) await reply;
      while (untracked(state).done) await untracked(state).done;
      return untracked(() => validation.valid);
    },
    stop() {
      stopped = true;
      stopEffect?.();
      fieldErrors.delete(lookup);
      modelChecks().delete(modelCheck);
      finished.trigger();
    },
  });
  return validation;
}
