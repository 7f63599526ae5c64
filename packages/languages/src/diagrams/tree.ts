import { defineLexer, groups, type States } from '@fencelight/core';
import { whitespace } from '../shared/patterns.js';
import { analyseTree } from './clues.js';

/** Folders and files, as the command `tree` draws them, with the remarks that documents add. */
function treeStates(): States {
  return {
    root: [
      whitespace,
      [/[\u2500-\u257f]+|[|`+\\]-+|\|/, 'Punctuation'],
      [/(?:#|\/\/|<-+|←) .*/, 'Comment.Single'],
      [/^\d+ director(?:y|ies)(?:, \d+ files?)?$/, 'Generic.Output'],
      [/(->) (\S+)/, groups('Operator', 'String')],
      [/\S*\/(?!\S)/, 'Name.Namespace'],
      [/\S+/, 'Text'],
    ],
  };
}

export const tree = defineLexer({
  name: 'Directory tree',
  aliases: ['tree', 'treeview', 'dirtree', 'filetree'],
  filenames: ['*.tree'],
  mimetypes: ['text/x-directory-tree'],
  analyse: analyseTree,
  states: treeStates,
});
