import { included } from '../store/part.js';
import * as code from './hints.js';

export const hints = included(code);
