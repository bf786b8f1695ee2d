import 'bindwell/dist/bindwell.core.js';
import '../page/region.js';
import { renderToString } from 'react-dom/server';
import { App } from './app.js';

console.log(renderToString(<App />));
