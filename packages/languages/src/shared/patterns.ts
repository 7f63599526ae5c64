import { type Pattern, type Rule, re } from '@fencelight/core';

/** The end of the input, where `$` is the end of any line. */
export const endOfInput: Pattern = /(?![^])/;
export const startOfInput: Pattern = /(?<![^])/;

/** What may start and continue a name, as the inside of a character class: ``re`[${letter}$]` ``. */
export const letter = String.raw`\p{L}\p{Nl}_`;
export const letterOrDigit = String.raw`\p{L}\p{N}\p{M}_`;

export const identifier: Pattern = re`[${letter}][${letterOrDigit}]*`;
/** After a keyword. Unlike `\b`, it knows letters beyond ASCII. */
export const wordEnd: Pattern = re`(?![${letterOrDigit}])`;

export const whitespace: Rule = [/\s+/, 'Text.Whitespace'];
/** Blank space within a line, for states in which a newline means something. */
export const blanks: Rule = [/[^\S\n]+/, 'Text.Whitespace'];

/** A last rule where any character may stand, as in prose or a shell's words. Elsewhere, use `illegal`. */
export const stray: Rule = [/[^]/, 'Text'];

/** The lines of a table or a frame, for languages whose blocks often hold a tool's output. */
export const drawing: Rule = [/[\u2500-\u259f]+/, 'Text'];

const ellipsis = /[.…⋯⋮]|···+|•••+/;
/** Its brackets, a mark before the last words of one, as in `<user@example.com>`, or the start of `${NAME}` or `???`. */
const placeholder = re`[<>‹›«»⟨⟩]|(?<=\S)[!-~](?=(?:[\w ./-]*\w)?>)|\$(?=\{|[A-Z][A-Z_])|\?{3,}`;
/** A compiler's, or an author's, underline beneath the line before. */
const underline = /\^[~^]{2,}/;
/** As often prose as code. */
const apostrophe = /'|(?<=\w)’(?=\w)/;
/** The first mark of a token that the end of the input cuts off. */
const cutOff = re`["@#\\](?=\n?${endOfInput})`;

/**
 * The last rules of a state: what is left is text that the language cannot hold, and so an `Error`.
 * What partial code has in its place is spared. To spare more, put a rule for it before these.
 */
export const illegal: Rule[] = [
  [re`${ellipsis}|${placeholder}|${underline}|${apostrophe}|${cutOff}`, 'Text'],
  [/[^]/, 'Error'],
];
