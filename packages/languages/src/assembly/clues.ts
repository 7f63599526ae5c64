import { type Analyser, weigh } from '../shared/clues.js';

export const analyseNasm: Analyser = (text) =>
  weigh(text, [
    [
      8,
      /^(section|segment) \.\w+|^%(macro|endmacro|define|assign) |^\[?bits (16|32|64)|^\w+:? (d[bwdq]|res[bwdq]|equ) [\d"'$]/gim,
    ],
    [5, /^(mov|lea|xor|add|sub|cmp) ([er]?[a-d]x|[er][sd]i|[er][sb]p|r\d+), /gm],
  ]);

export const analyseGas: Analyser = (text) =>
  weigh(text, [
    [8, /^\.(globl|global|section|p2align|asci[iz]|cfi_\w+|intel_syntax) [\w."][^{\n]*$|^\.(text|data)$/gm],
    [6, /^[a-z]+ (.*[ (])?%[er]([a-d]x|[sd]i|[sbi]p)\b|^(ldr|str|mov|stp|ldp) [xwr]\d+, [#[=xw]/gm],
  ]);

export const analyseWat: Analyser = (text) =>
  weigh(text, [[9, /\((func|param|memory|global) (\$\w|\(export )|\b([if](32|64)\.const -?\d|local\.[gs]et [$\d])/g]]);

export const analyseLlvm: Analyser = (text) =>
  weigh(text, [
    [10, /^(define|declare) .*@[\w.]+\(|^%[\w.]+ = (alloca|load|call|icmp|phi|getelementptr|add) |^target triple/gm],
  ]);

export const analyseCil: Analyser = (text) =>
  weigh(text, [[15, /^IL_[\da-f]{4}: |^\.maxstack \d|^\.(class|method) (public|private) /gm]]);
