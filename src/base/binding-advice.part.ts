import { included } from '../store/part.js';
import * as code from './binding-advice.js';

export const bindingAdvice = included(code);
