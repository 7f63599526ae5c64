import { defineLexer, otherwise, pop, push, re, replace, type States, type TokenType, words } from '@fencelight/core';
import { nestedComment } from '../shared/comments.js';
import { blanks, illegal, whitespace } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseSml } from './clues.js';

const KEYWORDS = `abstype and andalso as datatype end eqtype exception fn fun functor in include infix infixr let local nonfix
  of op open orelse rec sharing sig signature struct structure type val where with withtype`;
const TYPES = 'array bool char exn int list option order real string substring unit vector word';

function smlStates(): States {
  const name = /[a-zA-Z][\w']*/;
  const typeVariable = /'[\w']+/;
  const escapeSequence = /\\(?:\d{3}|u[\da-fA-F]{4}|\^[@-_]|\S)/;
  const word = (fallback: TokenType, types = '') =>
    words(
      {
        'Keyword.Reserved': KEYWORDS,
        'Keyword.Reserved.Control': 'case do else handle if raise then while',
        'Keyword.Constant': 'true false nil',
        'Keyword.Type': types,
        'Operator.Word': 'div mod',
      },
      fallback,
      { moves: { fun: push('function'), 'abstype datatype eqtype type withtype': push('typeName') } },
    );
  return {
    root: [
      whitespace,
      [/\(\*/, 'Comment.Multiline', push('comment')],
      [re`#"(?:[^"\\\n]|${escapeSequence})"`, 'String.Char'],
      [/"/, 'String.Double', push('string')],
      [/~?0w?x[\da-fA-F]+/, 'Number.Hex'],
      [/~?\d+(?:\.\d+(?:[eE]~?\d+)?|[eE]~?\d+)/, 'Number.Float'],
      [/0w\d+|~?\d+/, 'Number.Integer'],
      [typeVariable, 'Name.Decorator'],
      [/#\w[\w']*/, 'Name.Label'],
      [/[A-Z][\w']*(?=\.)/, 'Name.Namespace'],
      [/[A-Z][\w']*/, 'Name.Class'],
      [re`(?<=\.)${name}`, 'Name'],
      [name, word('Name', TYPES)],
      [/[()[\]{},;._]/, 'Punctuation'],
      [/[-!%&$#+/:<=>?@\\~`^|*]+/, words({ Punctuation: ': :> | = => -> #' }, 'Operator')],
      ...illegal,
    ],
    function: [
      blanks,
      [typeVariable, 'Name.Decorator'],
      [/op\b/, 'Keyword.Reserved'],
      [name, 'Name.Function', replace('parameters')],
      otherwise(pop),
    ],
    parameters: [blanks, [/[a-z][\w']*/, word('Name.Parameter')], [/[(),_]/, 'Punctuation'], otherwise(pop)],
    typeName: [
      blanks,
      [typeVariable, 'Name.Decorator'],
      [/[(),]/, 'Punctuation'],
      [name, 'Keyword.Type', pop],
      otherwise(pop),
    ],
    comment: nestedComment('comment', /\(\*/, /\*\)/),
    // Blank space between two backslashes is a gap, which takes a string on to the next line.
    string: stringBody(/"/, 'String.Double', { inside: [[re`${escapeSequence}|\\\s+\\?`, 'String.Escape']] }),
  };
}

export const sml = defineLexer({
  name: 'Standard ML',
  aliases: ['sml', 'standard-ml', 'smlnj'],
  filenames: ['*.sml', '*.sig', '*.fun'],
  mimetypes: ['text/x-standardml', 'application/x-standardml'],
  analyse: analyseSml,
  states: smlStates,
});
