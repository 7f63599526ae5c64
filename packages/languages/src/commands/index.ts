export { awk } from './awk.js';
export { jq } from './jq.js';
export { tcl } from './tcl.js';
