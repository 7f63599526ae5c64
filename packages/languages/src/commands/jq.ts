import { defineLexer, include, otherwise, pop, push, re, type States, words } from '@fencelight/core';
import { hashbang } from '../shared/comments.js';
import { blanks, illegal, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseJq } from './clues.js';

const BUILTINS = `IN INDEX abs add all any arrays ascii_downcase ascii_upcase booleans bsearch builtins capture ceil combinations
  contains debug del delpaths empty endswith env error exp explode fabs first flatten floor from_entries fromdate
  fromdateiso8601 fromjson fromstream getpath gmtime group_by gsub halt halt_error has implode in index indices infinite
  input input_filename input_line_number inputs inside isempty isinfinite isnan isnormal iterables join keys
  keys_unsorted last length limit localtime log ltrim ltrimstr map map_values match max max_by min min_by mktime nan not
  now nth nulls numbers objects path paths pick pow range recurse repeat reverse rindex round rtrim rtrimstr scalars scan
  select setpath skip sort sort_by split splits sqrt startswith stderr strftime strings strptime sub test to_entries
  toboolean todate todateiso8601 tojson tonumber tostream tostring transpose trim trimstr truncate_stream type unique
  unique_by until utf8bytelength values walk while with_entries`;

function jqStates(): States {
  const name = /[a-zA-Z_]\w*(?:::[a-zA-Z_]\w*)*/;
  const filter = words(
    {
      Keyword: 'as break catch elif else end foreach if label reduce then try',
      'Keyword.Declaration': 'def',
      'Keyword.Namespace': 'import include module',
      'Keyword.Constant': 'true false null',
      'Operator.Word': 'and or',
      'Name.Builtin': BUILTINS,
    },
    'Name.Function',
    { moves: { def: push('definition') } },
  );
  return {
    root: [
      hashbang,
      whitespace,
      [/#(?:\\[^]|.)*/, 'Comment.Single'],
      [/"/, 'String.Double', push('string')],
      [/(?:\d+\.\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+/, 'Number.Float'],
      [/\d+/, 'Number.Integer'],
      [re`\$${name}`, 'Name.Variable'],
      [/@\w+/, 'Name.Decorator'],
      [/\.[a-zA-Z_]\w*|[a-zA-Z_]\w*(?=:[^:])/, 'Name.Property'],
      [name, filter],
      [/[()[\]{},:;]/, 'Punctuation'],
      [/[-+*/%=<>!|?.]/, 'Operator'],
      ...illegal,
    ],
    definition: [blanks, [/(?<=\s)\w+/, 'Name.Function'], [/\(/, 'Punctuation', push('parameters')], otherwise(pop)],
    parameters: [blanks, [/\$?\w+/, 'Name.Variable.Parameter'], [/;/, 'Punctuation'], otherwise(pop)],
    string: stringBody(/"/, 'String.Double', {
      inside: [[/\\\(/, 'String.Interpol', push('interpolation')], backslashEscape],
      multiline: true,
    }),
    interpolation: [[/\)/, 'String.Interpol', pop], include('enclosed')],
    parentheses: [[/\)/, 'Punctuation', pop], include('enclosed')],
    enclosed: [[/\(/, 'Punctuation', push('parentheses')], include('root')],
  };
}

export const jq = defineLexer({
  name: 'jq',
  aliases: ['jq'],
  filenames: ['*.jq'],
  mimetypes: ['application/jq'],
  analyse: analyseJq,
  states: jqStates,
});
