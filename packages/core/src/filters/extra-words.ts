import type { FilterToken } from '../interfaces.js';
import type { TokenType } from '../tokens/types.js';

interface ExtraWords {
  readonly keywords: readonly string[];
  readonly types: readonly string[];
  readonly builtins: readonly string[];
}

/** Strings, comments and output are left alone, whatever words they hold. */
const MAY_BE_A_WORD = /^(?:Name|Keyword|Text$|Literal\.Scalar|Operator\.Word)/;

/** Applies the common options `keywords`, `types` and `builtins`. */
export function* markExtraWords(
  tokens: Iterable<FilterToken>,
  { keywords, types, builtins }: ExtraWords,
  ignoreCase: boolean,
): Generator<FilterToken> {
  const fold = (word: string): string => (ignoreCase ? word.toLowerCase() : word);
  const table = new Map<string, TokenType>();
  for (const word of builtins) table.set(fold(word), 'Name.Builtin');
  for (const word of types) table.set(fold(word), 'Keyword.Type');
  for (const word of keywords) table.set(fold(word), 'Keyword');
  for (const token of tokens) {
    if (!MAY_BE_A_WORD.test(token.type)) yield token;
    else for (const value of token.value.split(/(\s+)/)) yield { type: table.get(fold(value)) ?? token.type, value };
  }
}
