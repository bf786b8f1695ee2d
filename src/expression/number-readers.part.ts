import { included } from '../store/part.js';
import * as code from './number-readers.js';

export const numberReaders = included(code);
