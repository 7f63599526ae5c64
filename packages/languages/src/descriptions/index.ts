export { devicetree } from './devicetree.js';
export { opam } from './opam.js';
export { dune, sexp } from './sexp.js';
export { webidl } from './webidl.js';
export { wit } from './wit.js';
