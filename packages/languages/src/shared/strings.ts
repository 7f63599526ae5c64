import { type Pattern, pop, type Rule, re, type TokenType } from '@fencelight/core';

/** A string with backslash escapes, as one token. Unclosed, it ends with its line. */
export function quoted(quote: '"' | "'" | '`'): Pattern {
  return re`${quote}(?:[^${quote}\\\n]|\\[^]?)*${quote}?`;
}

/** The same over several lines. Unclosed, it ends with the input. */
export function quotedLines(quote: '"' | "'" | '`'): Pattern {
  return re`${quote}(?:[^${quote}\\]|\\[^]?)*${quote}?`;
}

/** A value in a tag. The apostrophe of a placeholder such as `<your app's key>` opens none. */
export const attributeValue: Rule = [/"[^"]*"?|(?<!\w)'[^']*'?/, 'String'];

/** The escapes of C and the many languages that follow it. */
export const backslashEscape: Rule = [
  /\\(?:x[\da-fA-F]{1,2}|u\{[\da-fA-F_]+\}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|[^])/,
  'String.Escape',
];

export interface StringBody {
  /** Escapes and interpolations. None of them may start with a word character or a blank. */
  readonly inside?: readonly Rule[];
  /** Whether the string may go on past the end of its line. */
  readonly multiline?: boolean;
}

/** The rules of a state inside a string that `close` ends. */
export function stringBody(
  close: Pattern,
  type: TokenType,
  { inside = [], multiline = false }: StringBody = {},
): Rule[] {
  const lineEnd: Rule[] = multiline ? [] : [[/(?=\n)/, 'Text', pop]];
  return [[close, type, pop], ...inside, ...lineEnd, [/[\w ]+|[^]/, type]];
}

/** A field of `printf`. The flag that is a blank is left out, since `100% sure` is far commoner. */
export const printfField: Rule = [
  /%(?:%|(?:\d+\$)?[-+#0,]*(?:\d+|\*)?(?:\.(?:\d+|\*))?(?:hh?|ll?|[jztL])?[diouxXeEfgGcsSpnb@])/,
  'String.Interpol',
];
