export { lean } from './lean.js';
export { prolog } from './prolog.js';
