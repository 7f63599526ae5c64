import { type Analyser, weigh, weighDialect } from '../shared/clues.js';
import { analyseHtml } from '../web/clues.js';

export const analyseHtmlJinja: Analyser = (text) =>
  weighDialect(text, analyseHtml, [
    [8, /\{%-? ?(if|for|block|extends|include|macro|set|load|end\w+)\b/g],
    [1, /\{\{ \w[\w.]* ?(\||\}\})/g],
  ]);

export const analyseHtmlLiquid: Analyser = (text) =>
  weighDialect(text, analyseHtmlJinja, [[7, /\{%-? ?(assign|capture|unless|elsif|render)\b|\{\{[^{}\n]*\| \w+: /g]]);

export const analyseHtmlErb: Analyser = (text) => weighDialect(text, analyseHtml, [[9, /<%[=#-]? \S+/g]]);

export const analyseHandlebars: Analyser = (text) => weighDialect(text, analyseHtml, [[9, /\{\{~?[#/>] ?\w+/g]]);

export const analyseGoHtmlTemplate: Analyser = (text) =>
  weighDialect(text, analyseHtml, [
    [9, /\{\{-? ?((end|range|with|define|template|partial|if) |end\}|\$\w+ :?=|\$?\.[A-Z ]\w*)/g],
  ]);

export const analysePug: Analyser = (text) =>
  weigh(text, [
    [15, /^doctype html$|^extends [\w./]+\n(?=block )/gm],
    [4, /^(a|link|meta|input|img|form|html|script)(\.[\w-]+)*\([a-z-]+=['"]|^(h[1-6]|p|li|title)= \w|^each \w+ in /gm],
  ]);

export const analyseEjs: Analyser = (text) =>
  weighDialect(text, analyseHtml, [[14, /<%_? (\}\)?;?|.*\{) [-_]?%>|<%- include\(/g]]);

export const analyseT4: Analyser = (text) => weigh(text, [[30, /^<#@ ?(template|output|import) /gm]]);

export const analyseHaml: Analyser = (text) =>
  weigh(text, [[9, /^!!!( \w+)?$|^%(html|head|body|div|span|section|[uo]l|li|h[1-6]|[ap])([.#{(=]|$)/gm]]);

export const analyseLeaf: Analyser = (text) =>
  weighDialect(text, analyseHtml, [
    [10, /#(extend|export|import|embed)\("|#end(for|extend|export)\b|#for\(\w+ in |>#\(\w/g],
  ]);
