import type { GridFileOptions } from '../../../src/items/grid-types.js';
import type { GridContext } from '../feature.js';

export declare function toFile<Item>(grid: GridContext<Item>, options: GridFileOptions): Promise<File>;
