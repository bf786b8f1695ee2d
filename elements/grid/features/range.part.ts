import { included } from '../../../src/store/part.js';
import * as code from './range.js';

export const range = included(code);
