import { type Analyser, weigh } from '../shared/clues.js';

export const analyseBash: Analyser = (text) =>
  weigh(text, [
    [6, /^(fi|esac|done)$|; (then|do)$|^export \w+=|\bif \[\[? |> ?\/dev\/null|2>&1|^set -[eux]/gm],
    [
      4,
      /^(sudo|apt(-get)?|brew|np[mx]|yarn|pnpm|pip|git|docker|kubectl|curl|cd|mkdir|chmod|rm|cp|ls|cat|echo|source|cargo) [^\s=(:]+/gm,
    ],
    [2, /"\$[{(]?\w| \\\n--?\w|^[a-z][\w./-]*( [\w./-]+)* --?[a-z]|\| (grep|sed|awk)\b|^[A-Z_]+=["$]|^\.\/\w+ /gm],
  ]);

export const analysePowershell: Analyser = (text) =>
  weigh(text, [
    [
      7,
      /\b(Get|Set|New|Remove|Add|Write|Invoke|Import|Select|Where|ForEach|Start|Test|Out|Format)-[A-Z][a-z]\w+(?![\w:-])|\[(Parameter|CmdletBinding)\(|\$env:\w/g,
    ],
    [3, /\$(true|false|null|_\.|PS\w+)|\]::[A-Z]|\]\$\w|[ =]@[{(]| -(eq|ne|like|[A-Z][a-z]\w+) [$'"]|^param ?\(/gm],
  ]);

export const analyseBatch: Analyser = (text) =>
  weigh(text, [
    [9, /^@echo off|%~\w*\d|^(set|end)local( enable\w+)?$|^if (not )?(exist|errorlevel|defined) |^set \/[ap] /gim],
    [3, /%[a-z_]{3,}%|^@?rem |^goto :?\w+$|^call :/gim],
  ]);

export const analyseFish: Analyser = (text) =>
  weigh(text, [
    [
      8,
      /^set -[glUxqe]{1,3} \w+|; (and|or) \w|^(else )?if (not )?(test|set -q|contains|status) [^;\n]*$|\$argv\b(?![[,;)])|^complete -c /gm,
    ],
    [3, /^function [a-z_][\w-]*( --?[a-z].*)?$|\bstring (match|split|replace|join) -/gm],
  ]);

export const analyseNushell: Analyser = (text) =>
  weigh(text, [
    [
      8,
      /^(export )?def [\w" -]+ \[|\| (each \{ ?\||sort-by \w|(from|to) json\b|into (int|string)\b)|\$env\.[A-Za-z]/gm,
    ],
  ]);
