import { included } from '../../store/part.js';
import * as code from './measured-window.js';

export const measuredWindow = included(code);
