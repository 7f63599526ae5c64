import {
  closing,
  groups,
  type Move,
  oneOf,
  type Pattern,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
} from '@fencelight/core';
import { stringBody } from '../shared/strings.js';

/** Any character that may open a literal such as Perl's `q!…!` or Ruby's `%w[…]`. */
export const delimiter: Pattern = /[!-/:-@[-^`{-~]/;

/** Keeps a backslash and what follows it in the literal, so that an escaped delimiter does not close it. */
export function skipEscape(type: TokenType): Rule {
  return [/\\[^]/, type];
}

/** The same move, keeping a capture group as the delimiter of the states that it enters. */
export function keeping(group: number, move: Move): Move {
  return { ...move, delimiter: group };
}

/**
 * The states of a literal whose delimiter the author chooses. Enter `name` just before the delimiter,
 * or `NAME body` after one that is no bracket. Brackets nest.
 */
export function delimited(name: string, type: TokenType, inside: readonly Rule[]): States {
  const body = (close: Pattern, more: Rule[] = []): Rule[] =>
    stringBody(close, type, { inside: [...more, ...inside], multiline: true });
  const openers: Rule[] = [];
  const states: States = {};
  for (const [open, close] of ['()', '[]', '{}', '<>']) {
    openers.push([oneOf(open), type, replace(name + open)]);
    states[name + open] = body(oneOf(close), [[oneOf(open), type, push(name + open)]]);
  }
  // The commonest delimiter has a state of its own, which needs no guard.
  states[`${name}/`] = body(/\//);
  states[`${name} body`] = [[closing(delimiter), type, pop], ...inside, [/[\w\s]+|[^]/, type]];
  states[name] = [...openers, [/\//, type, replace(`${name}/`)], [/[^]/, type, keeping(0, replace(`${name} body`))]];
  return states;
}

/** The rules of a heredoc's body. `indent` is what may stand before its terminator. */
export function heredocBody(indent: Pattern, type: TokenType, inside: readonly Rule[] = []): Rule[] {
  return [
    [closing(re`^${indent}(.*)(?:\n|$)`, 1), groups('String.Delimiter'), pop],
    ...inside,
    [/[^\n\\#$@]+\n?|[^]/, type],
  ];
}
