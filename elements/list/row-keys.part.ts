import { included } from '../../src/store/part.js';
import * as code from './row-keys.js';

export const rowKeys = included(code);
