// main.js
import { store } from 'bindwell';
import 'bindwell/elements';
import { Kennel } from './kennel.js';

store('kennel', new Kennel());