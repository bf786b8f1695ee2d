import { included } from '../../store/part.js';
import * as code from './reorder.js';

export const reorder = included(code);
