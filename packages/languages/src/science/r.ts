import {
  closing,
  defineLexer,
  pop,
  type Rule,
  re,
  remember,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { apostrophe } from '../shared/apostrophes.js';
import { hashbang, hashComment } from '../shared/comments.js';
import { drawing, illegal, letter, letterOrDigit, whitespace } from '../shared/patterns.js';
import { quotedLines } from '../shared/strings.js';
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
      hashComment,
      ...rawOpeners,
      [quotedLines('"'), 'String.Double'],
      apostrophe,
      [quotedLines("'"), 'String.Single'],
      [/`[^`\n]*`(?=\()/, 'Name.Function'],
      [/`[^`\n]*`/, 'Name'],
      [/0[xX][\da-fA-F]+(?:\.[\da-fA-F]*)?(?:[pP][+-]?\d+)?[Li]?/, 'Number.Hex'],
      [/\d+[Li]?(?![\d.eE])/, 'Number.Integer'],
      [/(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[Li]?/, 'Number.Float'],
      [re`(?<=[$@])${name}(?=[ \t]*\()`, 'Name.Function'],
      [re`(?<=[$@])${name}`, 'Name'],
      [re`${name}(?=[ \t]*(?:\(|(?:<-|=)[ \t]*(?:function\b|\\\()))`, word('Name.Function')],
      [re`${name}(?=::)`, 'Name.Namespace'],
      [name, word('Name')],
      [/%[^%\s]*%|[-+*/^<>=!&|~?:$@\\]/, 'Operator'],
      [/[()[\]{},;]/, 'Punctuation'],
      drawing,
      ...illegal,
    ],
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
