import { defineLexer, groups, include, pop, push, re, type States, words } from '@fencelight/core';
import { hashComment } from '../shared/comments.js';
import { illegal, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseGraphql } from './clues.js';

const DEFINITIONS = `directive enum extend fragment implements input interface mutation on query repeatable scalar
  schema subscription type union`;
const LOCATIONS = `ARGUMENT_DEFINITION ENUM ENUM_VALUE FIELD FIELD_DEFINITION FRAGMENT_DEFINITION FRAGMENT_SPREAD
  INLINE_FRAGMENT INPUT_FIELD_DEFINITION INPUT_OBJECT INTERFACE MUTATION OBJECT QUERY SCALAR SCHEMA SUBSCRIPTION UNION
  VARIABLE_DEFINITION`;

function graphqlStates(): States {
  const name = /[A-Za-z_]\w*/;
  const capitalised = /_*[A-Z]\w*/;
  return {
    // No word is reserved: between brackets, `type` and `query` are fields like any other.
    root: [
      [re`(query|mutation|subscription|fragment)[ \t]+(${name})`, groups('Keyword', 'Name.Function')],
      [/[A-Z][A-Z_]+\b/, words({ Keyword: LOCATIONS, 'Name.Builtin': 'ID' }, 'Name.Class')],
      [/[a-z]+(?![\w:])/, words({ Keyword: DEFINITIONS, 'Keyword.Constant': 'true false null' }, 'Name')],
      [/(?:query|mutation|subscription)(?=\()/, 'Keyword'],
      include('common'),
    ],
    brackets: [
      [/[})]/, 'Punctuation', pop],
      // A definition in the first column: the brackets were left open.
      [/^(?=(?:query|mutation|subscription|fragment|type|input|enum|interface|union|extend) \w)/, 'Text', pop],
      include('common'),
    ],
    arguments: [[re`${name}(?=:)`, 'Name.Label.Parameter'], include('brackets')],
    common: [
      whitespace,
      hashComment,
      [/"""(?:\\"""|[^])*?(?:"""|(?![^]))/, 'String.Doc'],
      [/"/, 'String.Double', push('string')],
      [/-?\d+(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/, 'Number.Float'],
      [/-?\d+/, 'Number.Integer'],
      [re`\$${name}`, 'Name.Variable'],
      [re`@${name}`, 'Name.Decorator'],
      [/(\.\.\.)[ \t]*(on)\b/, groups('Punctuation', 'Keyword')],
      [re`(\.\.\.)(${name})`, groups('Punctuation', 'Name.Function')],
      [re`${name}(?=:)`, 'Name.Label'],
      [re`${name}(?=\()`, 'Name.Function'],
      [/[A-Z][A-Z\d_]+\b/, words({ 'Name.Builtin': 'ID' }, 'Name.Constant')],
      [capitalised, words({ 'Name.Builtin': 'Boolean Float Int String' }, 'Name.Class')],
      [name, words({ 'Keyword.Constant': 'true false null' }, 'Name.Property')],
      [/\{/, 'Punctuation', push('brackets')],
      [/\(/, 'Punctuation', push('arguments')],
      [/[!=|&]/, 'Operator'],
      [/[})[\]:,.]/, 'Punctuation'],
      ...illegal,
    ],
    string: stringBody(/"/, 'String.Double', { inside: [backslashEscape] }),
  };
}

export const graphql = defineLexer({
  name: 'GraphQL',
  aliases: ['graphql', 'gql', 'graphqls'],
  filenames: ['*.graphql', '*.graphqls', '*.gql'],
  mimetypes: ['application/graphql'],
  analyse: analyseGraphql,
  states: graphqlStates,
});
