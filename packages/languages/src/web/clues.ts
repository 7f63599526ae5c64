import { type Analyser, type Clue, weigh, weighDialect } from '../shared/clues.js';

export const analyseJavascript: Analyser = (text) =>
  weigh(text, [
    [
      6,
      /\bconsole\.\w+\(|\brequire\(['"]|module\.exports|^export (default|const|function|class|\{)|from ['"]\S+['"];?$/gm,
    ],
    [3, /\b(const \w+ =|(const|let) [{[]|function ?\w*\([\w, ]*\) ?\{|document\.\w)|[=!]== |\) => /g],
    [1, /\b(let|var) \w+ =|\bthis\.\w|\bawait |^\}\)|^\w+: ['[{]/gm],
  ]);

export const analyseTypescript: Analyser = (text) =>
  weighDialect(text, analyseJavascript, [
    [
      4,
      /[\w?)]: (string|number|boolean|any|void|unknown|Promise)[,;)<[ ](?![a-z])|^(import|export) (type|interface|enum) |^declare (module|const|function) |\bas (const|any);|\bkeyof /gm,
    ],
    [2, /^interface \w.*\{$|^type \w+(<.*>)? = |\bconst \w+: \w|\w\?: /gm],
  ]);

const elementClues = (): Clue[] => [[3, /\bclassName=|(return|=>) \(?\s?<(>|\w+[\s/]|\w+>[^(])|\bon[A-Z]\w+=\{|<\/>/g]];

export const analyseJsx: Analyser = (text) => weighDialect(text, analyseJavascript, elementClues());

export const analyseTsx: Analyser = (text) =>
  analyseTypescript(text) ? weighDialect(text, analyseTypescript, elementClues()) : 0;

export const analyseHtml: Analyser = (text) =>
  weigh(text, [
    [30, /^(<\?xml.*\n)?<(!doctype html|html)\b/gi],
    [3, /<\/?(div|span|p|a|ul|li|h\d|head|body|td|form|input|button|label|img|script|style|meta|link)[\s>]/g],
    [2, /^<[\w!]/g],
    [1, /\s(class|href|src|id)="/g],
  ]);

/** HTML's elements and JSX's attributes count against it. */
export const analyseXml: Analyser = (text) =>
  weigh(text, [
    [25, /^<\?xml /g],
    [5, /\bxmlns[:=]|<\/\w+:\w+>/g],
    [2, /^<\/[\w.-]+>$|^<[\w.-]+>[^<\n]+<\/|^<\w.*" ?\/>$/gm],
    [-3, /<\/(div|p|a|span|li|script)>|=\{/g],
  ]);

export const analyseCss: Analyser = (text) =>
  weigh(text, [
    [
      4,
      /^(color|background|margin|padding|border|font|display|width|height|position|text|flex|transform|content|--\w)[\w-]*: ?[^\n,;]*;/gm,
    ],
    [4, /^@(media|import|font-face|keyframes|layer) |\bvar\(--|!important|:(hover|root|focus|:before)\b/gm],
    [2, /^(\w*[.#][a-z][\w .#>:-]*|a|p|body|h\d) ?\{|\d(px|r?em)[;) ]/gm],
  ]);

export const analyseScss: Analyser = (text) =>
  weighDialect(text, analyseCss, [
    [5, /^\$[\w-]+: .*;|^@(mixin|include|use|extend|each|function|if .*\{)[ \n]/gm],
    [1, /^&[-:._]/gm],
  ]);

export const analyseLess: Analyser = (text) =>
  weighDialect(text, analyseCss, [
    [5, /^@[\w-]+: .*;|^\.[a-z-]+\((@.*)?\)( \{| when)|[;{]\n\.[a-z-]+\(.*\);|: @[\w-]+;/gm],
  ]);

/** Only the short forms of mixins tell it from SCSS with its semicolons left out. */
export const analyseSass: Analyser = (text) =>
  /[;{]$/m.test(text) ? 0 : weighDialect(text, analyseScss, [[12, /^=[a-z][\w-]*(\(.*\))?\n[\w-]+: /gm]]);

export const analyseStylus: Analyser = (text) =>
  weigh(text, [
    [14, /^ +(color|background|padding|margin|display|font-size|border-radius) [#\w$][^:;{\n]*$/gm, 'asWritten'],
  ]);
