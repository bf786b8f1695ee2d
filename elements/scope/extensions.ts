import type { Part } from '../../src/store/part.js';
import { shared } from '../../src/store/shared.js';

/** What the full kit adds to `<bw-scope>`. Shared, so that it also reaches a tag that the core script defined. */
interface ScopeExtensions {
  load?(address: string, options: { signal: AbortSignal }): Promise<unknown>;
  persist?(target: object, options: { name: string }): Promise<{ stop(): unknown }>;
  /** Set by the loader, under which `persist` has to be fetched first. */
  storage?: Part<unknown>;
}

export const scopeExtensions = (): ScopeExtensions => shared('scopeExtensions', () => ({}));
