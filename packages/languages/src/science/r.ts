import {
  closing,
  defineLexer,
  include,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  remember,
  replace,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { apostrophe } from '../shared/apostrophes.js';
import { hashbang, hashComment } from '../shared/comments.js';
import { blanks, drawing, illegal, letter, letterOrDigit, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { taggedComments } from '../shared/tagged-comments.js';
import { analyseR } from './clues.js';

const RAW_BRACKETS = ['()', '[]', '{}'];

function rStates(): States {
  const name = re`[${letter}.][${letterOrDigit}.]*`;
  const word = (fallback: TokenType) =>
    words(
      {
        'Keyword.Reserved': 'break else for function if in next repeat return switch while',
        'Keyword.Constant': `TRUE FALSE NULL NA NA_character_ NA_complex_ NA_integer_ NA_real_ NaN Inf ... ..1 ..2 ..3 pi
          letters LETTERS month.abb month.name`,
        'Name.Builtin.Pseudo': 'T F',
      },
      fallback,
    );
  // A raw string ends with the bracket, the dashes and the quote that it began with.
  const rawOpeners = RAW_BRACKETS.map(
    ([open]): Rule => [
      re`[rR](["'])(-*)${`\\${open}`}`,
      'String',
      remember(open, (match) => match.group(2) + match.group(1)),
    ],
  );
  const rawStates = RAW_BRACKETS.map(([open, close]): [string, Rule[]] => [
    open,
    [
      [closing(re`${`\\${close}`}(-*["'])`, 1), 'String', pop],
      [/[^)\]}]+|[^]/, 'String'],
    ],
  ]);
  return {
    ...Object.fromEntries(rawStates),
    root: [
      whitespace,
      hashbang,
      ...taggedComments(/#+'/),
      hashComment,
      ...rawOpeners,
      [/"/, 'String.Double', push('double')],
      apostrophe,
      [/'/, 'String.Single', push('single')],
      [/`[^`\n]*`(?=\()/, 'Name.Function'],
      [/`[^`\n]*`/, 'Name'],
      [/0[xX][\da-fA-F]+(?:\.[\da-fA-F]*)?(?:[pP][+-]?\d+)?[Li]?/, 'Number.Hex'],
      [/\d+[Li]?(?![\d.eE])/, 'Number.Integer'],
      [/(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[Li]?/, 'Number.Float'],
      [re`(?<=[$@])${name}(?=[ \t]*\()`, 'Name.Function'],
      [re`(?<=[$@])${name}`, 'Name.Property'],
      [/function(?=[ \t]*\()/, 'Keyword.Reserved', push('function')],
      [/\\(?=\()/, 'Operator', push('function')],
      [re`${name}(?=[ \t]*(?:\(|(?:<-|=)[ \t]*(?:function\b|\\\()))`, word('Name.Function')],
      [re`${name}(?=::)`, 'Name.Namespace'],
      [name, word('Name')],
      [/%[^%\s]*%|[-+*/^<>=!&|~?:$@\\]/, 'Operator'],
      [/[([]/, 'Punctuation', push('arguments')],
      [/[)\]{},;]/, 'Punctuation'],
      drawing,
      ...illegal,
    ],
    function: [blanks, [/\(/, 'Punctuation', replace('parameters')], otherwise(pop)],
    parameters: [
      whitespace,
      hashComment,
      [name, word('Name.Parameter')],
      [/,/, 'Punctuation'],
      [/=/, 'Operator', push('default')],
      [/\)/, 'Punctuation', pop],
      otherwise(pop),
    ],
    default: [[/(?=[,)])/, 'Text', pop], include('enclosed')],
    arguments: [[/[)\]]/, 'Punctuation', pop], [re`${name}(?= *=[^=])`, 'Name.Other.Parameter'], include('enclosed')],
    block: [[/\}/, 'Punctuation', pop], include('enclosed')],
    // Before an assignment or a prompt at the margin, the brackets were left open.
    enclosed: [[/^(?=[\w.]+ <- |> )/, 'Text', pop], [/\{/, 'Punctuation', push('block')], include('root')],
    double: stringBody(/"/, 'String.Double', { inside: [backslashEscape], multiline: true }),
    single: stringBody(/'/, 'String.Single', { inside: [backslashEscape], multiline: true }),
  };
}

export const r = defineLexer({
  name: 'S',
  aliases: ['r', 'splus', 's', 'rscript'],
  filenames: ['*.S', '*.R', '*.r', '.Rhistory', '.Rprofile', '.Renviron'],
  mimetypes: [
    'text/s-plus',
    'text/s',
    'text/x-r-source',
    'text/x-r',
    'text/x-r',
    'text/x-r-history',
    'text/x-r-profile',
  ],
  analyse: analyseR,
  states: rStates,
});
