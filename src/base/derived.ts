export { Derived } from '../store/derived.js';
