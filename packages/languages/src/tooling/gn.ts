import { defineLexer, push, re, type States, words } from '@fencelight/core';
import { hashComment } from '../shared/comments.js';
import { illegal, whitespace } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseGn } from './clues.js';

const WORDS = { Keyword: 'else foreach if', 'Keyword.Namespace': 'import', 'Keyword.Constant': 'false true' };

/** The build files of Chromium and Fuchsia. */
function gnStates(): States {
  const name = /[a-zA-Z_]\w*/;
  return {
    root: [
      whitespace,
      hashComment,
      [/"/, 'String.Double', push('string')],
      [/\d+/, 'Number.Integer'],
      [re`${name}(?= ?\()`, words(WORDS, 'Name.Function')],
      [re`(?<=\.)${name}`, 'Name.Property'],
      [re`${name}(?= *[-+]?=[^=])`, 'Name.Variable'],
      [name, words(WORDS, 'Name')],
      [/[-+<>=!&|]/, 'Operator'],
      [/[()[\]{},.]/, 'Punctuation'],
      ...illegal,
    ],
    string: stringBody(/"/, 'String.Double', {
      inside: [
        [/\\["$\\]|\$0x[\da-fA-F]{2}/, 'String.Escape'],
        [re`\$(?:${name}|\{[\w.[\]]+\})`, 'String.Interpol'],
      ],
    }),
  };
}

export const gn = defineLexer({
  name: 'GN',
  aliases: ['gn', 'gni'],
  filenames: ['*.gn', '*.gni'],
  mimetypes: ['text/x-gn'],
  analyse: analyseGn,
  states: gnStates,
});
