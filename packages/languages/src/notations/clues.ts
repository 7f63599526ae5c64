import { type Analyser, weigh } from '../shared/clues.js';

/** Other languages hold expressions too, so it must be all of the first line. */
export const analyseRegex: Analyser = (text) => weigh(text, [[14, /^(\^[[(\\]\S*\$|\(\?[a-z]+\)\S*)(\n|$)/g]]);

export const analyseEbnf: Analyser = (text) =>
  weigh(text, [
    [7, /^[\w-]+ ::= /gm],
    [6, /^\w[\w ]* = .*(, [[{] |" \| ").* [;.]$/gm],
  ]);

export const analyseBnf: Analyser = (text) => weigh(text, [[12, /^<[\w -]+> ::= /gm]]);

export const analyseAbnf: Analyser = (text) =>
  weigh(text, [[9, /^[\w-]+ =\/? (.* )?(%x[\dA-F]{2}|\d?\*\d?(DIGIT|ALPHA|\( ))/gm]]);

export const analyseAntlr: Analyser = (text) =>
  weigh(text, [[15, /^((lexer|parser) )?grammar \w+;$|^fragment [A-Z]\w*\s:|-> (skip|channel\(\w+\)) ?;/gm]]);
