// What CSS, SCSS and Less share.
import { inherit, type Pattern, pop, push, type Rule, re, type States, type TokenType } from '@fencelight/core';

/** Anything beyond ASCII, and any escaped character, may be part of a name. */
export const name: Pattern = /(?:--?)?(?:[a-zA-Z_\u00a1-\u{10ffff}]|\\.)(?:[\w\u00a1-\u{10ffff}-]|\\.)*/u;

export const hexColor: Pattern = /#[\da-fA-F]{3,8}(?![\w-])/;
/** Part of an address without quotes, which may hold `//`, `/*` and `;`. It stops where an interpolation may start. */
export const address: Pattern = /(?:[^\s)\\#@]|\\.)+|[#@]/;

/** A keyword to Pygments' stylesheets, but of an open set: a property that is new or made up looks like the rest. */
export const property: TokenType = 'Keyword.Pseudo.Property';

/** The states of a preprocessor that interpolates in strings and addresses too, and has more `terms` in its values. */
export function preprocessorStates(interpolation: Rule, terms: Rule[]): States {
  const quoted = (quote: string, type: TokenType): Rule[] => [
    [re`${quote}`, type, pop],
    interpolation,
    [re`[^${quote}\\\n#@]+|\\[^]?|.`, type],
    [/\n/, 'Text.Whitespace', pop],
  ];
  return {
    strings: [
      [/"/, 'String.Double', push('double')],
      [/'/, 'String.Single', push('single')],
    ],
    double: quoted('"', 'String.Double'),
    single: quoted("'", 'String.Single'),
    url: [interpolation, [/(?<=[lL])\(/, 'Punctuation'], [address, 'String.Symbol'], inherit],
    // A colour is a value of its own kind here, the same whether written `red` or `#f00`.
    terms: [[hexColor, 'Keyword.Constant.Value'], ...terms, inherit],
    functions: [[re`${name}(?=\()`, 'Name.Function']],
  };
}
