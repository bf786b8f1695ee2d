import { included } from '../../store/part.js';
import * as code from './label-search.js';

export const labelSearch = included(code);
