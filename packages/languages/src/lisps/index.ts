export { commonLisp } from './common-lisp.js';
export { emacsLisp } from './emacs-lisp.js';
export { fennel } from './fennel.js';
export { racket } from './racket.js';
export { scheme } from './scheme.js';
