import { shared } from '../store/shared.js';

/** The loader hears here of each root that the kit fills, since an observer of the page sees into no shadow root. */
export const rootListeners = (): Set<(root: Element | ShadowRoot) => void> => shared('rootListeners', () => new Set());

export function announceRoot(root: Element | ShadowRoot): void {
  for (const listener of rootListeners()) listener(root);
}
