import { included } from '../../src/store/part.js';
import * as code from './outside-data.js';

export const outsideData = included(code);
