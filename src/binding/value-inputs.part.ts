import { included } from '../store/part.js';
import * as code from './value-inputs.js';

export const valueInputs = included(code);
