import { included } from '../../src/store/part.js';
import * as code from './grouping.js';

export const grouping = included(code);
