import { included } from '../../../src/store/part.js';
import * as code from './rules-view.js';

export const rulesView = included(code);
