import { type Analyser, weigh } from '../shared/clues.js';

export const analyseAwk: Analyser = (text) =>
  weigh(text, [
    [8, /^(BEGIN|END) ?\{|^(F?NR|NF|\$\d) ?(==|!=|!?~|>|<) ?\S+ \{/gm],
    [3, /^\/[^/\n]+\/ \{|^O?FS ?= ?"|^printf? [^'\n]*\$\d|^g?sub\(\//gm],
  ]);

export const analyseTcl: Analyser = (text) =>
  weigh(text, [
    [8, /^proc [\w:]+ \{.*\} \{|^package (require|provide) \w|^namespace eval |\[(expr|lindex|llength) [{$]/gm],
    [3, /^set \w+ \[\w+ |^(if|while) \{[$[!].*\} \{$|^foreach \w+ [$[{].* \{$/gm],
  ]);

export const analyseJq: Analyser = (text) =>
  weigh(text, [
    [6, /^\.[\w.]*\[\] ?\||^\| (select|map|group_by|sort_by)\(\.|^def \w+(\(.*\))?: .*;$|^reduce .* as \$\w+ \(/gm],
  ]);
