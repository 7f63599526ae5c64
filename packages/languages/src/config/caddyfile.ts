import {
  closing,
  defineLexer,
  groups,
  include,
  pop,
  push,
  type Rule,
  re,
  remember,
  type States,
  words,
} from '@fencelight/core';
import { blanks, whitespace } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseCaddyfile } from './clues.js';

function caddyfileStates(): States {
  /** A brace that opens a block has a blank after it. */
  const placeholder = /\{[^\s{}"]+\}/;
  const inside: Rule[] = [
    [/\\["\\{}]/, 'String.Escape'],
    [placeholder, 'String.Interpol'],
  ];
  const wordEnd = /(?!\S)/;
  return {
    root: [
      whitespace,
      [/#.*/, 'Comment.Single'],
      [re`[{}]${wordEnd}|\.\.\.`, 'Punctuation'],
      [/&?\([\w.-]+\)/, 'Name.Function', push('arguments')],
      [/@[\w-]+/, 'Name.Decorator', push('arguments')],
      [/(?=localhost\b|\w+:\/\/|[\w*-]+\.[\w*]|[\w-]*:\d|\{\$)/, 'Text', push('addresses')],
      [re`[a-z_][a-z\d_]*${wordEnd}`, 'Keyword', push('arguments')],
      // The field of a header.
      [/[-+?>]?[A-Z][\w-]*/, 'Name.Attribute', push('arguments')],
      [/(?=[^])/, 'Text', push('arguments')],
    ],
    addresses: [[/,/, 'Punctuation'], [/[^\s,{#]+/, 'Name.Namespace'], include('arguments')],
    arguments: [
      [/\n/, 'Text.Whitespace', pop],
      blanks,
      [/\\\n/, 'Text'],
      [/(?<!\S)#.*/, 'Comment.Single'],
      [/(?<!\S)"/, 'String.Double', push('string')],
      [/(?<!\S)`[^`]*`?/, 'String.Backtick'],
      [/(<<)([\w-]+)$/, groups('Operator', 'String.Delimiter'), remember('heredoc', 2)],
      [placeholder, 'Name.Variable'],
      [re`(?<!\S)[{}]${wordEnd}`, 'Punctuation'],
      [/(?<!\S)@[\w-]+/, 'Name.Decorator'],
      [re`(?<!\S)\d+(?:\.\d+)?(?:[nuµm]?s|[mhd]|[kKMGT]i?B)?${wordEnd}`, 'Number'],
      [/[^\s{]+|\{/, words({ 'Keyword.Constant': 'on off true false', 'Operator.Word': 'not' }, 'String')],
    ],
    string: stringBody(/"/, 'String.Double', { inside, multiline: true }),
    heredoc: [
      [closing(/^[ \t]*([\w-]+)/, 1), groups('String.Delimiter'), pop],
      [/.+|\n/, 'String.Heredoc'],
    ],
  };
}

export const caddyfile = defineLexer({
  name: 'Caddyfile',
  aliases: ['caddyfile', 'caddy', 'caddy-d'],
  filenames: ['Caddyfile', 'Caddyfile.*', '*.caddyfile'],
  mimetypes: ['text/caddyfile'],
  analyse: analyseCaddyfile,
  states: caddyfileStates,
});
