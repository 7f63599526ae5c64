export { ada } from './ada.js';
export { vba, vbnet, vbscript } from './basic.js';
export { cobol, cobolFree } from './cobol.js';
export { pascal } from './pascal.js';
