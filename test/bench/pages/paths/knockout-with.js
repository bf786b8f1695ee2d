import { start } from './knockout.js';

start('with');
