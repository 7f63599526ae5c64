import { defineLexer, groups, include, pop, push, re, type States, words } from '@fencelight/core';
import { hashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { illegal, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseRego } from './clues.js';

const WORDS = {
  Keyword: 'as contains default else every if some with',
  'Operator.Word': 'in not',
  'Keyword.Constant': 'false null true',
  'Name.Builtin.Pseudo': 'data input',
};

function regoStates(): States {
  const name = /[a-zA-Z_]\w*/;
  return {
    root: [
      whitespace,
      hashComment,
      [re`(package|import)[ \t]+(${name}(?:\.${name})*)`, groups('Keyword.Namespace', 'Name.Namespace')],
      [/\$"/, 'String.Double', push('template')],
      [/"/, 'String.Double', push('string')],
      [/\$?`[^`]*`?/, 'String.Backtick'],
      ...numbers({ separator: '', trailingDot: false }),
      // `contains` is a function too.
      [re`${name}(?=\()`, words({ Keyword: 'if', 'Operator.Word': 'in not' }, 'Name.Function')],
      [re`(?<=\.)${name}`, 'Name.Property'],
      [name, words(WORDS, 'Name')],
      [/:=|[-+*/%<>=!&|]/, 'Operator'],
      [/[()[\]{},;:.]/, 'Punctuation'],
      ...illegal,
    ],
    string: stringBody(/"/, 'String.Double', { inside: [backslashEscape] }),
    template: stringBody(/"/, 'String.Double', { inside: [backslashEscape, [/\{/, 'String.Interpol', push('field')]] }),
    field: [[/\}/, 'String.Interpol', pop], include('braced')],
    braces: [[/\}/, 'Punctuation', pop], include('braced')],
    braced: [[/(?=\n)/, 'Text', pop], [/\{/, 'Punctuation', push('braces')], include('root')],
  };
}

export const rego = defineLexer({
  name: 'Rego',
  aliases: ['rego'],
  filenames: ['*.rego'],
  mimetypes: ['text/x-rego'],
  analyse: analyseRego,
  states: regoStates,
});
