import {
  defineLexer,
  groups,
  include,
  pop,
  push,
  type Rule,
  re,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { between, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { illegal, letter, letterOrDigit, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseCue } from './clues.js';

const WORDS = {
  Keyword: 'for if in let',
  'Keyword.Namespace': 'import package',
  'Keyword.Constant': 'true false null _',
  'Keyword.Type': `bool bytes float float32 float64 int int8 int16 int32 int64 int128 number rune string uint uint8 uint16
    uint32 uint64 uint128`,
};

function cueStates(): States {
  const name = re`[${letter}$][${letterOrDigit}$]*`;
  const inside: Rule[] = [[/\\\(/, 'String.Interpol', push('interpolation')], backslashEscape];
  const body = (close: RegExp, type: TokenType, multiline = false): Rule[] =>
    stringBody(close, type, { inside, multiline });
  return {
    root: [
      whitespace,
      slashComment,
      [between(/#+(?:"""|''')/, /(?:"""|''')#+/), 'String'],
      [/##+["'].*?(?:["']##+|$)|#".*?(?:"#|$)|#'.*?(?:'#|$)/, 'String'],
      [/"""/, 'String.Double', push('longString')],
      [/'''/, 'String.Single', push('longBytes')],
      [/"/, 'String.Double', push('string')],
      [/'/, 'String.Single', push('bytes')],
      [/(@\w+)(\()((?:"[^"\n]*"|[^()"\n])*)/, groups('Name.Decorator', 'Punctuation', 'String.Other')],
      [/\d[\d_]*(?:\.\d+)?[KMGTP]i?\b/, 'Number.Integer'],
      ...numbers(),
      [/_\|_/, 'Keyword.Constant'],
      [re`_?#${name}`, 'Name.Class'],
      [re`${name}(?=[?!]?:)`, 'Name.Property'],
      [
        re`${name}(?=\()`,
        words({ ...WORDS, 'Name.Builtin': 'and close div error len matchIf matchN mod or quo rem' }, 'Name.Function'),
      ],
      [re`(?<=\.)${name}`, words(WORDS, 'Name.Property')],
      [name, words(WORDS, 'Name')],
      [/[-+*/&|!<>=?~]/, 'Operator'],
      [/[()[\]{},:.]/, 'Punctuation'],
      ...illegal,
    ],
    string: body(/"/, 'String.Double'),
    bytes: body(/'/, 'String.Single'),
    longString: body(/"""/, 'String.Double', true),
    longBytes: body(/'''/, 'String.Single', true),
    interpolation: [
      [/\)/, 'String.Interpol', pop],
      [/(?=\n)/, 'Text', pop],
      [/\(/, 'Punctuation', push('parentheses')],
      include('root'),
    ],
    parentheses: [[/\)/, 'Punctuation', pop], include('interpolation')],
  };
}

export const cue = defineLexer({
  name: 'CUE',
  aliases: ['cue', 'cuelang'],
  filenames: ['*.cue'],
  mimetypes: ['text/x-cue'],
  analyse: analyseCue,
  states: cueStates,
});
