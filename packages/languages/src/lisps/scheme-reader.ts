// The syntax of data in R6RS and R7RS, which Racket builds on.
import { closing, otherwise, type Pattern, pop, push, type Rule, re, replace, type States } from '@fencelight/core';
import { whitespace } from '../shared/patterns.js';
import { quotedLines } from '../shared/strings.js';
import { blockComment, insideBlockComment, lineComment, lispNumbers, quotes } from './reader.js';

export const part: Pattern = /[^\s()[\]{}",'`;]/;
const hexEscape = /\\x[\da-fA-F]+;/;
/** Bars may hold any character, but one without a partner on its line is taken as a letter. */
export const symbol: Pattern = re`(?:\|[^|\n]*\||(?:${hexEscape}|#%|[^\s()[\]{}",'\x60;#])(?:${hexEscape}|${part})*)`;
export const stringEscape: Rule = [/\\(?:x[\da-fA-F]+;?|[uU][\da-fA-F]{1,8}|[0-7]{1,3}|[^])/, 'String.Escape'];

const character = /#\\(?:\p{L}[\p{L}\d]*|\d+|[^])/u;

/** All but strings and symbols. */
export function schemeData(): Rule[] {
  const real = /(?:(?:\d+(?:[./]\d*)?|\.\d+)(?:e[+-]?\d+)?|(?:inf|nan)\.[0f])/;
  return [
    whitespace,
    lineComment,
    blockComment,
    [/#;/, 'Comment.Multiline', push('skippedDatum')],
    [/#![ /].*/, 'Comment.Hashbang'],
    [/#![\w-]+/, 'Comment.Preproc'],
    [character, 'String.Char'],
    [re`#(?:[tTfF]|true|false|nil)(?!${part})`, 'Name.Constant'],
    [re`#:${part}*`, 'Keyword.Declaration'],
    ...lispNumbers(part),
    [re`[+-](?:inf|nan)\.[0f](?!${part})`, 'Number.Float'],
    [re`(?:#[eid]){1,2}[+-]?${real}|(?:#[ei]#[box]|#[box]#[ei])[+-]?[\da-fA-F/]+`, 'Number'],
    [re`(?:[+-]?${real})?[+-]${real}?i(?!${part})`, 'Number'],
    [/[()[\]{}]/, 'Punctuation'],
    quotes,
    [re`\.(?:\.\.)?(?!${part})`, 'Operator'],
  ];
}

/** The `#` of a vector, a table, a label or a piece of syntax. It goes last, as other tokens start alike. */
export const dispatchMark: Rule = [/#(?:\w+(?=[([{])|\d+[=#]|&)?/, 'Operator'];

/** The rules of a state that ends at a line with only the remembered delimiter. */
export const hereString: Rule[] = [
  [closing(/^(.+)$/, 1), 'String.Heredoc', pop],
  [/.+|\n/, 'String.Heredoc'],
];

export function commentStates(): States {
  const skipped = 'Comment.Multiline';
  const atom = re`${character}|${quotedLines('"')}|${part}+`;
  return {
    comment: insideBlockComment(),
    skippedDatum: [
      [/\s+|#?['`,]@?|#(?=\()/, skipped],
      [/[([{]/, skipped, replace('skippedList')],
      [atom, skipped, pop],
      otherwise(pop),
    ],
    skippedList: [
      [/[([{]/, skipped, push('skippedList')],
      [/[)\]}]/, skipped, pop],
      [re`${atom}|;.*|\s+|[^]`, skipped],
    ],
  };
}
