export { systemverilog } from './systemverilog.js';
export { verilog } from './verilog.js';
export { vhdl } from './vhdl.js';
