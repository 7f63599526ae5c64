import { type Analyser, weigh, weighDialect } from '../shared/clues.js';

export const analyseVerilog: Analyser = (text) =>
  weigh(text, [
    [9, /^endmodule\b|@ ?\((posedge|negedge) |^`(timescale|define|include) |^(input|output) (wire|reg|logic|\[)/gm],
    [4, /\b\d+'[bhd][\da-f]|^assign \w+ = /gm],
  ]);

export const analyseSystemVerilog: Analyser = (text) =>
  weighDialect(text, analyseVerilog, [
    [9, /^always_(ff|comb|latch)\b|^end(class|interface|package)\b|^((input|output) )?logic (\[|\w+[,;])|`uvm_\w/gm],
  ]);

export const analyseVhdl: Analyser = (text) =>
  weigh(text, [
    [10, /^library ieee;|^entity \w+ is$|^architecture \w+ of \w+ is|\bstd_u?logic\w*|\d downto \d|^end process\b/gim],
  ]);
