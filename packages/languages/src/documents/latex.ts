import {
  closing,
  defineLexer,
  groups,
  include,
  type Match,
  otherwise,
  type Pattern,
  pop,
  push,
  type Rule,
  re,
  remember,
  type States,
  using,
} from '@fencelight/core';
import { endOfInput, letter, whitespace } from '../shared/patterns.js';
import { analyseLatex } from './clues.js';

const VERBATIM = /[vV]erbatim\*?|lstlisting|filecontents\*?/;
const MATH = /(?:equation|align|alignat|flalign|gather|multline|eqnarray|displaymath|math)\*?/;
const environmentTag = ['Keyword', 'Name.Builtin', 'Name.Tag', 'Name.Builtin'] as const;

/** The body of a `minted` environment, in the language that it names. */
function minted(match: Match): void {
  const lexer = match.findLexer(match.group(2));
  match.emit(lexer ? using(lexer) : 'String');
}

/** `\verb` takes any character for its delimiter, and ends with its line at the latest. */
function verb(match: Match): void {
  const at = (offset: number): string => match.slice(offset, offset + 1);
  const stops = ['', '\n', at(match.end - 1)];
  let end = match.end;
  while (!stops.includes(at(end))) end++;
  match.emit('String', at(end) === '\n' ? end : end + 1);
}

function latexStates(): States {
  const command = re`\\(?:(?:(?!_)[${letter}\p{M}@])+|[^])?`;
  // Under expl3, names hold underscores and end in a signature: `\tl_set:Nn`, `\l_tmpa_tl`.
  const expl3Name = /\\(?:[a-z@_]+_[a-zA-Z@_]+:[a-zA-Z]*|[lgc]_[a-z@_]+_[a-z]+)/;
  const options = /\[[^[\]\n%$]*\]/;
  const literal = (name: Pattern, rest: Pattern = /(?:)/): Pattern =>
    re`(\\begin\{${name}\}${options}?${rest})([^]*?)(?=\\end\{${name}\}|${endOfInput})`;
  const inlineCode = re`\\(?:lstinline|Verb)${options}?|\\mintinline${options}?\{[\w+#-]+\}`;
  const delimiter = /[^\sa-zA-Z*[{]/;
  const formula = (close: Rule): Rule[] => [close, include('formula')];
  return {
    root: [
      [literal(VERBATIM), groups(using('text'), 'String')],
      [literal(/comment/), groups(using('text'), 'Comment.Multiline')],
      [literal(/minted/, /\{([\w+#-]+)\}/), groups(using('text'), 'Text', minted)],
      include('text'),
    ],
    text: [
      [/%.*/, 'Comment.Single'],
      include('verbatim'),
      // Before a brace it is part of a definition, as in `\newcommand{\be}{\begin{equation}}`.
      [re`(\\begin)(\{)(${MATH})(\})(?!\})`, groups(...environmentTag), remember('environment', 3)],
      [/(\\begin|\\end)(\{)([\w*@-]+)(\})/, groups(...environmentTag), push('options')],
      [/\$\$/, 'String.Backtick', push('display')],
      [/\\\[/, 'String.Backtick', push('display')],
      [/\$|\\\(/, 'String', push('inline')],
      [re`${expl3Name}|${command}\*?`, 'Keyword', push('options')],
      [/#+\d/, 'Name.Variable'],
      [/[{}&_^~]/, 'Name.Builtin'],
      whitespace,
      [/[^\\%$#{}&_^~\n]+|#/, 'Text'],
    ],
    verbatim: [
      [re`(\\verb\*?)(${delimiter})`, groups('Keyword', verb)],
      [re`(${inlineCode})(${delimiter})`, groups(using('inlineCode'), verb)],
      [
        re`(${inlineCode})(\{)((?:[^{}\n]|\{[^{}\n]*\})*)(\})`,
        groups(using('inlineCode'), 'Name.Builtin', 'String', 'Name.Builtin'),
      ],
      // In an address, `%` and `$` are ordinary characters.
      [/(\\url|\\href)(\{)([^{}\n]*)/, groups('Keyword', 'Name.Builtin', 'Text')],
    ],
    inlineCode: [[command, 'Keyword', push('options')], include('text')],
    options: [[options, 'Name.Attribute'], otherwise(pop)],
    inline: formula([/\$|\\\)/, 'String', pop]),
    display: formula([/\$\$|\\\]/, 'String.Backtick', pop]),
    environment: formula([closing(/(\\end)(\{)([\w*]+)(\})/, 3), groups(...environmentTag), pop]),
    formula: [
      // No formula holds a blank line, so one that is not closed ends there.
      [/\n[ \t]*\n/, 'Text.Whitespace', pop],
      [/[^\S\n]+|\n/, 'Text.Whitespace'],
      [/%.*/, 'Comment.Single'],
      include('verbatim'),
      [
        /(\\(?:text[a-z]*|mbox|intertext))(\{)([^{}\n]*)(\})/,
        groups('Name.Variable', 'Name.Builtin', using('text'), 'Name.Builtin'),
      ],
      [re`${command}|#+\d`, 'Name.Variable'],
      [/\d+(?:\.\d+)?/, 'Number'],
      [/[-+*/=<>!|()[\]]/, 'Operator'],
      [/[a-zA-Z]+|[^]/, 'Name.Builtin'],
    ],
  };
}

export const latex = defineLexer({
  name: 'TeX',
  aliases: ['latex', 'tex', 'katex'],
  filenames: ['*.tex', '*.aux', '*.toc', '*.sty', '*.cls', '*.ltx'],
  mimetypes: ['text/x-tex', 'text/x-latex'],
  analyse: analyseLatex,
  states: latexStates,
});
