import type { Diagnostic } from '../store/diagnostics.js';
import { settled } from '../store/scheduler.js';
import { bind } from '../template/bind.js';
import { parseMarkup } from '../template/markup.js';

export interface Mounted<T> {
  /** The element that holds the markup. It is in the page. */
  root: HTMLElement;
  /** The observable context. Assign another to replace it. */
  context: T;
  /** The first match of a selector. Throws if there is none. */
  find<E extends Element = HTMLElement>(selector: string): E;
  findAll<E extends Element = HTMLElement>(selector: string): E[];
  /** Waits for pending updates, and fails if there has been a diagnostic since the last wait. */
  settled(): Promise<void>;
  /** Unbinds and removes the markup. */
  dispose(): void;
}

const mounted = new Set<Mounted<unknown>>();

const describe = ({ code, message, expression }: Diagnostic): string =>
  `${code}: ${message}${expression ? ` (in "${expression}")` : ''}`;

/** Puts markup in the page, binds it and waits for it to settle. Any diagnostic makes it fail. */
export async function mount<T extends object = Record<string, unknown>>(
  html: string,
  context?: T,
): Promise<Mounted<T>> {
  const root = document.createElement('div');
  const diagnostics: Diagnostic[] = [];
  const collect = (event: CustomEvent<Diagnostic>): void => {
    // One that a test has cancelled was expected.
    if (!event.defaultPrevented) diagnostics.push(event.detail);
  };
  window.addEventListener('bw-error', collect);
  root.append(document.importNode(parseMarkup(html).content, true));
  document.body.append(root);
  const bound = bind(root, context ?? ({} as T));

  const view: Mounted<T> = {
    root,
    get context() {
      return bound.context;
    },
    set context(value) {
      bound.context = value;
    },
    find<E extends Element>(selector: string) {
      const element = root.querySelector<E>(selector);
      if (!element) throw new Error(`Nothing in the mounted markup matches "${selector}".`);
      return element;
    },
    findAll: <E extends Element>(selector: string) => [...root.querySelectorAll<E>(selector)],
    async settled() {
      await settled();
      const found = diagnostics.splice(0);
      if (found.length) throw Object.assign(new Error(found.map(describe).join('\n')), { diagnostics: found });
    },
    dispose() {
      window.removeEventListener('bw-error', collect);
      bound.dispose();
      root.remove();
      mounted.delete(view);
    },
  };
  mounted.add(view);
  try {
    await view.settled();
  } catch (error) {
    view.dispose();
    throw error;
  }
  return view;
}

/** Disposes of all that is still mounted. Call it after each test. */
export function cleanup(): void {
  for (const view of mounted) view.dispose();
}
