import {
  defineLexer,
  include,
  oneOf,
  otherwise,
  pop,
  push,
  re,
  replace,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, illegal, whitespace } from '../shared/patterns.js';
import { leaveAtMargin } from '../shared/signatures.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseGleam } from './clues.js';

const KEYWORDS = 'as assert case const echo else fn if import let opaque panic pub todo type use';
const OPERATORS = '+ - * / % +. -. *. /. < > <= >= <. >. <=. >=. == != && || ! <>';

function gleamStates(): States {
  const name = /[a-z_]\w*/;
  const word = (fallback: TokenType) =>
    words({ Keyword: KEYWORDS }, fallback, { moves: { fn: push('signature'), import: push('path') } });
  return {
    root: [
      whitespace,
      [/\/\/\/.*/, 'String.Doc'],
      slashComment,
      [/"/, 'String', push('string')],
      // The index of a tuple, which is no fraction in `pair.0.1`.
      [/(?<=\.)\d+/, 'Number.Integer'],
      ...numbers({ leadingDot: false }),
      [/@[a-z_]+/, 'Name.Decorator'],
      [/[A-Z]\w*/, words({ 'Keyword.Constant': 'True False Nil' }, 'Name.Class')],
      [re`${name}(?=\()`, word('Name.Function')],
      [re`${name}(?=:)`, word('Name.Property')],
      [name, word('Name')],
      [/->|<-|\|>|<<|>>|\.\.|=(?!=)|\|(?!\|)|[()[\]{},.:#]/, 'Punctuation'],
      [oneOf(OPERATORS), 'Operator'],
      ...illegal,
    ],
    path: [blanks, [/[a-z_][\w/]*/, 'Name.Namespace', pop], otherwise(pop)],
    signature: [blanks, [name, 'Name.Function'], [/\(/, 'Punctuation', replace('parameters')], otherwise(pop)],
    parameters: [
      leaveAtMargin,
      [/\)/, 'Punctuation', pop],
      [/(?=[{}])/, 'Text', pop],
      [/:/, 'Punctuation', push('annotation')],
      [/\(/, 'Punctuation', push('types')],
      [re`${name}(?![\w.(])`, word('Name.Parameter')],
      include('root'),
    ],
    annotation: [leaveAtMargin, [/(?=[,){}])/, 'Text', pop], [/\(/, 'Punctuation', push('types')], include('root')],
    types: [[/\)/, 'Punctuation', pop], [/,/, 'Punctuation'], include('annotation')],
    string: stringBody(/"/, 'String', { inside: [backslashEscape], multiline: true }),
  };
}

export const gleam = defineLexer({
  name: 'Gleam',
  aliases: ['gleam'],
  filenames: ['*.gleam'],
  mimetypes: ['text/x-gleam'],
  analyse: analyseGleam,
  states: gleamStates,
});
