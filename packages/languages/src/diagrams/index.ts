export { plantuml } from './plantuml.js';
export { tree } from './tree.js';
