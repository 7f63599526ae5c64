// Lexers keep a string's quotes with its text, so that HTML stays lean. Where the theme is known, they are split here.
import type { FilterToken, TokenType } from '@fencelight/core';
import type { Theme } from '@fencelight/themes';

export interface Quotes {
  readonly type: TokenType;
  /** How many characters at the token's start and end are quotes. */
  readonly opening: number;
  readonly closing: number;
}

const ANY_QUOTE = '"\'`';
/** A piece between two escapes may start or end with another kind of quote, which is then text. */
const OWN_QUOTE: Record<string, string> = { Double: '"', Single: "'", Char: "'", Backtick: '`' };

/** Undefined if the token has no quotes, or if the theme gives them the look of the rest. */
export function quotesOf({ type, value }: FilterToken, theme: Theme, language?: string): Quotes | undefined {
  const [first, last] = [value[0], value[value.length - 1]];
  if (!ANY_QUOTE.includes(first) && !ANY_QUOTE.includes(last)) return undefined;
  const quoteType = `${type}.Quote` as TokenType;
  if (theme.css(quoteType, language) === theme.css(type, language)) return undefined;
  const isWhole = first === last && value.length > 1;
  const quote = (!isWhole && OWN_QUOTE[type.split('.')[1]]) || (ANY_QUOTE.includes(first) ? first : last);
  const lengthOf = (has: (run: string) => boolean): number => (has(quote.repeat(3)) ? 3 : Number(has(quote)));
  const opening = lengthOf((run) => value.startsWith(run));
  const closing = lengthOf((run) => value.slice(opening).endsWith(run));
  return { type: quoteType, opening, closing };
}

/** A token, or its quotes and its text where the theme tells them apart. `theme.style` knows each piece's type. */
export function splitQuotes(token: FilterToken, theme: Theme, language?: string): FilterToken[] {
  const quotes = quotesOf(token, theme, language);
  if (!quotes) return [token];
  const end = token.value.length - quotes.closing;
  return [
    { type: quotes.type, value: token.value.slice(0, quotes.opening) },
    { type: token.type, value: token.value.slice(quotes.opening, end) },
    { type: quotes.type, value: token.value.slice(end) },
  ].filter(({ value }) => value !== '');
}
