import { included } from '../../../src/store/part.js';
import * as code from './paging.js';

export const paging = included(code);
