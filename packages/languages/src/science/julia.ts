import {
  defineLexer,
  groups,
  include,
  oneOf,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { hashbang, hashComment, nestedComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, endOfInput, illegal, letter, letterOrDigit, whitespace } from '../shared/patterns.js';
import { regexParts } from '../shared/regex.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseJulia } from './clues.js';

const KEYWORDS = `baremodule begin break catch ccall continue do else elseif end export finally for function if import in
  isa let macro module quote return struct try using where while`;
const CONSTANTS = `true false nothing missing undef pi π ℯ im stdin stdout stderr devnull ARGS C_NULL DEPOT_PATH ENV
  LOAD_PATH PROGRAM_FILE VERSION Base Core Main Sys Inf Inf16 Inf32 Inf64 NaN NaN16 NaN32 NaN64 RoundDown RoundNearest
  RoundToZero RoundUp`;

function juliaStates(): States {
  // A few mathematical signs and the emoji count as letters. A `!` belongs to a name unless it starts `!=`.
  const signs = String.raw`∂∇∞∑∏∫∅\u{1f300}-\u{1faff}`;
  const name = re`[${letter}${signs}](?:[${letterOrDigit}${signs}′″]|!(?!=))*`;
  const valueEnd = `${letterOrDigit}′)\\]}'"`;
  const word = (fallback: TokenType) =>
    words(
      { Keyword: KEYWORDS, 'Keyword.Modifier': 'const global local', 'Name.Builtin': CONSTANTS, 'Keyword.Type': 'IO' },
      fallback,
    );
  const inside: Rule[] = [
    backslashEscape,
    [/\$\(/, 'String.Interpol', push('interpolation')],
    [re`\$${name}`, 'String.Interpol'],
  ];
  const quotes: [quote: string, type: TokenType][] = [
    ['"""', 'String'],
    ['"', 'String'],
    ['```', 'String.Backtick'],
    ['`', 'String.Backtick'],
  ];
  const body = (quote: string, type: TokenType): Rule[] => stringBody(oneOf(quote), type, { inside, multiline: true });
  // A prefix hands the text to a macro as it stands: nothing is interpolated, and flags may follow.
  const raw = re`${quotes.map(([quote]) => String.raw`${quote}(?:[^\\]|\\[^]?)*?(?:${quote}|${endOfInput.source})`).join('|')}`;
  // Before a statement at the margin, the brackets were left open.
  const beforeStatement: Rule = [/^(?=end$|function |using |\w+ = )/, 'Text', pop];
  return {
    ...Object.fromEntries(quotes.map(([quote, type]) => [quote, body(quote, type)])),
    root: [
      whitespace,
      hashbang,
      [/#=/, 'Comment.Multiline', push('comment')],
      hashComment,
      [/^"""/, 'String.Doc', push('docstring')],
      ...quotes.map(([quote, type]): Rule => [oneOf(quote), type, push(quote)]),
      [/(r)(")(?!")/, groups('String.Affix', 'String.Regex'), push('regex')],
      [re`(r)(${raw})([imsxa]*)`, groups('String.Affix', 'String.Regex', 'String.Affix')],
      [re`(${name})(${raw})(\w*)`, groups('String.Affix', 'String', 'String.Affix')],
      // Straight after a value, an apostrophe is the adjoint and a colon makes a range.
      [re`(?<![${valueEnd}])'(?:[^\\\n]|\\.[\da-fA-F]*)'`, 'String.Char'],
      [re`(?<![${valueEnd}]):${name}`, 'String.Symbol'],
      [re`@(?:${name}(?:\.${name})*|\.)`, 'Name.Decorator'],
      [/(?:(?:abstract|primitive)[ \t]+type|mutable[ \t]+struct)\b/, 'Keyword'],
      [/(?:function|macro)(?=[ \t(])/, 'Keyword', push('function')],
      [/^public(?=[ \t]+[\w@])/, 'Keyword'],
      [/(?<= )as(?= +[\w@])/, 'Keyword'],
      [re`(::|[<>]:)[ \t]*(${name})`, groups('Operator', word('Keyword.Type'))],
      // Types and modules are in camel case by convention, and a name with parameters is a type by rule.
      [re`[A-Z]+[a-z][a-zA-Z\d]*(?![${letterOrDigit}!])|${name}(?=\{)`, word('Keyword.Type')],
      [re`(?<=\{)[A-Z]\d?(?![${letterOrDigit}])|[A-Z]\d?(?=\}|<:)`, 'Keyword.Type'],
      [re`${name}(?=\.?\()`, word('Name.Function')],
      [re`(?<=\.)${name}`, word('Name.Property')],
      [name, word('Name')],
      [/(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)f[+-]?\d+/, 'Number.Float'],
      ...numbers(),
      [/[([]/, 'Punctuation', push('arguments')],
      [/[)\]{},;]/, 'Punctuation'],
      [re`::|\.{2,}|[-*/\\^%&!?:.'$…⋮\p{Sm}]`, 'Operator'],
      // Names may hold these signs too, and printed tables are drawn with them.
      [re`[\p{So}\p{Sc}\p{Sk}\p{No}\p{M}′-‷]`, 'Text'],
      ...illegal,
    ],
    comment: nestedComment('comment', /#=/, /=#/),
    docstring: body('"""', 'String.Doc'),
    regex: [
      [/(")([imsxa]*)/, groups('String.Regex', 'String.Affix'), pop],
      [/\[(?=[^\]"\n]*")/, 'String.Regex'],
      ...regexParts,
      [/[\w ]+|[^]/, 'String.Regex'],
    ],
    interpolation: [[/\)/, 'String.Interpol', pop], include('root')],
    function: [
      blanks,
      [re`${name}(?=[.{])`, word('Name')],
      [name, word('Name.Function')],
      [/\./, 'Operator'],
      [/\(/, 'Punctuation', replace('parameters')],
      otherwise(pop),
    ],
    parameters: [
      whitespace,
      hashComment,
      [/[,;]/, 'Punctuation'],
      [/\)/, 'Punctuation', pop],
      beforeStatement,
      [name, word('Name.Parameter'), push('afterParameter')],
      [/(?=[:(@])/, 'Text', push('afterParameter')],
      otherwise(pop),
    ],
    // Its type and its default value.
    afterParameter: [[/(?=[,;)])/, 'Text', pop], include('enclosed')],
    arguments: [
      [/[)\]}]/, 'Punctuation', pop],
      beforeStatement,
      // From here on, `=` binds a loop's variable or makes a statement.
      [/(?:begin|do|for|let|quote)(?=\s)/, 'Keyword', replace('brackets')],
      [re`${name}(?= *=[^=>])`, 'Name.Other.Parameter'],
      include('enclosed'),
    ],
    brackets: [[/[)\]}]/, 'Punctuation', pop], include('enclosed')],
    enclosed: [beforeStatement, [/\{/, 'Punctuation', push('brackets')], include('root')],
  };
}

export const julia = defineLexer({
  name: 'Julia',
  aliases: ['julia', 'jl'],
  filenames: ['*.jl'],
  mimetypes: ['text/x-julia', 'application/x-julia'],
  analyse: analyseJulia,
  states: juliaStates,
});
