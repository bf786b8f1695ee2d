import { onDemand } from '../store/on-demand.js';

/** The file loader is large, so with a bundler too, only a page that loads a file fetches it. */
export const fileLoader = onDemand(() => import('./for-elements.js'));
