import { included } from '../store/part.js';
import * as code from './submit-guard.js';

export const submitGuard = included(code);
