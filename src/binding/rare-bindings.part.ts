import { included } from '../store/part.js';
import * as code from './rare-bindings.js';

export const rareBindings = included(code);
