import {
  defineLexer,
  groups,
  include,
  inherit,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  words,
} from '@fencelight/core';
import { blanks, identifier, whitespace, wordEnd } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseLuau } from './clues.js';
import { lua } from './lua.js';

function luauStates(): States {
  const typeName = words(
    {
      'Keyword.Type': 'any boolean buffer never number string thread unknown vector',
      'Keyword.Constant': 'false nil true',
    },
    'Name.Class',
  );
  // The colon of a method's call has no blank after it.
  const annotation: Rule = [/:(?=\s)/, 'Punctuation', push('type')];
  const literal = /"[^"\n]*"|'[^'\n]*'/;
  const joiner = /->|[|&]/;
  return {
    root: [
      [/`/, 'String.Backtick', push('interpolated')],
      [re`@${identifier}|@(?=\[)`, 'Name.Decorator'],
      [re`continue${wordEnd}(?=\s|;)`, 'Keyword.Reserved'],
      [/export(?= type )/, 'Keyword.Declaration'],
      [/type(?= function )/, 'Keyword.Declaration'],
      [re`(type) +(${identifier})(?= *[=<])`, groups('Keyword.Declaration', 'Name.Class'), push('alias')],
      [/typeof(?=\()/, 'Name.Builtin'],
      [/::/, 'Operator', push('type')],
      annotation,
      [/\?/, 'Operator'],
      inherit,
    ],
    function: [[/</, 'Operator.Bracket', push('types')], inherit],
    parameters: [[/:/, 'Punctuation', push('type')], inherit],
    alias: [blanks, [/</, 'Operator.Bracket', push('types')], [/=/, 'Operator', replace('type')], otherwise(pop)],
    type: [
      whitespace,
      [/[|&]|\.\.\./, 'Operator'],
      [/(typeof)(\()/, groups('Name.Builtin', 'Punctuation'), replace('afterType', 'query')],
      [re`(${identifier})(\.)(?!\.)`, groups('Name.Namespace', 'Punctuation')],
      [identifier, typeName, replace('afterType')],
      [literal, 'String', replace('afterType')],
      [/[({]/, 'Punctuation', replace('afterType', 'types')],
      [/</, 'Operator.Bracket', push('types')],
      otherwise(pop),
    ],
    afterType: [
      [/\?|\.\.\./, 'Operator'],
      [/</, 'Operator.Bracket', push('types')],
      [re`\s*(${joiner})`, groups('Operator'), replace('type')],
      otherwise(pop),
    ],
    types: [
      whitespace,
      [/--.*/, 'Comment.Single'],
      [/[)\]}]/, 'Punctuation', pop],
      [/>/, 'Operator.Bracket', pop],
      [/\[/, 'Punctuation', push('types')],
      [re`${identifier}(?= *:)`, 'Name.Property'],
      [/[,:;=]/, 'Punctuation'],
      // No type holds a statement: before one, the bracket was left open.
      [/(?=(?:end|function|local|return)\s)/, 'Text', pop],
      [/(?=[a-zA-Z_({<]|\.\.\.)/, 'Text', push('type')],
      [literal, 'String', push('afterType')],
      otherwise(pop),
    ],
    query: [[/\)/, 'Punctuation', pop], [/\(/, 'Punctuation', push('query')], [/(?=\n)/, 'Text', pop], include('root')],
    interpolated: stringBody(/`/, 'String.Backtick', {
      inside: [backslashEscape, [/\{/, 'String.Interpol', push('field')]],
    }),
    field: [[/\}/, 'String.Interpol', pop], [/(?=\n)/, 'Text', pop], include('root')],
  };
}

export const luau = defineLexer({
  name: 'Luau',
  aliases: ['luau'],
  filenames: ['*.luau'],
  mimetypes: ['text/x-luau'],
  extends: lua,
  analyse: analyseLuau,
  states: luauStates,
});
