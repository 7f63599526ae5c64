// The words of the Unix shells, and their parts.
import { include, oneOf, type Pattern, type Rule, re, type TokenType } from '@fencelight/core';
import { apostrophe } from '../shared/apostrophes.js';

export const BUILTINS = `. : alias autoload bg bind bindkey builtin caller cd command compgen complete compopt dirs
  disown echo enable eval exec exit false fc fg getopts hash help history jobs kill let logout mapfile popd print printf
  pushd pwd read readarray set setopt shift shopt source suspend test times trap true type ulimit umask unalias unset
  unsetopt wait zstyle`;

export const name = /[A-Za-z_]\w*/;
/** Only a blank or an operator ends a word: `done.txt` and `if-up` hold no keyword. */
export const wordEnd = /(?![^\s;&|<>()`])/;
/** Text with no meaning to the shell. A `#` inside it starts no comment. */
export const plain = /[^\s"'`$\\;&|<>()[\]{}=]+/;

export const variable = re`\$(?:${name}|[\d@*#?$!-])`;
export const backticked = /(?:[^`\\]|\\[^]?)*/;
/** Within text, a command in backticks is one piece of it. */
export const quotedCommand: Rule = [re`\x60${backticked}\x60?`, 'String.Backtick'];

export const keyword = (list: string): Pattern => re`${oneOf(list)}${wordEnd}`;

/** The parts of a word whose unquoted text has this type. */
export const word = (type: TokenType): Rule[] => [
  [/(?<![^\s=])\d+(?![^\s;&|)`])/, 'Number.Integer'],
  [plain, type],
  [/[[\]{}=]/, 'Operator'],
  apostrophe,
  [/'[^']*'?/, 'String.Single'],
  include('quoting'),
  [/\$/, type],
];
