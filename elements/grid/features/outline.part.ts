import { included } from '../../../src/store/part.js';
import * as code from './outline.js';

export const outline = included(code);
