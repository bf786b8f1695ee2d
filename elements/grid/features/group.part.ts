import { included } from '../../../src/store/part.js';
import * as code from './group.js';

export const group = included(code);
