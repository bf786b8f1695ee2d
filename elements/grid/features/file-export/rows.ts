// Gathers the items of a file: all of them, or an error.
import type { RemoteItems } from '../../../../src/collection/source.js';
import { isNested } from '../../../../src/collection/tree/nested-source.js';
import { effect } from '../../../../src/store/effects.js';
import { untracked } from '../../../../src/store/graph.js';
import { isParsed } from '../../../../src/template/page.js';
import type { GridContext } from '../../feature.js';
import { readOrder } from '../../sort-order.js';

const incomplete = (cause: string): Error => new Error(`The file would lack rows. ${cause}`);

/** Rejects as soon as the signal aborts, whether or not the work heeds it. */
async function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  signal.throwIfAborted();
  const listening = new AbortController();
  const aborted = new Promise<never>((_, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason), { signal: listening.signal });
  });
  try {
    return await Promise.race([work, aborted]);
  } finally {
    listening.abort();
  }
}

/** Resolves once a tracked condition holds. */
async function until(condition: () => boolean, signal: AbortSignal): Promise<void> {
  let stop: (() => void) | undefined;
  const holds = new Promise<void>((resolve, reject) => {
    stop = effect(() => {
      try {
        if (condition()) resolve();
      } catch (error) {
        reject(error);
      }
    });
  });
  try {
    await unlessAborted(holds, signal);
  } finally {
    stop?.();
  }
}

/** Waits until the grid has its columns, the file at its `src`, and the code of its filters and order. */
export async function whenReady<Item>(grid: GridContext<Item>, signal: AbortSignal): Promise<void> {
  const { host, items } = grid;
  const { loader } = items;
  await until(() => isParsed(host.ownerDocument), signal);
  // An element that has never been in a page does not update, and nor does one that waits for hydration.
  if (host.isConnected && !host.hasAttribute('defer-hydration')) await unlessAborted(host.updateComplete, signal);
  loader.follow(host.src || undefined);
  await until(() => !loader.state.loading, signal);
  if (loader.state.error) throw incomplete(loader.state.error);
  await unlessAborted(grid.loadFeatures(), signal);
}

/** One page after the other, beside the cache, so that the rows on screen and their state stay as they are. */
async function readPages<Item>(grid: GridContext<Item>, remote: RemoteItems, signal: AbortSignal): Promise<unknown[]> {
  const readPage = untracked(() => {
    // A grid that shows no rows has told its source nothing. One that does leaves the last word on the order to it.
    const sort = grid.items.rows.inFlow.length && grid.host.isConnected ? [] : readOrder(grid.host);
    return remote.pageReader?.({ sort: sort.length ? sort : undefined, grid: grid.query });
  });
  if (!readPage) throw incomplete('The paged source is from an older copy of Bindwell. Update that copy.');
  const all: unknown[] = [];
  let total: number | undefined;
  for (;;) {
    const reply = await unlessAborted(readPage(all.length, signal), signal);
    total ??= reply.total;
    // Items have come or gone, so the later pages would repeat or skip some.
    if (reply.total !== undefined && reply.total !== total) {
      throw incomplete(`The number of items went from ${total} to ${reply.total} while they were read. Try again.`);
    }
    for (const item of reply.items) all.push(item);
    if (all.length >= (total ?? Infinity)) return all;
    if (reply.items.length) continue;
    if (total === undefined) return all;
    throw incomplete(`The source has ${total} items, but gave only ${all.length}.`);
  }
}

/** The items that pass the filters, in the order shown, folded or not. */
export async function itemsToExport<Item>(grid: GridContext<Item>, signal: AbortSignal): Promise<readonly Item[]> {
  const { items, stages } = grid;
  await until(() => !isNested(stages.ruled) || !stages.ruled.isLoadingChildren(), signal);
  const { ruled } = stages;
  if (!ruled) throw incomplete('The items are no array, Set, view or paged source.');
  const failure = isNested(ruled) && ruled.failure();
  if (failure) throw incomplete(failure);
  const remote = items.data.source?.remote;
  if (!remote) return ruled.items().slice();
  const roots = (await readPages(grid, remote, signal)) as Item[];
  return isNested(ruled) ? ruled.under(roots) : roots;
}
