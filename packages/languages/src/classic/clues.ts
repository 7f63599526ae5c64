import { type Analyser, weigh, weighDialect } from '../shared/clues.js';

export const analysePascal: Analyser = (text) =>
  weigh(text, [
    [
      8,
      /^(unit|program) [\w.]+;$|;\nend\.$|^implementation$|^\{\$(apptype|ifn?def|mode) |^\w+ = (class\(\w+\)|record)$/gim,
    ],
    [4, /^(procedure|function|constructor) \w+\.\w+.*;$|^function \w+\(.*\): \w+;|\bwriteln\('/gim],
  ]);

export const analyseAda: Analyser = (text) =>
  weigh(text, [
    [9, /^with [A-Z][\w.]+;|^package body [\w.]+ is$|\bPut_Line \(|\w'(Image|First|Last|Access)\b/gm],
    [3, /^(procedure|package) [A-Z][\w.]*( \(.*\))? is$|\) return [A-Z]\w+( is|;)$/gm],
  ]);

export const analyseCobolFree: Analyser = (text) =>
  weigh(text, [
    [9, /\b(identification|procedure|data) division\b|\bworking-storage section\b|\bprogram-id\./gi],
    [5, /^\d\d [\w-]+ pic [sx9]|\bend-(perform|evaluate)\b|\bstop run\./gim],
  ]);

export const analyseCobol: Analyser = (text) =>
  analyseCobolFree(text) && weighDialect(text, analyseCobolFree, [[3, /^[\d ]{6} [a-z]+ division\b/gim, 'asWritten']]);

const analyseBasic: Analyser = (text) =>
  weigh(text, [[7, /^End (Sub|Function|If|With|Select)$|^Dim \w+|^((Public|Private) )?Sub \w+\(/gm]]);

export const analyseVbnet: Analyser = (text) =>
  weighDialect(text, analyseBasic, [
    [7, /^Imports [A-Z]|^End (Module|Class|Namespace|Try|Using)$|\(Of \w|^Dim \w+ (As \w+ )?= /gm],
  ]);

export const analyseVba: Analyser = (text) =>
  weighDialect(text, analyseBasic, [[4, /^Attribute VB_|\bDebug\.Print\b|^On Error GoTo [A-Z]|^Dim \w+ As \w+$/gm]]);

export const analyseVbscript: Analyser = (text) =>
  weighDialect(text, analyseBasic, [[5, /\bWScript\.\w|^Set \w+ = CreateObject\(/gm]]);
