export { angularHtml, angularTs } from './angular.js';
export { astro } from './astro.js';
export { glimmerJs, glimmerTs } from './glimmer.js';
export { svelte } from './svelte.js';
export { vue } from './vue.js';
