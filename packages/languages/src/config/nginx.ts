import {
  defineLexer,
  groups,
  include,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  type States,
  using,
  words,
} from '@fencelight/core';
import { lua } from '../scripting/lua.js';
import { hashComment } from '../shared/comments.js';
import { whitespace } from '../shared/patterns.js';
import { quoted, stringBody } from '../shared/strings.js';
import { analyseNginx } from './clues.js';

function nginxStates(): States {
  const variable = /\$(?:\w+|\{\w+\})/;
  const inside: Rule[] = [
    [/\\[\\"'nrt]/, 'String.Escape'],
    [variable, 'Name.Variable'],
  ];
  const word = /(?:[^\s;{}"'\\]|\\.)(?:[^\s;{\\]|\\.)*/;
  const end = /(?![^\s;{)])/;
  return {
    root: [
      whitespace,
      hashComment,
      [/[{};]/, 'Punctuation'],
      // Code left out of an example ends with no semicolon.
      [/\.\.\.|…/, 'Text'],
      [
        re`(\w+_by_lua_block)((?:\s+(?:${variable}|[^\s;{}#$]+))*)\s*(\{)`,
        groups('Keyword.Namespace', using('arguments'), 'Punctuation'),
        push('lua'),
      ],
      [
        /(if)[ \t]*(\()([^;\n]*?)(\))(?=\s*\{)/,
        groups('Keyword.Namespace', 'Punctuation', using('arguments'), 'Punctuation'),
      ],
      [/(include)[ \t]+([^\s;"'$]+)/, groups('Keyword.Namespace', 'Name'), push('arguments')],
      [/(rewrite)[ \t]+(\^[^\s;]*)/, groups('Keyword.Namespace', 'String.Regex'), push('arguments')],
      [word, 'Keyword.Namespace', push('arguments')],
      // The entries of a `map` may start with a string.
      [/(?=["'])/, 'Text', push('arguments')],
      [/\\/, 'Text'],
    ],
    arguments: [
      whitespace,
      // Inside a word, `#` and quotes are ordinary characters.
      [/(?<![^\s"'])#.*/, 'Comment.Single'],
      [/[;{}]/, 'Punctuation', pop],
      [/(?<![^\s(;{}])"/, 'String.Double', push('double')],
      [/(?<![^\s(;{}])'/, 'String.Single', push('single')],
      [/(?<=\s)!?~\*?/, 'Punctuation', push('regex')],
      [/(?<=\s)(?:\^~|!?=)(?=\s)/, 'Punctuation'],
      [re`(${variable})([^\s;{$)]*)`, groups('Name.Variable', 'Literal')],
      [re`(?<=\s)(=)(\d+)${end}`, groups('Punctuation', 'Number.Integer')],
      [re`(?<=\s)\d+\.\d+${end}`, 'Number.Float'],
      [re`(?<=\s)\d+(?:[kKmMgGsdhwy]|ms)?${end}`, 'Number.Integer'],
      [re`(?<=\s)([\w.-]+)(:)(\d+)${end}`, groups('Name', 'Punctuation', 'Number.Integer')],
      [/(?:[^\s;{$\\]|\\.)+|[$\\]/, words({ 'Name.Constant': 'on off' }, 'String')],
    ],
    regex: [whitespace, [re`${quoted('"')}|${quoted("'")}|${word}`, 'String.Regex', pop], otherwise(pop)],
    double: stringBody(/"/, 'String.Double', { inside, multiline: true }),
    single: stringBody(/'/, 'String.Single', { inside, multiline: true }),
    lua: [[/\{/, 'Punctuation', push('lua')], [/\}/, 'Punctuation', pop], include('root', lua)],
  };
}

export const nginx = defineLexer({
  name: 'Nginx configuration file',
  aliases: ['nginx', 'nginxconf'],
  filenames: ['nginx.conf', '*.nginx', '*.nginxconf'],
  mimetypes: ['text/x-nginx-conf'],
  analyse: analyseNginx,
  states: nginxStates,
});
