import { analyseSql } from '../data/clues.js';
import { type Analyser, weigh, weighDialect } from '../shared/clues.js';

export const analyseCypher: Analyser = (text) =>
  weigh(text, [
    [12, /^(OPTIONAL )?(MATCH|MERGE|CREATE) (\w+ = )?\(\w*[:)]/gm],
    [6, /\)<?-\[\w*:\w+/g],
  ]);

export const analyseTurtle: Analyser = (text) => weigh(text, [[20, /^@prefix [\w-]*: </gm]]);

export const analyseSparql: Analyser = (text) =>
  weigh(text, [
    [9, /^PREFIX [\w-]*: </gm],
    [9, /^SELECT (DISTINCT )?\(?\?\w|^\?\w+ (a|\w*:\w+) \S+/gm],
  ]);

export const analysePromql: Analyser = (text) =>
  weigh(text, [
    [12, /\b(i?rate|increase|[a-z]+_over_time)\([\w:]+(\{.*\})?\[\d+[smhd]/g],
    [8, /\b(sum|avg|max|min|count) (by|without) ?\(|^histogram_quantile\(/gm],
    [-30, /^(- )?(expr|alert): |"expr":/gm],
  ]);

export const analyseGroq: Analyser = (text) => weigh(text, [[20, /^\*\[ ?_(type|id) /gm]]);

export const analyseWql: Analyser = (text) =>
  weighDialect(text, analyseSql, [[12, /^SELECT .* FROM (Win32_|__Instance)/gim]]);

export const analyseKusto: Analyser = (text) =>
  weigh(text, [
    [14, /^\| (summarize|extend|project(-\w+)?|mv-expand|take|render) \S/gm],
    [6, /^\| where \w|\bago\(\d+[dhm]\)/gm],
  ]);

export const analyseRego: Analyser = (text) =>
  weigh(text, [
    [15, /^import (rego\.v1|future\.keywords)|^default \w+ :?= (true|false)$|^(allow|deny)( contains \w+)? if \{$/gm],
  ]);

export const analyseCel: Analyser = (text) =>
  weigh(text, [[12, /\.(all|exists|exists_one)\([a-z], [a-z][ .]|\bhas\((self|object|request)\.\w/g]]);
