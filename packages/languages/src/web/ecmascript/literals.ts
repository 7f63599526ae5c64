// Comments, strings, numbers and regular expressions.
import { include, type Move, pop, push, type Rule, re, type States, type TokenType } from '@fencelight/core';
import { blockComment, slashComment } from '../../shared/comments.js';
import { docComment, docCommentStates } from '../../shared/doc-comments.js';
import { regexParts } from '../../shared/regex.js';
import { stringBody } from '../../shared/strings.js';

/** `then` makes the move that follows a literal, with any states in which the rest of it is read. */
export function literals(then: (...rest: string[]) => Move): Rule[] {
  return [
    [/"[^"\\\n]*(?=\\)/, 'String.Double', then('doubleQuoted')],
    [/"[^"\\\n]*"?/, 'String.Double', then()],
    [/'[^'\\\n]*(?=\\)/, 'String.Single', then('singleQuoted')],
    [/'[^'\\\n]*'?/, 'String.Single', then()],
    [/0x[\da-f_]+n?/i, 'Number.Hex', then()],
    [/0b[01_]+n?/i, 'Number.Bin', then()],
    [/0o[0-7_]+n?/i, 'Number.Oct', then()],
    [/\d[\d_]*n/, 'Number.Integer', then()],
    [/(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[+-]?[\d_]+)?/i, 'Number.Float', then()],
  ];
}

export function literalStates(): States {
  const sequence = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|[^])?/;
  const quoted = (quote: string, type: TokenType): Rule[] => [
    [re`${quote}|(?=\n)`, type, pop],
    [sequence, `${type}.Escape`],
    [re`[^${quote}\\\n]+`, type],
  ];
  return {
    ...docCommentStates(),
    trivia: [[/\s+/, 'Text.Whitespace'], include('comments')],
    comments: [slashComment, docComment, blockComment],
    literals: literals(push),
    doubleQuoted: quoted('"', 'String.Double'),
    singleQuoted: quoted("'", 'String.Single'),
    template: [
      [/`/, 'String.Backtick', pop],
      [/\$\{/, 'String.Interpol', push('substitution')],
      [sequence, 'String.Backtick.Escape'],
      [/[^`\\$]+|\$/, 'String.Backtick'],
    ],
    substitution: [[/\}/, 'String.Interpol', pop], include('root')],
    regex: stringBody(/\/[a-z]*/, 'String.Regex', { inside: regexParts }),
  };
}
