import { type Analyser, weigh } from '../shared/clues.js';

export const analyseProlog: Analyser = (text) =>
  weigh(text, [
    [
      8,
      /^[a-z]\w*(\(.*\))? (:-|-->)( [a-z\\[(].*[,.])?$|^:- ?(module|use_module|dynamic|initialization)\b|^\?- [a-z].*\.$/gm,
    ],
  ]);

export const analyseLean: Analyser = (text) =>
  weigh(text, [
    [9, /^(theorem|lemma) \S+ .*:|:= by\b|^#(eval|check) |^inductive \w.* where$|^import (Mathlib|Lean)\b/gm],
    [4, /^def \S+ .*: .* :=/gm],
  ]);
