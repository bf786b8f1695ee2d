// The features that only a grid which can be edited needs. They are fetched together.
import type { Feature } from './feature.js';
import { edit } from './features/edit.js';
import { newRow } from './features/new-row.js';

export const features: readonly Feature[] = [edit, newRow];
