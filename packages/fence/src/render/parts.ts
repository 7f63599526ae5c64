// Lexers keep a string's quotes with its text, and `);` in one token, so that HTML stays lean. Editors' themes may
// colour such parts apart, so where the theme is known, they are split here.
import type { FilterToken, TokenType } from '@fencelight/core';
import type { Theme } from '@fencelight/themes';

/** A piece of a token, and the subtype that it has, if any. */
type Part = readonly [value: string, name?: string];

const ANY_QUOTE = '"\'`';
/** A piece between two escapes may start or end with another kind of quote, which is then text. */
const OWN_QUOTE: Record<string, string> = { Double: '"', Single: "'", Char: "'", Backtick: '`' };

function quotes({ type, value }: FilterToken): Part[] {
  const [first, last] = [value[0], value[value.length - 1]];
  const isWhole = first === last && value.length > 1;
  const quote = (!isWhole && OWN_QUOTE[type.split('.')[1]]) || (ANY_QUOTE.includes(first) ? first : last);
  const lengthOf = (has: (run: string) => boolean): number => (has(quote.repeat(3)) ? 3 : Number(has(quote)));
  const start = lengthOf((run) => value.startsWith(run));
  const end = value.length - lengthOf((run) => value.slice(start).endsWith(run));
  return [[value.slice(0, start), 'Quote'], [value.slice(start, end)], [value.slice(end), 'Quote']];
}

const MARKS: Record<string, string> = {
  ',': 'Comma',
  ';': 'Semicolon',
  '.': 'Period',
  ':': 'Colon',
  '\\': 'Backslash',
  '(': 'Parenthesis',
  ')': 'Parenthesis',
  '[': 'Square',
  ']': 'Square',
  '{': 'Brace',
  '}': 'Brace',
};

function partsOf(token: FilterToken): Part[] {
  const { type, value } = token;
  if (type === 'Punctuation' || type === 'Operator' || type === 'Name.Namespace')
    return value.split(/([,;.:\\()[\]{}])/).map((part) => [part, part.length === 1 ? MARKS[part] : undefined]);
  if (ANY_QUOTE.includes(value[0]) || ANY_QUOTE.includes(value[value.length - 1])) return quotes(token);
  return '$@#:'.includes(value[0]) ? [[value[0], 'Sigil'], [value.slice(1)]] : [];
}

/** A token, or its parts where the theme tells them apart. `theme.style` knows each piece's type. */
export function splitParts(token: FilterToken, themes: readonly Theme[], language?: string): FilterToken[] {
  const alike = (a: string, b: string): boolean =>
    a === b || themes.every((theme) => theme.css(a, language) === theme.css(b, language));
  const pieces: FilterToken[] = [];
  for (const [value, name] of partsOf(token)) {
    if (value === '') continue;
    const own = `${token.type}.${name}` as TokenType;
    const type = name && !alike(own, token.type) ? own : token.type;
    const last = pieces.at(-1);
    if (last && alike(last.type, type)) last.value += value;
    else pieces.push({ type, value });
  }
  return pieces.length > 0 ? pieces : [token];
}
