export { cuda } from './cuda.js';
export { glsl } from './glsl.js';
export { hlsl } from './hlsl.js';
export { wgsl } from './wgsl.js';
