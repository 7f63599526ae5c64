import { type Analyser, weigh, weighDialect } from '../shared/clues.js';

/** Docstrings often hold Markdown, so their quotes count against it. */
export const analyseMarkdown: Analyser = (text) =>
  weigh(text, [
    [10, /(^|\n\n)(```|~~~).*\n.*|^---\n(\w+: .*\n)+---\n+[#A-Z]/g, 'asWritten'],
    [
      4,
      /\[[^[\]\n]+\]\([\w#./]+[./#:][^\s()]*\)|^\| ?:?---|^##+ \w.*\n\n|^> (\[!|\*\*)|^[-*] \[[ x]\] |^:::/gm,
      'asWritten',
    ],
    [1, /\s\*\*\w[^*\n]*\*\*|^(-|\d\.) [A-Z]| `[^`\n]+`[ .,]/gm],
    [-15, /^"""$/gm],
  ]);

/** An import, and then a heading, before any fence. */
export const analyseMdx: Analyser = (text) =>
  weighDialect(text, analyseMarkdown, [[14, /^([^`\n].*\n){0,20}import .* from .*\n([^`\n].*\n){0,20}#+ \n/g]]);

export const analyseLatex: Analyser = (text) =>
  weigh(text, [
    [9, /\\(documentclass|usepackage|begin|end|(sub)*section|(re)?newcommand)[{[*]/g],
    [3, /\\(item|def|left|right|sum|alpha)\b|\\[a-zA-Z]{3,}[{[]|^\\[a-z@]{3,}[\\=]/gim],
  ]);

export const analysePseudocode: Analyser = (text) => weigh(text, [[4, /\w ← |^end (while|for|procedure)$/gim]]);

export const analyseMarkdoc: Analyser = (text) =>
  weighDialect(text, analyseMarkdown, [[14, /\{% \/[\w-]+ %\}| \/%\}/g]]);

export const analyseRst: Analyser = (text) =>
  weigh(text, [
    [9, /^\.\. ([\w:-]+::|_[\w -]+:)/gm],
    [3, /:[a-z]+:`[^`\n]+`|>`_|\w::\n\n +\S/g, 'asWritten'],
    [-15, /^r?"""/gm],
  ]);

export const analyseAsciidoc: Analyser = (text) =>
  weigh(text, [
    [10, /^\[(source,.*|NOTE|TIP|WARNING)\]$|^(image|include|ifdef)::\S*\[|^\|===$/gm],
    [4, /^={1,4} [A-Z].*[^=\n]$|\b(xref|link):\S+\[/gm, 'asWritten'],
  ]);

export const analyseGherkin: Analyser = (text) =>
  weigh(text, [
    [9, /^(Feature|Scenario( Outline)?): \S/gm],
    [3, /^(Given|When|Then) .*[^.,\n]\n(?=(And|When|Then) )/gm],
  ]);

export const analyseTypst: Analyser = (text) =>
  weigh(text, [[11, /^#(set [\w.]+\(|show[ :].*(=>|\.with\()|let [\w-]+(\(.*\))? = |import "@)/gm]]);

export const analyseBibtex: Analyser = (text) => weigh(text, [[20, /^@[a-z]+\{[^\s,{}]+,$/gim]]);

export const analyseOrg: Analyser = (text) =>
  weigh(text, [[14, /^#\+(title:|author:|begin_(src|quote|example)\b)|^\*+ (TODO|DONE) |^:PROPERTIES:$/gim]]);

export const analyseTextile: Analyser = (text) => weigh(text, [[9, /^(h[1-6]|bq|bc)\. \w|"[\w ]+":https?:\/\//gm]]);
