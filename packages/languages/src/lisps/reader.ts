// What the readers of the Lisps share: an atom runs up to a delimiter, and is a number only if all of it is one.
import { otherwise, type Pattern, pop, push, type Rule, re, type TokenType } from '@fencelight/core';
import { nestedComment } from '../shared/comments.js';
import { whitespace } from '../shared/patterns.js';

export const lineComment: Rule = [/;.*/, 'Comment.Single'];
/** It needs the state `comment`, which is `insideBlockComment()`. */
export const blockComment: Rule = [/#\|/, 'Comment.Multiline', push('comment')];
export const insideBlockComment = (): Rule[] => nestedComment('comment', /#\|/, /\|#/);

/** Quote, quasiquote and the unquotes. */
export const quotes: Rule = [/['`]|,@?/, 'Operator'];

/** Decimals, ratios and numbers in another radix. `part` is a character that would go on with the atom. */
export function lispNumbers(part: Pattern): Rule[] {
  const whole = (number: Pattern, type: TokenType): Rule => [re`${number}(?!${part})`, type];
  const exponent = /[edfslEDFSL][+-]?\d+/;
  return [
    whole(/[+-]?\d+\.?/, 'Number.Integer'),
    whole(re`[+-]?(?:\d*\.\d+${exponent}?|\d+\.?${exponent})`, 'Number.Float'),
    whole(/[+-]?\d+\/\d+|#\d+[rR][+-]?[\da-zA-Z/]+/, 'Number'),
    whole(/#[xX][+-]?[\da-fA-F/]+/, 'Number.Hex'),
    whole(/#[oO][+-]?[0-7/]+/, 'Number.Oct'),
    whole(/#[bB][+-]?[01/]+/, 'Number.Bin'),
  ];
}

/** The rules of a state that follows a word such as `defun`, and takes the name that it defines. */
export function definedName(symbol: Pattern, type: TokenType): Rule[] {
  return [whitespace, [symbol, type, pop], otherwise(pop)];
}
