import {
  defineLexer,
  groups,
  otherwise,
  pop,
  push,
  re,
  type States,
  type TokenType,
  using,
  words,
} from '@fencelight/core';
import { glsl } from '../shaders/glsl.js';
import { nestedComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, endOfInput, illegal, letterOrDigit, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseElm } from './clues.js';

function elmStates(): States {
  const variable = re`[\p{Ll}\p{Lo}_][${letterOrDigit}]*`;
  const capitalised = re`\p{Lu}[${letterOrDigit}]*`;
  const word = (fallback: TokenType) =>
    words(
      {
        'Keyword.Reserved': 'alias as exposing in let port type where',
        'Keyword.Reserved.Control': 'case else if of then',
        'Keyword.Namespace': 'import module',
      },
      fallback,
      { moves: { 'import module': push('moduleName') } },
    );
  return {
    root: [
      whitespace,
      [/--.*/, 'Comment.Single'],
      [/\{-/, 'Comment.Multiline', push('comment')],
      [/"""/, 'String', push('multilineString')],
      [/"/, 'String', push('string')],
      [/'(?:[^'\\\n]|\\u\{[\da-fA-F]+\}|\\.)'/, 'String.Char'],
      [re`(\[glsl\|)([^]*?)(\|\]|${endOfInput})`, groups('String.Delimiter', using(glsl), 'String.Delimiter')],
      ...numbers({ separator: '', trailingDot: false, leadingDot: false }),
      [capitalised, 'Keyword.Type'],
      // A declaration starts at the margin, with its annotation or its parameters.
      [re`^${variable}(?= +:\s|(?: +\w+)* +=\s)`, word('Name.Variable.Call')],
      [variable, word('Name.Variable')],
      [/[()[\]{},;]/, 'Punctuation'],
      // Operators are functions, and a Pygments stylesheet colours them so.
      [/[-+*/=.<>:&|^?%!\\]/, 'Name.Function.Operator'],
      ...illegal,
    ],
    moduleName: [blanks, [re`${capitalised}(?:\.${capitalised})*`, 'Name.Class', pop], otherwise(pop)],
    comment: nestedComment('comment', /\{-/, /-\}/),
    string: stringBody(/"/, 'String', { inside: [backslashEscape] }),
    multilineString: stringBody(/"""/, 'String', { inside: [backslashEscape], multiline: true }),
  };
}

export const elm = defineLexer({
  name: 'Elm',
  aliases: ['elm'],
  filenames: ['*.elm'],
  mimetypes: ['text/x-elm'],
  analyse: analyseElm,
  states: elmStates,
});
