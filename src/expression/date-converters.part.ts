import { included } from '../store/part.js';
import * as code from './date-converters.js';

export const dateConverters = included(code);
