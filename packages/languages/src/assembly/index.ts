export { cil } from './cil.js';
export { gas } from './gas.js';
export { llvm } from './llvm.js';
export { nasm } from './nasm.js';
export { wat } from './wat.js';
