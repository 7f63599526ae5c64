import { defineLexer, push, re, type States, words } from '@fencelight/core';
import { apostrophe } from '../shared/apostrophes.js';
import { between, blockComment, hashComment, slashComment } from '../shared/comments.js';
import { endOfInput, illegal, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseJsonnet } from './clues.js';

const WORDS = {
  Keyword: 'assert else error for function if import importbin importstr in local tailstrict then',
  'Keyword.Self': 'self super',
  'Keyword.Constant': 'true false null',
};

function jsonnetStates(): States {
  const name = /[a-zA-Z_]\w*/;
  const inString = { inside: [backslashEscape], multiline: true };
  return {
    root: [
      whitespace,
      hashComment,
      slashComment,
      [between(/\/\*\*(?!\/)/, /\*\//), 'String.Doc'],
      blockComment,
      // A text block ends where a line starts with its bars.
      [re`\|\|\|-?[ \t]*$[^]*?(?:^[ \t]*\|\|\||${endOfInput})`, 'String.Heredoc'],
      [/@"(?:[^"]|"")*"?|@'(?:[^']|'')*'?/, 'String'],
      apostrophe,
      [/"/, 'String.Double', push('double')],
      [/'/, 'String.Single', push('single')],
      [/\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][+-]?\d+)?/, 'Number.Float'],
      [re`std\.${name}`, 'Name.Builtin'],
      [re`${name}(?=\()`, words(WORDS, 'Name.Function')],
      [re`(?<=\.)${name}`, 'Name.Variable.Property'],
      [re`${name}(?=\+?:)`, words(WORDS, 'Name.Variable.Property')],
      [name, words(WORDS, 'Name.Variable')],
      [/\+?:+|[()[\]{},;.]/, 'Punctuation'],
      [/[-+*/%&|^~!<>=$]/, 'Operator'],
      ...illegal,
    ],
    double: stringBody(/"/, 'String.Double', inString),
    single: stringBody(/'/, 'String.Single', inString),
  };
}

export const jsonnet = defineLexer({
  name: 'Jsonnet',
  aliases: ['jsonnet', 'libsonnet'],
  filenames: ['*.jsonnet', '*.libsonnet'],
  mimetypes: ['text/x-jsonnet'],
  analyse: analyseJsonnet,
  states: jsonnetStates,
});
