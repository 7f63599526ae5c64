export { type PseudocodeOptions, pseudocode } from './pseudocode.js';
export { keywords, type RegexpRule, regexps } from './regexps.js';
export { splitLines, trim, trimEnd, trimStart } from './text.js';
export { bold, mathItalic, type Typeset, verbatim } from './verbatim.js';
