import type { Rule } from '@fencelight/core';

/**
 * The parts of a regular expression, in the syntax that Perl's heirs share. Give them to `stringBody` as `inside`,
 * after any interpolation, with the type `String.Regex`. A set is one token, and so may hold the delimiter.
 */
export const regexParts: Rule[] = [
  [/[$^]|\\[bBAzZG]/, 'String.Regex.Anchor'],
  [/\.|\\[dDsSwWhHnrtfv]|\\[pP]\{[\w=^ ]*\}|\[(?:[^\\\]\n]|\\.)*\]?/, 'String.Regex.Set'],
  [/\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|[ux]\{[\da-fA-F]+\}|k<\w+>|c[A-Z]|\d+|.)/, 'String.Regex.Escape'],
  [/\((?:\?(?:<?[=!]|P?<\w+>|>|[a-z-]*:))?|\)/, 'String.Regex.Group'],
  [/[*+?|]|\{\d+(?:,\d*)?\}/, 'String.Regex.Quantifier'],
];
