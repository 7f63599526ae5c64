import { defineLexer, groups, inherit, push } from '@fencelight/core';
import { stringBody } from '../shared/strings.js';
import { analysePurescript } from './clues.js';
import { haskell } from './haskell.js';

export const purescript = defineLexer({
  name: 'PureScript',
  aliases: ['purescript', 'purs'],
  filenames: ['*.purs'],
  mimetypes: ['text/x-purescript'],
  extends: haskell,
  analyse: analysePurescript,
  states: () => ({
    root: [
      // Unlike in Haskell, no operator starts with two hyphens.
      [/--.*/, 'Comment.Single'],
      [/(foreign) +(import)\b/, groups('Keyword.Reserved', 'Keyword.Reserved')],
      [/derive(?![\w'])|∀/, 'Keyword.Reserved'],
      [/ado(?![\w'])/, 'Keyword.Reserved.Control'],
      [/(?:true|false)(?![\w'])/, 'Keyword.Constant'],
      [/default(?![\w'])/, 'Name'],
      // A label in a record.
      [/(?<=\w):(?= )/, 'Punctuation'],
      [/"""/, 'String', push('rawString')],
      inherit,
    ],
    rawString: stringBody(/"{3,5}/, 'String', { multiline: true }),
  }),
});
