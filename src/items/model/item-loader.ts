import { SrcLoader } from '../../binding/src-loader.js';
import { fileLoader } from '../../files/loader.js';

/** Loads the file at an element's `src` into its `items`. */
export class ItemLoader extends SrcLoader<unknown[]> {
  constructor(host: HTMLElement & { items: unknown }) {
    super(host, {
      fetch: async (address, signal) => (await fileLoader.load()).loadRecords(address, signal),
      receive(items) {
        host.items = items;
      },
    });
  }
}
