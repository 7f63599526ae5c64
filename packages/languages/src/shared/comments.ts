import { type Pattern, pop, push, type Rule, re, type TokenType } from '@fencelight/core';
import { endOfInput, startOfInput } from './patterns.js';

export const hashbang: Rule = [re`${startOfInput}#!.*`, 'Comment.Hashbang'];
export const hashComment: Rule = [/#.*/, 'Comment.Single'];

/** From `open` to the first `close`, or to the end of the input. */
export function between(open: Pattern, close: Pattern): Pattern {
  return re`${open}[^]*?(?:${close}|${endOfInput})`;
}

export const slashComment: Rule = [/\/\/.*/, 'Comment.Single'];
export const blockComment: Rule = [between(/\/\*/, /\*\//), 'Comment.Multiline'];

/** The rules of the state `name`, inside a comment that nests. Enter it with `[open, type, push(name)]`. */
export function nestedComment(
  name: string,
  open: Pattern,
  close: Pattern,
  type: TokenType = 'Comment.Multiline',
): Rule[] {
  return [
    [open, type, push(name)],
    [close, type, pop],
    [/[\w\s]+|[^]/, type],
  ];
}
