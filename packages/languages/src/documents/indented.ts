// For languages in which a block is the lines indented under another.
import { type Callback, type Match, type TokenType, type Using, using } from '@fencelight/core';
import { linePrefix } from '../shared/lines.js';

/** The indentation of the line on which the match starts. */
export function lineIndentation(match: Match): number {
  const prefix = linePrefix(match);
  return prefix.length - prefix.trimStart().length;
}

/** Where the lines after the match end that are blank, or indented further than `column`. */
export function blockEnd(match: Match, column: number): number {
  const isOutside = (line: string): boolean => line.slice(0, column + 1).trim() !== '';
  return match.findLine(match.end + 1, isOutside)?.start ?? Infinity;
}

/** The lexer that a block names, if the caller has it. */
export function languageOr(match: Match, name: string | undefined, fallback: TokenType): TokenType | Using {
  const language = name && match.findLexer(name.toLowerCase());
  return language ? using(language) : fallback;
}

/** The match, and then all that is indented under its line. */
export function withBlock(head: TokenType | Using, body: (match: Match) => TokenType | Using): Callback {
  return (match) => {
    match.emit(head);
    match.emit(body(match), blockEnd(match, lineIndentation(match)));
  };
}
