import {
  closing,
  defer,
  defineLexer,
  enterDeferred,
  include,
  otherwise,
  pop,
  push,
  re,
  type States,
  words,
} from '@fencelight/core';
import { apostrophe } from '../shared/apostrophes.js';
import { blockComment, hashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, illegal } from '../shared/patterns.js';
import { backslashEscape, quotedLines, stringBody } from '../shared/strings.js';
import { analysePuppet } from './clues.js';

const WORDS = {
  Keyword: 'case default else elsif if import inherits node unless',
  'Keyword.Declaration': 'class define function plan type',
  'Keyword.Constant': 'true false undef',
  'Operator.Word': 'and in or',
  'Name.Builtin': 'contain debug err fail include info notice realize require tag warning',
};

function puppetStates(): States {
  const name = /(?:::)?[a-z_]\w*(?:::\w+)*/;
  const variable = /\$(?:::)?\w+(?:::\w+)*/;
  return {
    root: [
      [/\n/, 'Text.Whitespace', enterDeferred],
      blanks,
      hashComment,
      blockComment,
      [/@\("?([^":/)\n]+)"?[^)\n]*\)/, 'String.Delimiter', defer('heredoc', (match) => match.group(1).trim())],
      apostrophe,
      [quotedLines("'"), 'String.Single'],
      [/"/, 'String.Double', push('string')],
      [variable, 'Name.Variable'],
      // A slash that divides has a blank after it, or an operand right before.
      [/(?<![\w)\]])\/(?:[^\s/\\]|\\.)(?:[^\n/\\]|\\.)*\//, 'String.Regex'],
      ...numbers({ separator: '', zeroOctal: true, leadingDot: false, trailingDot: false }),
      [/(?:::)?[A-Z]\w*(?:::\w+)*/, 'Name.Class'],
      [re`${name}(?=[ \t]*[=+]>)`, 'Name.Attribute'],
      [re`${name}(?=\()|(?<=\.)${name}`, words(WORDS, 'Name.Function')],
      // The type of a resource, before its title.
      [re`${name}(?= *\{\s*['"$[])`, words(WORDS, 'Name.Tag')],
      [
        name,
        words(WORDS, 'Name', { moves: { 'class define function plan inherits include contain': push('declared') } }),
      ],
      [/[-+*/%!<>=?~|@]/, 'Operator'],
      [/[()[\]{},:;.]/, 'Punctuation'],
      ...illegal,
    ],
    declared: [blanks, [name, 'Name.Class', pop], otherwise(pop)],
    string: stringBody(/"/, 'String.Double', {
      inside: [backslashEscape, [variable, 'Name.Variable'], [/\$\{/, 'String.Interpol', push('interpolation')]],
      multiline: true,
    }),
    interpolation: [
      [/\}/, 'String.Interpol', pop],
      [/(?=\n)/, 'Text', pop],
      [/\{/, 'Punctuation', push('braces')],
      [re`(?<=\{)${name}(?=[}[.])`, 'Name.Variable'],
      include('root'),
    ],
    braces: [[/\}/, 'Punctuation', pop], include('interpolation')],
    heredoc: [
      [closing(/^[ \t]*(?:\|[ \t]*)?(?:-[ \t]*)?(\w(?:.*\S)?)[ \t]*$/, 1), 'String.Delimiter', pop],
      [/.+|\n/, 'String.Heredoc'],
    ],
  };
}

export const puppet = defineLexer({
  name: 'Puppet',
  aliases: ['puppet'],
  filenames: ['*.pp'],
  mimetypes: ['text/x-puppet'],
  analyse: analysePuppet,
  states: puppetStates,
});
