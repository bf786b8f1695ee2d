import { included } from '../../../src/store/part.js';
import * as code from './filter.js';

export const filter = included(code);
