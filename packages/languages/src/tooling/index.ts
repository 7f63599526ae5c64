export { cmake } from './cmake.js';
export { dockerfile } from './dockerfile.js';
export { goMod } from './go-mod.js';
export { just } from './just.js';
export { makefile } from './makefile.js';
export { meson } from './meson.js';
export { nix } from './nix.js';
export { requirements } from './requirements.js';
