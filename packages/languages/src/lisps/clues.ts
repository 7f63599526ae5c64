import { type Analyser, weigh, weighDialect } from '../shared/clues.js';

export const analyseScheme: Analyser = (text) =>
  weigh(text, [
    [8, /\(define(-syntax|-record-type|-module|-library)? [(a-z]|\(import \((scheme|rnrs|srfi) /g],
    [3, /\((null\?|set!|display|call\/cc|let loop) | #[tf][ )]/g],
  ]);

export const analyseRacket: Analyser = (text) =>
  weighDialect(text, analyseScheme, [
    [12, /^#lang [a-z]/gm],
    [4, /\((for\*?\/\w+ \(|module\+ |displayln |require racket\/)/g],
  ]);

export const analyseCommonLisp: Analyser = (text) =>
  weigh(text, [
    [
      8,
      /\((def(package|parameter|class|generic|method|struct) [\w#:*]+( \(|$| [\d'"])|in-package |format (t|nil) ")/gm,
    ],
    [6, /\(defun \S+ \(/g],
    [3, /\((setf|loop for|multiple-value-bind|make-instance) |#'[a-z]/g],
  ]);

export const analyseEmacsLisp: Analyser = (text) =>
  weighDialect(text, analyseCommonLisp, [
    [
      8,
      /\((interactive[ )]|(defcustom|use-package|global-set-key|with-current-buffer) |(add-hook|add-to-list|provide) ')/g,
    ],
    [3, /^\((setq|require) ['a-z]/gm],
  ]);

export const analyseFennel: Analyser = (text) =>
  weigh(text, [[8, /\((local \S+ [({["]|(fn|λ) [\w.?!-]+ \[|(each|i?collect|accumulate) \[)/g]]);
