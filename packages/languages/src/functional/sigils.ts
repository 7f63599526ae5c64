import { oneOf, type Pattern } from '@fencelight/core';

const BRACKETS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };

export interface SigilDelimiter {
  readonly open: Pattern;
  readonly close: Pattern;
}

/** The delimiters of a sigil in Erlang and Elixir: these quotes, and the brackets, which do not nest. */
export function sigilDelimiters(quotes: string): SigilDelimiter[] {
  return [...quotes, ...Object.keys(BRACKETS)].map((open) => ({
    open: oneOf(open),
    close: oneOf(BRACKETS[open] ?? open),
  }));
}
