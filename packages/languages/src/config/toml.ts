import { defineLexer, include, otherwise, pop, push, re, replace, type States, words } from '@fencelight/core';
import { hashComment } from '../shared/comments.js';
import { blanks, illegal, whitespace } from '../shared/patterns.js';
import { backslashEscape, quoted, stringBody } from '../shared/strings.js';
import { analyseToml } from './clues.js';

function tomlStates(): States {
  const basic = quoted('"');
  const literal = /'[^'\n]*'?/;
  const time = /\d\d:\d\d(?::\d\d(?:\.\d+)?)?/;
  const digits = /\d[\d_]*/;
  const exponent = re`[eE][+-]?${digits}`;
  const inside = [backslashEscape];
  return {
    root: [whitespace, [/\[\[?/, 'Keyword.Bracket', push('header')], [/=/, 'Operator', push('value')], include('key')],
    key: [hashComment, [re`[\w-]+|${basic}|${literal}`, 'Name.Key'], [/\./, 'Punctuation'], ...illegal],
    header: [
      [/\]\]?/, 'Keyword.Bracket', pop],
      blanks,
      [re`${basic}|${literal}`, 'Name.Key'],
      [/[^\s"'\]#]+/, 'Keyword'],
      otherwise(pop),
    ],
    value: [[/\n/, 'Text.Whitespace', pop], include('item')],
    item: [
      blanks,
      hashComment,
      [/"""/, 'String.Double', push('lines')],
      [/"/, 'String.Double', push('string')],
      // Up to two quotes before the closing three belong to the string.
      [re`'''[^]*?(?:'{3,5}|(?![^]))|${literal}`, 'String.Single'],
      [/\[/, 'Punctuation', push('array')],
      [/\{/, 'Punctuation', push('table')],
      [re`\d{4}-\d\d-\d\d(?:[Tt ]${time}(?:[Zz]|[+-]\d\d:\d\d)?)?|${time}`, 'Literal.Date'],
      [/0x[\da-fA-F_]+/, 'Number.Hex'],
      [/0o[0-7_]+/, 'Number.Oct'],
      [/0b[01_]+/, 'Number.Bin'],
      [re`[+-]?(?:${digits}(?:\.${digits}${exponent}?|${exponent})|(?:inf|nan)\b)`, 'Number.Float'],
      [re`[+-]?${digits}`, 'Number.Integer'],
      [/\w[\w-]*/, words({ 'Keyword.Constant': 'true false' }, 'Text')],
      [/[,\]}]/, 'Punctuation'],
      ...illegal,
    ],
    array: [
      [/\]/, 'Punctuation', pop],
      // No array holds a key, so this one was left open.
      [/(?=\n[\w.-]+ *=)/, 'Text', pop],
      [/\n/, 'Text.Whitespace'],
      include('item'),
    ],
    table: [
      // Nor does a table hold a header.
      [/(?=\n\[)/, 'Text', pop],
      [/[^\S\n]+|\n/, 'Text.Whitespace'],
      [/\}/, 'Punctuation', pop],
      [/=/, 'Punctuation', replace('entry')],
      [/,/, 'Punctuation'],
      include('key'),
    ],
    entry: [[/(?=[,}\n])/, 'Text', replace('table')], include('item')],
    string: stringBody(/"/, 'String.Double', { inside }),
    lines: stringBody(/"{3,5}/, 'String.Double', { inside, multiline: true }),
  };
}

export const toml = defineLexer({
  name: 'TOML',
  aliases: ['toml', 'pyproject.toml'],
  filenames: ['*.toml', 'Pipfile', 'poetry.lock', 'Cargo.lock', 'uv.lock'],
  mimetypes: ['application/toml'],
  analyse: analyseToml,
  states: tomlStates,
});
