import { type Analyser, weigh } from '../shared/clues.js';

export const analyseDevicetree: Analyser = (text) =>
  weigh(text, [[15, /^\/dts-v1\/;|^compatible = "|^(reg|#\w+-cells) = </gm]]);

export const analyseWebidl: Analyser = (text) =>
  weigh(text, [[12, /^\[Exposed=|^(readonly )?attribute \w.*;$|^dictionary \w+ [{:]/gm]]);

export const analyseOpam: Analyser = (text) => weigh(text, [[25, /^opam-version: "/gm]]);

/** A program seldom starts with a list in a list. */
export const analyseSexp: Analyser = (text) => weigh(text, [[8, /^(; \n)*\(\([a-z_]+ [^()\n]+\)\n\(/g]]);

export const analyseDune: Analyser = (text) =>
  weigh(text, [[20, /^\(lang dune \d|^\((library|executables?|tests?)\s\((public_)?names? /gm]]);

export const analyseWit: Analyser = (text) =>
  weigh(text, [[15, /^package [\w-]+:[\w-]+(@[\d.]+)?;$|^((im|ex)port )?[\w-]+: (static |async )?func\(.*;$/gm]]);
