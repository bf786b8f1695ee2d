import { included } from '../../../src/store/part.js';
import * as code from './column-layout.js';

export const columnLayout = included(code);
