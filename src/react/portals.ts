import { createElement, memo, useLayoutEffect, useReducer, useSyncExternalStore, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { Tracker } from '../base/tracker.js';
import type { RowInfo } from '../items/rows/row.js';
import { afterEffects } from '../store/scheduler.js';

export type Render = (...args: unknown[]) => ReactNode;

/** The place in one row, cell or panel that React renders into. */
interface Outlet {
  id: number;
  node: HTMLElement;
  /** Gives the row a line's height until React has filled it, since the element measures it at once. */
  placeholder: Text;
  tracker: Tracker;
  signal: AbortSignal | undefined;
  args: unknown[];
  /** Counts the changes to what the render function read from the store. */
  version: number;
}

const NONE: Outlet[] = [];
let opened = 0;

/** How many outlets there have been on the page. */
export const outletsOpened = (): number => opened;

/** Stands between one of an element's render properties and React, as an external store of outlets. */
export class Outlets {
  #byRow = new Map<RowInfo | undefined, Outlet>();
  #published = NONE;
  #listener: (() => void) | undefined;
  #isPending = false;

  /** What the element is given. The last of several arguments is the row; `<bw-content>` has none. */
  readonly render = (...args: unknown[]): Node => {
    const row = args.length > 1 ? (args.at(-1) as RowInfo) : undefined;
    const outlet = this.#byRow.get(row) ?? this.#open(row);
    if (args.some((value, index) => value !== outlet.args[index])) {
      outlet.args = args;
      this.#changed();
    }
    return outlet.node;
  };

  readonly read = (): Outlet[] => this.#published;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    return () => {
      this.#listener = undefined;
    };
  };

  #open(row: RowInfo | undefined): Outlet {
    const node = document.createElement('div');
    node.style.display = 'contents';
    const placeholder = node.appendChild(new Text('\u00a0'));
    const tracker = new Tracker(() => {
      outlet.version++;
      this.#changed();
    });
    const outlet: Outlet = { id: opened++, node, placeholder, tracker, signal: row?.signal, args: [], version: 0 };
    this.#byRow.set(row, outlet);
    outlet.signal?.addEventListener('abort', () => {
      tracker.dispose();
      this.#byRow.delete(row);
      this.#changed();
    });
    return outlet;
  }

  /** Tells React once for each batch, and at once, so that no frame shows an empty row and `settled()` covers the JSX. */
  #changed(): void {
    if (this.#isPending) return;
    this.#isPending = true;
    afterEffects(() => {
      this.#isPending = false;
      this.#published = [...this.#byRow.values()];
      if (this.#listener) flushSync(this.#listener);
    });
  }
}

interface RowProps {
  outlet: Outlet;
  render: Render;
  args: unknown[];
  version: number;
}

const Row = /* @__PURE__ */ memo(function Row({ outlet, render, args }: RowProps): ReactNode {
  const { tracker, placeholder, signal } = outlet;
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => {
    placeholder.remove();
    // A row's own removal ends its tracker.
    if (signal) return;
    // Strict mode and Suspense end an effect and start it again with no render between.
    if (!tracker.flags) renderAgain();
    return () => tracker.dispose();
  }, [tracker, placeholder, signal]);
  if (signal?.aborted) return render(...args);
  let content: ReactNode;
  tracker.record(() => {
    content = render(...args);
  });
  return content;
});

/** Renders into each outlet. It is a child of the component, so the rows have its context and its events bubble. */
export function Portals({ outlets, render }: { outlets: Outlets; render: Render }): ReactNode {
  return useSyncExternalStore(outlets.subscribe, outlets.read, () => NONE).map((outlet) => {
    const { args, version, node, id } = outlet;
    return createPortal(createElement(Row, { outlet, render, args, version }), node, id);
  });
}
