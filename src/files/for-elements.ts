// What an element's `src` needs of the file loader.
import { fail } from '../store/diagnostics.js';
import { recordsIn } from './json-records.js';
import { load } from './load.js';

export { load };

/** The one list of records that a file holds. */
export async function loadRecords(address: string, signal: AbortSignal): Promise<unknown[]> {
  const records = recordsIn(await load(address, { signal }));
  return (
    records ?? fail('load', `${address} holds no list, or several. Load it yourself, and set items to the right part.`)
  );
}
