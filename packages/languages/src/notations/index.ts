export { antlr } from './antlr.js';
export { abnf, bnf, ebnf } from './bnf.js';
export { regex } from './regex.js';
