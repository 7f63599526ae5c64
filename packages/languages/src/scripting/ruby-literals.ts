import {
  defer,
  include,
  otherwise,
  type Pattern,
  pop,
  push,
  type Rule,
  re,
  type States,
  type TokenType,
} from '@fencelight/core';
import { apostrophe } from '../shared/apostrophes.js';
import { terminated } from '../shared/heredocs.js';
import { regexParts } from '../shared/regex.js';
import { stringBody } from '../shared/strings.js';
import { delimited, delimiter, heredocBody, skipEscape } from './delimited.js';

// Ruby takes every character beyond ASCII for a letter.
export const name = /[a-zA-Z_\xa1-\u{10ffff}][\w\xa1-\u{10ffff}]*/u;
export const globalVariable = /\$(?:\w+|-\w|[~*$?!@/\\;,.=:<>"&`'+])/;
export const operatorMethod = /\[\]=?|\*\*|<=>|===?|[=!]~|!=|<<|>>|[<>]=?|[-+!~]@?|[*/%&|^`]/;
/** Just after an operand, where `/`, `%`, `?` and `<<` are operators and open no literal. */
export const afterValue = /(?<=[\w)\]}"'`\xa1-\u{10ffff}])/u;
const beforeValue = /(?<![\w)\]}"'`\xa1-\u{10ffff}])/u;
const escapeSequence = /\\(?:(?:[CM]-\\?|c\\?)+[^]|x[\da-fA-F]{1,2}|u\{[\da-fA-F ]*\}|u[\da-fA-F]{4}|[0-7]{1,3}|[^])/;

/** What follows the slash of a regex that is a first argument without parentheses, and follows no division. */
export const regexArguments = [
  /[^\s=/][^/\n]*\//,
  /[ =]?\/| [+*][^/\n]*\/|[ =][^/\n#"']*\/[,)]/,
  // Over several lines, it has the flag `x`, or its last slash starts a line.
  /[^ =/](?:[^/\\]|\\[^])*(?:\/[imo]*x[imo]*|\n[ \t]*\/[imo]*)(?:[,).]|[ \t]*$| (?:do|if|unless|[{#]))/,
];

export function literalStates(): States {
  const interpolation: Rule[] = [
    [/#\{/, 'String.Interpol', push('interpolation')],
    [/#(?:@@?|\$)[a-zA-Z_]\w*/, 'String.Interpol'],
  ];
  const interpolatedSet: Rule = [/\[(?=[^\]\n]*#\{)/, 'String.Regex'];
  const inside: Rule[] = [[escapeSequence, 'String.Escape'], ...interpolation];
  const quote = (close: Pattern, type: TokenType): Rule[] => stringBody(close, type, { inside, multiline: true });
  return {
    string: quote(/"/, 'String.Double'),
    symbol: quote(/"/, 'String.Symbol'),
    command: quote(/`/, 'String.Backtick'),
    ...delimited('raw', 'String.Other', [skipEscape('String.Other')]),
    ...delimited('percent', 'String.Other', inside),
    ...delimited('shell', 'String.Backtick', inside),
    ...delimited('regex', 'String.Regex', [...interpolation, interpolatedSet, ...regexParts]),
    flags: [[/[imxounes]+/, 'String.Regex', pop], otherwise(pop)],
    '<<': heredocBody(re``, 'String.Heredoc', inside),
    '<<~': heredocBody(/[ \t]*/, 'String.Heredoc', inside),
    "<<'": heredocBody(re``, 'String.Heredoc'),
    "<<~'": heredocBody(/[ \t]*/, 'String.Heredoc'),
    interpolation: [[/\}/, 'String.Interpol', pop], include('braced')],
    braces: [[/\}/, 'Punctuation', pop], include('braced')],
    braced: [[/\{/, 'Punctuation', push('braces', 'block')], include('root')],
  };
}

export function literalOpeners(): Rule[] {
  const heredoc = (opener: Pattern, quote: string, marker: Pattern, state: string): Rule => [
    re`${opener}${quote}(${marker})${quote}`,
    'String.Delimiter',
    defer(state, 1),
  ];
  // `list <<item` appends, so a plain `<<` needs a marker that looks like one, or a line that ends it.
  const plain = re`${beforeValue}<<`;
  const percent = (letter: string): Pattern => re`${beforeValue}%${letter}(?=${delimiter})`;
  const singleQuoted = /'(?:[^'\\]|\\[^]?)*'?/;
  return [
    heredoc(/<<[~-]/, "'", /[^'\n]*/, "<<~'"),
    heredoc(/<<[~-]/, '["`]', /[^"`\n]*/, '<<~'),
    heredoc(/<<[~-]/, '', /[a-zA-Z_]\w*/, '<<~'),
    heredoc(plain, "'", /[\w;]{2,}/, "<<'"),
    heredoc(plain, '["`]', /[\w;]{2,}/, '<<'),
    heredoc(plain, '', /[A-Z_]\w*|eo[a-z]\b|end\w*/, '<<'),
    [terminated(re`${plain}'([^'\n]+)'`, 1), 'String.Delimiter', defer("<<'", 1)],
    [terminated(re`${plain}"([^"\n]+)"`, 1), 'String.Delimiter', defer('<<', 1)],
    [terminated(re`<<(${name})`, 1), 'String.Delimiter', defer('<<', 1)],
    [/"/, 'String.Double', push('string')],
    [/`/, 'String.Backtick', push('command')],
    apostrophe,
    [singleQuoted, 'String.Single'],
    [re`${beforeValue}:"`, 'String.Symbol', push('symbol')],
    [re`${beforeValue}:${singleQuoted}`, 'String.Symbol'],
    [
      re`${beforeValue}:(?:@{0,2}${name}(?:[?!](?!=)|=(?![~>=]))?|${globalVariable}|${operatorMethod})`,
      'String.Symbol',
    ],
    [re`${beforeValue}\?(?:${escapeSequence}|[^\s\\])(?!\w)`, 'String.Char'],
    [percent('[qwis]'), 'String.Other', push('raw')],
    [percent('[QWI]'), 'String.Other', push('percent')],
    [percent('x'), 'String.Backtick', push('shell')],
    [percent('r'), 'String.Regex', push('flags', 'regex')],
    [re`${beforeValue}(?<!<)%(?=[([{<|!/'"^~*+-])`, 'String.Other', push('percent')],
    [/(?<!<)\//, 'String.Regex', push('flags', 'regex/')],
  ];
}
