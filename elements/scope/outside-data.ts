// A scope's data that is not in the page: `src` and `persist`.
import { SrcLoader } from '../../src/binding/src-loader.js';
import { fail, report, toFault } from '../../src/store/diagnostics.js';
import { effect } from '../../src/store/effects.js';
import { untracked } from '../../src/store/graph.js';
import { hold } from '../../src/store/scheduler.js';
import { isParsed, isPattern } from '../../src/template/page.js';
import { scopeExtensions } from './extensions.js';

async function fetchJson(address: string, options: { signal: AbortSignal }): Promise<unknown> {
  const response = await fetch(address, options);
  return response.ok ? response.json() : fail('load', `${address} answered with status ${response.status}.`);
}

const whenParsed = (page: Document): Promise<void> =>
  new Promise((resolve) => {
    effect(() => {
      if (isParsed(page)) resolve();
    });
  });

export function srcLoaderFor(scope: Element, receive: (data: unknown) => void): SrcLoader {
  async function fetchData(address: string, signal: AbortSignal): Promise<unknown> {
    // The script that has just defined this tag may not have added its file loader yet.
    await Promise.resolve();
    // Beside the core script, a loader or a bundle that has yet to run may bring one.
    if (!scopeExtensions().load && !/\.json(?:$|[?#])/i.test(address)) await whenParsed(scope.ownerDocument);
    if (!isPattern(scope)) return (scopeExtensions().load ?? fetchJson)(address, { signal });
  }
  return new SrcLoader(scope, { fetch: fetchData, receive });
}

/** Keeps a scope's context in storage. Returns the function that stops that. */
export function keepStored(scope: Element, context: object, name: string): (() => void) | undefined {
  const { persist } = scopeExtensions();
  if (!persist) {
    report({ code: 'misplaced', message: 'persist needs the full kit.', element: scope });
    return;
  }
  const saving = untracked(() => persist(context, { name })).catch((error: unknown) =>
    report({ ...toFault(error), element: scope }),
  );
  hold(saving);
  return () => {
    void saving.then((handle) => handle?.stop());
  };
}
