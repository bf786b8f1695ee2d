import { included } from '../../src/store/part.js';
import * as code from './editing.js';

export const editing = included(code);
