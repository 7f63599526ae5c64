import { defineLexer, groups, pop, push, type Rule, type States } from '@fencelight/core';
import { analyseRegex } from './clues.js';

/** What PCRE, JavaScript, Python, .NET and RE2 have between them. Literal text is plain, so that the rest stands out. */
function regexStates(): States {
  const shorthand: Rule = [/\\(?:[dDsSwWhHvVRXN]|[pP](?:\{[\w=^& .-]*\}|[A-Z]))/, 'String.Regex.Set'];
  const escaped: Rule = [
    /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|[uxo]\{[\da-fA-F]+\}|c[A-Z]|0[0-7]{0,2}|Q.*?(?:\\E|$)|.)/,
    'String.Escape',
  ];
  return {
    root: [
      // The second kind is that of the flag `x`.
      [/\(\?#[^)\n]*\)?|(?<![^\s])# .*/, 'Comment.Single'],
      [/\s+/, 'Text.Whitespace'],
      [/[$^]|\\[bBAzZGK<>]/, 'Keyword'],
      shorthand,
      [/\./, 'String.Regex.Set'],
      [/\\(?:[1-9]\d?|[kg](?:<[\w+-]+>|\{[\w+-]+\}|'\w+')|g-?\d+)|\(\?(?:P[=>]\w+|&\w+|R|[+-]?\d+)\)/, 'Name.Variable'],
      escaped,
      [/(\(\?(?:P?<|'))([\w$-]+)([>'])/, groups('Punctuation', 'Name.Variable', 'Punctuation')],
      [/\(\?\^?[a-zA-Z-]+\)|\(\*[A-Z_]+(?:[:=]\w+)?\)/, 'Keyword'],
      [/\(\?(?:<?[=!]|[>|]|[a-zA-Z-]*:|\([\w<>]+\))|[()]/, 'Punctuation'],
      [/\[\^?\]?/, 'String.Regex.Set', push('set')],
      [/[*+?|]|\{(?:\d+(?:,\d*)?|,\d+)\}/, 'Operator'],
      [/\w+|[^]/, 'Text'],
    ],
    set: [
      [/\]|(?=\n)/, 'String.Regex.Set', pop],
      [/\[:\^?[a-z]+:\]/, 'Name.Builtin'],
      shorthand,
      escaped,
      [/\w+|[^]/, 'String.Regex.Set'],
    ],
  };
}

export const regex = defineLexer({
  name: 'Regular expression',
  aliases: ['regex', 'regexp', 'pcre'],
  filenames: ['*.regex', '*.regexp'],
  mimetypes: ['text/x-regex'],
  analyse: analyseRegex,
  states: regexStates,
});
