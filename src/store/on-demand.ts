import { report, toFault } from './diagnostics.js';
import { Signal, untracked } from './graph.js';
import type { Part } from './part.js';
import { afterEffects, hold } from './scheduler.js';

/** After a failure, the wait before the next try doubles from the first of these to the second, in milliseconds. */
const FIRST_WAIT = 500;
const LONGEST_WAIT = 30_000;

/**
 * A part that is fetched when it is first asked for. A failure is reported once, and tried again until it works.
 *
 * @param importCode - `() => import(…)`. In `dist/browser/`, the build makes it add its argument to the address.
 */
/* @__NO_SIDE_EFFECTS__ */
export function onDemand<Code>(importCode: (query: string) => Promise<Code>): Part<Code> {
  const arrived = new Signal();
  const waiting: ((code: Code) => void)[] = [];
  let code: Code | undefined;
  let request: Promise<Code> | undefined;
  let failures = 0;
  let retryTimer: ReturnType<typeof setTimeout> | undefined;

  // Browsers from before 2026 remember that an address has failed, and ask the server again only for another one.
  const importAgain = (): Promise<Code> => importCode('').catch(() => importCode(`?try=${failures}`));

  function receive(imported: Code): Code {
    code = imported;
    arrived.trigger();
    for (const use of waiting.splice(0)) afterEffects(() => use(imported));
    return imported;
  }

  function retryLater(cause: unknown): never {
    const message = `A part of the kit could not be loaded, and will be tried again. ${toFault(cause).message}`;
    if (!failures) report({ code: 'not-loaded', message, error: cause });
    retryTimer = setTimeout(load, Math.min(FIRST_WAIT * 2 ** failures, LONGEST_WAIT));
    failures++;
    request = undefined;
    throw Object.assign(new Error(message, { cause }), { missingPart: part });
  }

  function load(): Promise<Code> {
    if (request) return request;
    clearTimeout(retryTimer);
    request = (failures ? importAgain() : importCode('')).then(receive, retryLater);
    hold(request);
    return request;
  }

  function get(): Code | undefined {
    if (code) return code;
    arrived.track();
    if (!failures) void load();
  }

  function whenHere(use: (code: Code) => void): void {
    if (untracked(get)) use(code!);
    else waiting.push(use);
  }

  const part = { isHere: () => !!code, get, whenHere, load };
  return part;
}
