export { smalltalk } from './smalltalk.js';
