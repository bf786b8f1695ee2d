import { start } from './knockout.js';

start('using');
