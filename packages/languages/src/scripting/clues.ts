import { type Analyser, weigh, weighDialect } from '../shared/clues.js';

export const analysePython: Analyser = (text) =>
  weigh(text, [
    [
      7,
      /^(async )?def \w+\(.*(:|\()$|^from [\w.]+ import |^class \w+(\(.*\))?:$|\b__(name|init|all)__\b|^(elif .*|except.*|try):$/gm,
    ],
    [
      3,
      /^import [a-z][\w.]*( as \w+)?$|^(if|for|while|with) .*:$|(is|not|=) None\b|\(self[,)]|\bf["'].*\{|\w=(True|False|None)\b|\blambda \w+:/gm,
    ],
    [1, /\bself\.\w|\b(print|len|range)\(|"""|[(,] ?[a-z_]+=["'\w[]/g],
  ]);

export const analyseRuby: Analyser = (text) =>
  weigh(text, [
    [
      6,
      /(\bdo|\{) ?\|\w+(, \w+)?\|\s|^require(_relative)? ['"]|^class [\w:]+ < [A-Z]|^attr_\w+ :|^(module [A-Z][\w:]*|def (self\.)?\w+[?!]?(\([^)\n]*\))?|rescue\b.*)$|^(puts|gem) ['"]/gm,
    ],
    [
      2,
      /^end$|:\w+ => |^@\w+ = |\.(new|each|nil\?)\b|^[a-z_.]+ :\w+|#\{|^(elsif|unless) |[a-z]::[A-Z]\w+\.| do$|^=> |\(:\w/gm,
    ],
  ]);

export const analysePerl: Analyser = (text) =>
  weigh(text, [
    [8, /\bmy [$@%(]\S|^use (strict|warnings|[A-Z]\w+::[\w:]+)[; ]|^sub \w+\s?\{|^package \w+::|^=(head\d|pod|cut)/gm],
    [3, /=~ [ms]?\/|\bqw[(/]|@_\b|\$\w+->\{|\bor die\b/g],
  ]);

export const analyseLua: Analyser = (text) =>
  weigh(text, [
    [7, /^local (function |\w+(, \w+)* = )|\bi?pairs\(|~= nil|--\[\[/gm],
    [3, /^(else)?if [^;\n]* then$|\bfunction ?[\w.:]*\([\w, .]*\)$|" \.\. |^end[,)]|^for .*[^;] do$/gm],
    [1, /^end$|^-- |^\w+ = \{.*\},$/gm],
  ]);

export const analyseVim: Analyser = (text) =>
  weigh(text, [
    [8, /^([nvix]?noremap|autocmd|augroup|endfunction|setlocal|colorscheme)\b|^(function|command)! |\blet [gsbl]:\w/gm],
    [3, /^set [a-z]+(=\S+)?$|<(CR|leader|silent)>|^" |^endif$/gm],
  ]);

export const analyseCrystal: Analyser = (text) =>
  weighDialect(text, analyseRuby, [
    [6, /^def .*[\w)] : [A-Z]|^(getter|property)[?!]? \w+ : |\[\] of [A-Z]|^@\[[A-Z]\w+[(:]/gm],
  ]);

export const analyseCoffeescript: Analyser = (text) =>
  weigh(text, [
    [6, /^[\w.@]+(:| =) (\([\w@, =.]*\) ?)?[-]>$|, (\([\w, ]*\) )?->$|= require ['"]|^constructor: \(/gm],
    [2, /\bisnt\b|^class \w+ extends [\w.]+$/gm],
  ]);

export const analyseGdscript: Analyser = (text) =>
  weigh(text, [
    [9, /^extends [A-Z]\w+$|^class_name \w|^@(export\w*|onready)\b.* var |^func \w+\(.*\)( -> \w+)?:$/gm],
    [2, /^signal \w+|\bpreload\(|"res:\/\//gm],
    [-30, /^```\w*$/gm],
  ]);

export const analyseLuau: Analyser = (text) =>
  weighDialect(text, analyseLua, [
    [6, /^--!(strict|nonstrict|native)|^local \w+: \w.* = |^local function \w+(<.*>)?\(\w+: /gm],
  ]);

export const analyseCython: Analyser = (text) =>
  weighDialect(text, analysePython, [[9, /^(cp?def|ctypedef|cimport) \w|^from [\w.]+ cimport /gm]]);

export const analyseStarlark: Analyser = (text) =>
  weighDialect(text, analysePython, [[9, /^load\("(@|\/\/|:)|^[a-z]+_(binary|library|test)\($|"\/\/visibility:/gm]]);

export const analyseApplescript: Analyser = (text) =>
  weigh(text, [
    [9, /^tell application "|^end (tell|repeat)$|\b(display dialog|do shell script) /gm],
    [2, /^set \w+ to /gm],
  ]);

export const analyseQml: Analyser = (text) =>
  weigh(text, [
    [10, /^import Qt[A-Z]\w+|^anchors\.\w+: |^(readonly )?property (alias|bool|int|real|string|var) \w+:/gm],
  ]);
