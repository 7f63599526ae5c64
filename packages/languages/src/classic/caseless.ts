import { type TokenType, type Words, words } from '@fencelight/core';

/** The words of a language that ignores case, for each type that other names may fall back to. */
export function caseless(table: Words['table'], moves: Words['moves'] = {}): (fallback: TokenType) => Words {
  return (fallback) => words(table, fallback, { ignoreCase: true, moves });
}
