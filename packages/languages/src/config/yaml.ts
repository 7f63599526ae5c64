import {
  defineLexer,
  groups,
  include,
  type Pattern,
  pop,
  push,
  type Rule,
  re,
  type States,
  type TokenType,
} from '@fencelight/core';
import { hashComment } from '../shared/comments.js';
import { stray, whitespace } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseYaml } from './clues.js';
import { blockScalar, foldedScalar, scalarStates } from './yaml-indentation.js';

/** The scalars that the core schema does not read as strings. */
const TYPED: [Pattern, TokenType][] = [
  [/true|True|TRUE|false|False|FALSE|null|Null|NULL|~/, 'Keyword.Constant'],
  [/[+-]?\d+/, 'Number.Integer'],
  [/0x[\da-fA-F]+/, 'Number.Hex'],
  [/0o[0-7]+/, 'Number.Oct'],
  [/[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|\.(?:inf|Inf|INF|nan|NaN|NAN))/, 'Number.Float'],
];

/** One line of a scalar without quotes. It stops at `: `, at ` #` and at any of `stops`. */
function plainScalar(stops: string): Pattern {
  // Not `\s`: to YAML, a no-break space is text.
  const ends = ` \t\n${stops}`;
  const colon = re`:(?=[^${ends}])`;
  const first = re`[^${ends}:#]|${colon}`;
  return re`${first}(?:[^${ends}:]|${colon}|[ \t]+${first})*`;
}

function yamlStates(): States {
  const plain = plainScalar('');
  const flowPlain = plainScalar(String.raw`,[\]{}`);
  const values: [Pattern, TokenType][] = [...TYPED, [plain, 'Literal.Scalar.Plain']];
  return {
    ...scalarStates(),
    root: [
      whitespace,
      [/^(?:---|\.\.\.)(?!\S)/, 'Name.Namespace'],
      [/^(%(?:YAML|TAG))[ \t]+([^#\n]*)/, groups('Name.Tag', 'Literal.Scalar.Plain')],
      [/[-?](?!\S)/, 'Punctuation.Indicator'],
      [/:(?!\S)/, 'Punctuation'],
      [/([|>](?:[+-][1-9]?|[1-9][+-]?)?)(?:[ \t]+(#.*)?)?$/, blockScalar],
      include('node'),
      // A further line of a plain scalar needs care only where it would seem to open something.
      ...TYPED.map(([pattern, type]): Rule => [re`${pattern}$`, type]),
      [re`${plain}(?=\n +["'[{&*!|>])`, foldedScalar],
      [re`${plain}$`, 'Literal.Scalar.Plain'],
      ...values.map(([pattern, type]): Rule => [re`${pattern}(?=[ \t]+(?:#|$))`, type]),
      // What stops anywhere else stops at a colon. Keys thus need no lookahead.
      [plain, 'Name.Tag'],
      stray,
    ],
    node: [
      hashComment,
      [/"[^"\\]*"/, 'String.Double'],
      [/"/, 'String.Double', push('string')],
      [/'[^']*'?/, 'String.Single'],
      [/[[{]/, 'Punctuation.Indicator', push('flow')],
      [/&[^\s,[\]{}]+/, 'Name.Label'],
      [/\*[^\s,[\]{}]+/, 'Name.Variable'],
      [/!(?:<[^\s>]*>?|[^\s,[\]{}]*)/, 'Keyword.Type'],
    ],
    flow: [
      // Only a block can hold these, so the collection was left open.
      [/(?=^---\s|\n *- )/, 'Text', pop],
      [/[^\S\n]+|\n/, 'Text.Whitespace'],
      [/[\]}]/, 'Punctuation.Indicator', pop],
      [/,|\?(?!\S)/, 'Punctuation.Indicator'],
      [/(?<=["'\]}]):|:(?![^\s,[\]{}])/, 'Punctuation'],
      include('node'),
      [re`${flowPlain}(?=[ \t]*:[\s,[\]{}])`, 'Name.Tag'],
      ...TYPED.map(([pattern, type]): Rule => [re`${pattern}(?=[ \t]*(?:[,\]}]|$)|[ \t]+#)`, type]),
      [flowPlain, 'Name.Variable.Value'],
      stray,
    ],
    string: stringBody(/"/, 'String.Double', {
      inside: [[/\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])/, 'String.Escape']],
      multiline: true,
    }),
  };
}

export const yaml = defineLexer({
  name: 'YAML',
  aliases: ['yaml', 'yml', 'ansible', 'docker-compose'],
  filenames: ['*.yaml', '*.yml'],
  mimetypes: ['text/x-yaml', 'application/yaml', 'application/x-yaml', 'text/yaml'],
  analyse: analyseYaml,
  states: yamlStates,
});
