import {
  groups,
  include,
  oneOf,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
} from '@fencelight/core';
import { stringBody } from '../shared/strings.js';

const QUOTES: [quote: string, type: TokenType][] = [
  ['"""', 'String.Double'],
  ["'''", 'String.Single'],
  ['"', 'String.Double'],
  ["'", 'String.Single'],
];

const escapeSequence: Rule = [
  /\\(?:N\{[\w -]+\}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|[\n\\'"abfnrtv])/,
  'String.Escape',
];
const percentField = /%(?:\(\w+\))?[-#0+]*(?:\d+|\*)?(?:\.(?:\d+|\*))?[diouxXeEfFgGcrsa%]/;
const formatField = /\{(?:\w+(?:\.\w+|\[\w+\])*)?(?:![rsa])?(?::[\w<>=^+#,.%-]*)?\}/;

/** A state for each kind of quote, raw or not and formatted or not, and the rules that enter them. */
export function strings(): { openers: Rule[]; states: States } {
  const fields: Rule[] = [
    [/\{\{|\}\}/, 'String.Escape'],
    [/\{/, 'String.Interpol', push('field')],
  ];
  const placeholders: Rule[] = [[re`${percentField}|${formatField}`, 'String.Interpol']];
  const openers: Rule[] = [];
  const states: States = {
    field: [
      [/=?(?:![rsa])?\}/, 'String.Interpol', pop],
      [/=?(?:![rsa])?:/, 'String.Interpol', replace('format')],
      include('enclosed'),
    ],
    format: [
      [/\}/, 'String.Interpol', pop],
      [/\{/, 'String.Interpol', push('field')],
      [/[^{}"'\n]+/, 'String'],
      otherwise(pop),
    ],
  };
  for (const [quote, type] of QUOTES) {
    const rawEscape: Rule = [/\\[\\'"\n]/, type];
    const kinds: [prefix: RegExp, inside: Rule[]][] = [
      [/[rR][fFtT]|[fFtT][rR]/, [rawEscape, ...fields]],
      [/[fFtT]/, [escapeSequence, ...fields]],
      [/[rR][bB]?|[bB][rR]/, [rawEscape]],
      [/[uUbB]?/, [escapeSequence, ...placeholders]],
    ];
    for (const [prefix, inside] of kinds) {
      const state = prefix.source + quote;
      openers.push([re`(${prefix})(${quote})`, groups('String.Affix', type), push(state)]);
      states[state] = stringBody(oneOf(quote), type, { inside, multiline: quote.length === 3 });
    }
  }
  return { openers, states };
}
