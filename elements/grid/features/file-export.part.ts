import { included } from '../../../src/store/part.js';
import * as code from './file-export.js';

export const fileExport = included(code);
