// The built-in plugins, for the /core entries, which carry none.
export { captions } from './captions/index.js';
