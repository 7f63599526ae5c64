export { d2 } from './d2.js';
export { plantuml } from './plantuml.js';
export { tree } from './tree.js';
